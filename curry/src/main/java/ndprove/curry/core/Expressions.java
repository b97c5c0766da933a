package ndprove.curry.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import ndprove.curry.core.Expression.Apply;
import ndprove.curry.core.Expression.Branch;
import ndprove.curry.core.Expression.Call;
import ndprove.curry.core.Expression.Case;
import ndprove.curry.core.Expression.Choice;
import ndprove.curry.core.Expression.Construct;
import ndprove.curry.core.Expression.Free;
import ndprove.curry.core.Expression.Lambda;
import ndprove.curry.core.Expression.Let;
import ndprove.curry.core.Expression.Primitive;
import ndprove.curry.core.Expression.Unify;
import ndprove.curry.core.Expression.Variable;

/** Traversals of expressions. */
public final class Expressions {
  private Expressions() {}

  /** The expression with each immediate subexpression replaced. */
  public static Expression map(Expression expression, UnaryOperator<Expression> change) {
    if (expression instanceof Call call) {
      return new Call(
          call.function(), call.typeArguments(), map(call.arguments(), change), call.type());
    } else if (expression instanceof Construct data) {
      return new Construct(data.constructor(), map(data.arguments(), change), data.type());
    } else if (expression instanceof Apply apply) {
      return new Apply(
          change.apply(apply.function()), change.apply(apply.argument()), apply.type());
    } else if (expression instanceof Lambda lambda) {
      return new Lambda(lambda.parameter(), change.apply(lambda.body()));
    } else if (expression instanceof Let let) {
      return new Let(let.variable(), change.apply(let.value()), change.apply(let.body()));
    } else if (expression instanceof Free free) {
      return new Free(free.variable(), change.apply(free.body()));
    } else if (expression instanceof Case split) {
      Expression scrutinee = change.apply(split.scrutinee());
      List<Branch> branches = new ArrayList<>();
      for (Branch branch : split.branches()) {
        branches.add(
            new Branch(branch.constructor(), branch.fields(), change.apply(branch.body())));
      }
      return new Case(scrutinee, List.copyOf(branches), split.type());
    } else if (expression instanceof Choice choice) {
      return new Choice(change.apply(choice.left()), change.apply(choice.right()));
    } else if (expression instanceof Primitive primitive) {
      return new Primitive(
          primitive.operator(), change.apply(primitive.left()), change.apply(primitive.right()));
    } else if (expression instanceof Unify unify) {
      return new Unify(
          unify.lazy(), change.apply(unify.left()), change.apply(unify.right()), unify.equality());
    }
    return expression;
  }

  private static List<Expression> map(List<Expression> all, UnaryOperator<Expression> change) {
    List<Expression> changed = new ArrayList<>();
    for (Expression expression : all) {
      changed.add(change.apply(expression));
    }
    return List.copyOf(changed);
  }

  /** Visits the expression and everything in it, parents first. */
  public static void walk(Expression expression, Consumer<Expression> visitor) {
    visitor.accept(expression);
    map(
        expression,
        child -> {
          walk(child, visitor);
          return child;
        });
  }

  /** The variables that are used in the expression and bound outside it. */
  public static Set<Variable> freeVariables(Expression expression) {
    Set<Variable> used = new LinkedHashSet<>();
    Set<Variable> bound = new HashSet<>();
    walk(
        expression,
        part -> {
          if (part instanceof Variable variable) {
            used.add(variable);
          } else if (part instanceof Lambda lambda) {
            bound.add(lambda.parameter());
          } else if (part instanceof Let let) {
            bound.add(let.variable());
          } else if (part instanceof Free free) {
            bound.add(free.variable());
          } else if (part instanceof Case split) {
            split.branches().forEach(branch -> bound.addAll(branch.fields()));
          }
        });
    used.removeAll(bound);
    return used;
  }

  /** The functions that the expression mentions. */
  public static Set<Name> calls(Expression expression) {
    Set<Name> names = new LinkedHashSet<>();
    walk(
        expression,
        part -> {
          if (part instanceof Call call) {
            names.add(call.function());
          } else if (part instanceof Unify unify) {
            names.add(unify.equality());
          }
        });
    return names;
  }

  /** Replaces variables. A replacement that is not a variable is no longer shared. */
  public static Expression substitute(
      Expression expression, Map<Variable, ? extends Expression> values) {
    if (expression instanceof Variable variable) {
      Expression value = values.get(variable);
      return value == null ? variable : value;
    }
    return map(expression, child -> substitute(child, values));
  }
}
