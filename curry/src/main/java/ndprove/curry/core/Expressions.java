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
import ndprove.curry.core.Expression.Abort;
import ndprove.curry.core.Expression.Apply;
import ndprove.curry.core.Expression.Beyond;
import ndprove.curry.core.Expression.Branch;
import ndprove.curry.core.Expression.Call;
import ndprove.curry.core.Expression.Case;
import ndprove.curry.core.Expression.Choice;
import ndprove.curry.core.Expression.Construct;
import ndprove.curry.core.Expression.Fail;
import ndprove.curry.core.Expression.Free;
import ndprove.curry.core.Expression.Lambda;
import ndprove.curry.core.Expression.Let;
import ndprove.curry.core.Expression.Literal;
import ndprove.curry.core.Expression.Primitive;
import ndprove.curry.core.Expression.Unify;
import ndprove.curry.core.Expression.Variable;

/** Traversals of expressions. */
public final class Expressions {
  /** Stands for the parts of a node that its entry in a skeleton leaves out. */
  private static final Variable BLANK = Variable.anonymous(Type.BOOL);

  private Expressions() {}

  /** The immediate subexpressions. */
  public static List<Expression> children(Expression expression) {
    if (expression instanceof Call call) {
      return call.arguments();
    } else if (expression instanceof Construct data) {
      return data.arguments();
    }
    List<Expression> children = new ArrayList<>();
    map(
        expression,
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /** The expression with other {@link #children}. */
  public static Expression withChildren(Expression expression, List<Expression> children) {
    Iterator<Expression> rest = children.iterator();
    return map(expression, child -> rest.next());
  }

  /** The expression with each immediate subexpression replaced, from left to right. */
  public static Expression map(Expression expression, UnaryOperator<Expression> change) {
    return map(expression, change, variable -> variable, type -> type);
  }

  /** Each binder is changed before the subexpressions that see it. */
  private static Expression map(
      Expression expression,
      UnaryOperator<Expression> change,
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
      Expression scrutinee = change.apply(split.scrutinee());
      List<Branch> branches = new ArrayList<>();
      for (Branch branch : split.branches()) {
        List<Variable> fields = Lists.map(branch.fields(), binder);
        branches.add(new Branch(branch.tag(), fields, change.apply(branch.body())));
      }
      // The type follows the branches, which a rewriting may have put into another context.
      Type result = branches.isEmpty() ? type.apply(split.type()) : branches.get(0).body().type();
      return new Case(scrutinee, branches, result);
    } else if (expression instanceof Apply apply) {
      Expression function = change.apply(apply.function());
      return new Apply(function, Lists.map(apply.arguments(), change), type.apply(apply.type()));
    } else if (expression instanceof Lambda lambda) {
      return new Lambda(Lists.map(lambda.parameters(), binder), change.apply(lambda.body()));
    } else if (expression instanceof Let let) {
      Expression value = change.apply(let.value());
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
    } else if (expression instanceof Abort) {
      return new Abort(type.apply(expression.type()));
    }
    return new Beyond(((Beyond) expression).reason(), type.apply(expression.type()));
  }

  /** The expression and everything in it, parents first. */
  public static List<Expression> all(Expression expression) {
    List<Expression> parts = new ArrayList<>();
    walk(expression, parts::add, variable -> {});
    return parts;
  }

  private static void walk(
      Expression expression, Consumer<Expression> visitor, Consumer<Variable> binder) {
    visitor.accept(expression);
    map(
        expression,
        child -> {
          walk(child, visitor, binder);
          return child;
        },
        variable -> {
          binder.accept(variable);
          return variable;
        },
        type -> type);
  }

  public static int size(Expression expression) {
    return all(expression).size();
  }

  public static boolean mentions(Expression expression, Variable variable) {
    return uses(expression, variable) > 0;
  }

  /** How often the variable occurs. An occurrence under a λ counts twice, as it may be repeated. */
  public static int uses(Expression expression, Variable variable) {
    int count = expression == variable ? 1 : 0;
    for (Expression child : children(expression)) {
      count += uses(child, variable);
    }
    return expression instanceof Lambda && count == 1 ? 2 : count;
  }

  /** The variables that are bound outside the expression, in the order of their first use. */
  public static List<Variable> freeVariables(Expression expression) {
    Set<Variable> used = new LinkedHashSet<>();
    Set<Variable> bound = new HashSet<>();
    walk(
        expression,
        part -> {
          if (part instanceof Variable variable) {
            used.add(variable);
          }
        },
        bound::add);
    used.removeAll(bound);
    return List.copyOf(used);
  }

  /** The operations that the expression mentions. */
  public static Set<Operation> callees(Expression expression) {
    Set<Operation> found = new LinkedHashSet<>();
    for (Expression part : all(expression)) {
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
  public static List<Operation> reachable(List<Expression> expressions) {
    Set<Operation> seen = new LinkedHashSet<>();
    expressions.forEach(expression -> seen.addAll(callees(expression)));
    List<Operation> found = new ArrayList<>(seen);
    for (int index = 0; index < found.size(); index++) {
      callees(found.get(index).body()).stream().filter(seen::add).forEach(found::add);
    }
    return found;
  }

  /** Everything in the expressions and in the operations that they reach. */
  public static Stream<Expression> allReachable(List<Expression> expressions) {
    return Lists.joined(expressions, Lists.map(reachable(expressions), Operation::body)).stream()
        .flatMap(body -> all(body).stream());
  }

  /** The type of a function that takes these arguments. */
  public static Type functionType(List<? extends Expression> arguments, Type result) {
    return Type.arrows(Lists.map(arguments, Expression::type), result);
  }

  /** The expression with new variables at all its binders. */
  public static Expression copy(Expression expression) {
    return substitute(expression, Map.of());
  }

  /**
   * Replaces variables. Every binder is renamed, so none can capture. A replacement that is not a
   * variable is no longer shared.
   */
  public static Expression substitute(
      Expression expression, Map<Variable, ? extends Expression> values) {
    return rename(expression, new HashMap<>(values), type -> type);
  }

  /** A {@link #copy} in which every type is replaced, except those of its free variables. */
  public static Expression retype(Expression expression, UnaryOperator<Type> change) {
    return rename(expression, new HashMap<>(), change);
  }

  private static Expression rename(
      Expression expression, Map<Variable, Expression> values, UnaryOperator<Type> type) {
    if (expression instanceof Variable variable) {
      Expression value = values.getOrDefault(variable, variable);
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
  public static List<Object> skeleton(Expression expression) {
    List<Object> key = new ArrayList<>();
    Map<Variable, Integer> numbers = new HashMap<>();
    Consumer<Variable> number =
        variable -> key.add(numbers.computeIfAbsent(variable, unused -> numbers.size()));

    walk(
        copy(expression),
        part -> {
          if (part instanceof Variable variable) {
            number.accept(variable);
          } else {
            key.add(map(part, child -> BLANK, binder -> BLANK, type -> BLANK.type()));
          }
        },
        number);
    return key;
  }
}
