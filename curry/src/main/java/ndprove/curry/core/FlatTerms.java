package ndprove.curry.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ndprove.curry.core.FlatTerm.Abort;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Beyond;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Collect;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Free;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Unify;
import ndprove.curry.core.FlatTerm.Variable;

/** Traversals of expressions. */
public final class FlatTerms {
  /** Stands for the parts of a node that its entry in a skeleton leaves out. */
  private static final Variable BLANK = Variable.anonymous(Type.BOOL);

  private FlatTerms() {}

  /** The immediate subexpressions. The common kinds spare {@link #map} its new node. */
  public static List<FlatTerm> children(FlatTerm expression) {
    if (expression instanceof Variable) {
      return List.of();
    } else if (expression instanceof Call call) {
      return call.arguments();
    } else if (expression instanceof Construct data) {
      return data.arguments();
    } else if (expression instanceof Case split) {
      return Lists.joined(List.of(split.scrutinee()), Lists.map(split.branches(), Branch::body));
    }
    List<FlatTerm> children = new ArrayList<>();
    map(
        expression,
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /** The expression with other {@link #children}. */
  public static FlatTerm withChildren(FlatTerm expression, List<FlatTerm> children) {
    Iterator<FlatTerm> rest = children.iterator();
    return map(expression, child -> rest.next());
  }

  /** The expression with each immediate subexpression replaced, from left to right. */
  public static FlatTerm map(FlatTerm expression, UnaryOperator<FlatTerm> change) {
    return map(expression, change, variable -> variable, type -> type);
  }

  /** Each binder is changed before the subexpressions that see it. */
  private static FlatTerm map(
      FlatTerm expression,
      UnaryOperator<FlatTerm> change,
      UnaryOperator<Variable> binder,
      UnaryOperator<Type> type) {
    if (expression instanceof Variable || expression instanceof Literal) {
      return expression;
    } else if (expression instanceof Call call) {
      return new Call(
          call.operation(), Lists.map(call.arguments(), change), type.apply(call.type()));
    } else if (expression instanceof Construct data) {
      return new Construct(
          data.tag(), Lists.map(data.arguments(), change), type.apply(data.type()));
    } else if (expression instanceof Case split) {
      FlatTerm scrutinee = change.apply(split.scrutinee());
      List<Branch> branches = new ArrayList<>();
      for (Branch branch : split.branches()) {
        List<Variable> fields = Lists.map(branch.fields(), binder);
        branches.add(new Branch(branch.tag(), fields, change.apply(branch.body())));
      }
      // The type follows the branches, which a rewriting may have put into another context.
      Type result = branches.isEmpty() ? type.apply(split.type()) : branches.get(0).body().type();
      return new Case(scrutinee, branches, result);
    } else if (expression instanceof Apply apply) {
      FlatTerm function = change.apply(apply.function());
      return new Apply(function, Lists.map(apply.arguments(), change), type.apply(apply.type()));
    } else if (expression instanceof Lambda lambda) {
      return new Lambda(Lists.map(lambda.parameters(), binder), change.apply(lambda.body()));
    } else if (expression instanceof Let let) {
      FlatTerm value = change.apply(let.value());
      return new Let(binder.apply(let.variable()), value, change.apply(let.body()));
    } else if (expression instanceof Choice choice) {
      return new Choice(change.apply(choice.left()), change.apply(choice.right()));
    } else if (expression instanceof Fail) {
      return new Fail(type.apply(expression.type()));
    } else if (expression instanceof Primitive primitive) {
      return new Primitive(
          primitive.operator(), change.apply(primitive.left()), change.apply(primitive.right()));
    } else if (expression instanceof Free free) {
      return new Free(binder.apply(free.variable()), change.apply(free.body()));
    } else if (expression instanceof Unify unify) {
      return new Unify(
          unify.lazy(), change.apply(unify.left()), change.apply(unify.right()), unify.equality());
    } else if (expression instanceof Collect search) {
      FlatTerm function = change.apply(search.function());
      return new Collect(
          search.yields(),
          function,
          Lists.map(search.arguments(), change),
          type.apply(search.type()));
    } else if (expression instanceof Abort) {
      return new Abort(type.apply(expression.type()));
    }
    return new Beyond(((Beyond) expression).reason(), type.apply(expression.type()));
  }

  /** The expression and everything in it, parents first. */
  public static List<FlatTerm> all(FlatTerm expression) {
    List<FlatTerm> parts = new ArrayList<>();
    walk(expression, parts::add);
    return parts;
  }

  private static void walk(FlatTerm expression, Consumer<FlatTerm> visitor) {
    visitor.accept(expression);
    for (FlatTerm child : children(expression)) {
      walk(child, visitor);
    }
  }

  /** The variables that the node itself binds. */
  private static List<Variable> binders(FlatTerm expression) {
    List<Variable> bound = new ArrayList<>();
    if (!(expression instanceof Call || expression instanceof Construct)) {
      UnaryOperator<Variable> note =
          variable -> {
            bound.add(variable);
            return variable;
          };
      map(expression, child -> child, note, type -> type);
    }
    return bound;
  }

  public static int size(FlatTerm expression) {
    return all(expression).size();
  }

  public static boolean mentions(FlatTerm expression, Variable variable) {
    return uses(expression, variable) > 0;
  }

  /** How often the variable occurs. An occurrence under a λ counts twice, as it may be repeated. */
  public static int uses(FlatTerm expression, Variable variable) {
    int count = expression == variable ? 1 : 0;
    for (FlatTerm child : children(expression)) {
      count += uses(child, variable);
    }
    return expression instanceof Lambda && count == 1 ? 2 : count;
  }

  /** The variables that are bound outside the expression, in the order of their first use. */
  public static List<Variable> freeVariables(FlatTerm expression) {
    Set<Variable> used = new LinkedHashSet<>();
    Set<Variable> bound = new HashSet<>();
    for (FlatTerm part : all(expression)) {
      if (part instanceof Variable variable) {
        used.add(variable);
      } else {
        bound.addAll(binders(part));
      }
    }
    used.removeAll(bound);
    return List.copyOf(used);
  }

  /** The operations that the expression mentions. */
  public static Set<FlatOperation> callees(FlatTerm expression) {
    Set<FlatOperation> found = new LinkedHashSet<>();
    for (FlatTerm part : all(expression)) {
      if (part instanceof Call call) {
        found.add(call.operation());
      } else if (part instanceof Unify unify) {
        found.add(unify.equality());
      }
    }
    return found;
  }

  /**
   * The operations that the expressions call, directly or not, nearest first.
   *
   * @throws TooComplex if one of them has no body
   */
  public static List<FlatOperation> reachable(List<FlatTerm> expressions) {
    Set<FlatOperation> seen = new LinkedHashSet<>();
    expressions.forEach(expression -> seen.addAll(callees(expression)));
    List<FlatOperation> found = new ArrayList<>(seen);
    for (int index = 0; index < found.size(); index++) {
      callees(found.get(index).body()).stream().filter(seen::add).forEach(found::add);
    }
    return found;
  }

  /** Everything in the expressions and in the operations that they reach. */
  public static Stream<FlatTerm> allReachable(List<FlatTerm> expressions) {
    return Lists.joined(expressions, Lists.map(reachable(expressions), FlatOperation::body))
        .stream()
        .flatMap(body -> all(body).stream());
  }

  /** The type of a function that takes these arguments. */
  public static Type functionType(List<? extends FlatTerm> arguments, Type result) {
    return Type.arrows(Lists.map(arguments, FlatTerm::type), result);
  }

  /** The expression with new variables at all its binders. */
  public static FlatTerm copy(FlatTerm expression) {
    return substitute(expression, Map.of());
  }

  /**
   * Replaces variables. Every binder is renamed, so none can capture. A replacement that is not a
   * variable is no longer shared.
   */
  public static FlatTerm substitute(FlatTerm expression, Map<Variable, ? extends FlatTerm> values) {
    return rename(expression, new HashMap<>(values), type -> type);
  }

  /** A {@link #copy} in which every type is replaced, except those of its free variables. */
  public static FlatTerm retype(FlatTerm expression, UnaryOperator<Type> change) {
    return rename(expression, new HashMap<>(), change);
  }

  private static FlatTerm rename(
      FlatTerm expression, Map<Variable, FlatTerm> values, UnaryOperator<Type> type) {
    if (expression instanceof Variable variable) {
      FlatTerm value = values.getOrDefault(variable, variable);
      return value instanceof Variable ? value : copy(value);
    }
    return map(
        expression,
        child -> rename(child, values, type),
        variable -> {
          Variable fresh = new Variable(variable.name(), type.apply(variable.type()));
          values.put(variable, fresh);
          return fresh;
        },
        type);
  }

  /** A key that two expressions share exactly if they differ only in variables and types. */
  public static List<Object> skeleton(FlatTerm expression) {
    List<Object> key = new ArrayList<>();
    Map<Variable, Integer> numbers = new HashMap<>();
    for (FlatTerm part : all(copy(expression))) {
      for (Variable each : part instanceof Variable variable ? List.of(variable) : binders(part)) {
        key.add(numbers.computeIfAbsent(each, unused -> numbers.size()));
      }
      key.add(
          part instanceof Variable
              ? BLANK
              : map(part, child -> BLANK, binder -> BLANK, type -> BLANK.type()));
    }
    return key;
  }
}
