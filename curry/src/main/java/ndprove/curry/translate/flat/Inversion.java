package ndprove.curry.translate.flat;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Call;
import ndprove.curry.core.Expression.Case;
import ndprove.curry.core.Expression.Fail;
import ndprove.curry.core.Expression.Lambda;
import ndprove.curry.core.Expression.Let;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Operation;
import ndprove.curry.core.Operation.Role;
import org.jspecify.annotations.Nullable;

/**
 * Replaces free variables that a condition or a functional pattern determines, as {@code ys ++ zs
 * == xs} does, by a call that computes each solution once. That needs no generator and no fuel.
 */
public final class Inversion {

  private final Solutions solutions;
  private final Map<Operation, Operation> copies = new HashMap<>();

  public Inversion(Normalisation normalisation, Predicate<Expression> isPure) {

    this.solutions = new Solutions(normalisation, isPure);
  }

  /** Whether the term reaches a free variable. */
  public static boolean guesses(Expression term) {
    return Expressions.reachable(List.of(term)).stream()
        .anyMatch(callee -> callee.role() == Role.GENERATOR);
  }

  /** A term with the same values on finished arguments. It must not be evaluated lazily. */
  public Expression solve(Expression term) {
    Map<Variable, Expression> free = new LinkedHashMap<>();
    Expression body = term;
    for (; body instanceof Let let && isGenerator(let.value()); body = let.body()) {
      free.put(let.variable(), let.value());
    }
    Expression solved = body instanceof Case split ? solveGuard(split, free) : null;
    if (solved != null) {
      return solved;
    }
    Expression rest = Expressions.map(term, this::solve);
    return rest instanceof Call call
            && !isGenerator(call)
            && guesses(call.operation().call(List.of()))
        ? new Call(copy(call.operation()), call.arguments(), call.type())
        : rest;
  }

  private static boolean isGenerator(Expression term) {
    return term instanceof Call call && call.operation().role() == Role.GENERATOR;
  }

  private Operation copy(Operation original) {
    Operation copy = copies.get(original);
    if (copy == null) {
      copy =
          original.variant(
              List.of("solved"), original.typing(), original.parameters(), original.result());
      copies.put(original, copy);
      Call call = original.call(copy.parameters());
      copy.define(() -> solve(Simplifier.simplify(call.unfold())));
    }
    return copy;
  }

  private @Nullable Expression solveGuard(Case guard, Map<Variable, Expression> outer) {
    if (!(guard.isConditional() && guard.when(false) instanceof Fail)) {
      return null;
    }
    Expression rest = guard.when(true);
    if (guard.scrutinee() instanceof Let let && isGenerator(let.value())) {
      Map<Variable, Expression> free = new LinkedHashMap<>(outer);
      free.put(let.variable(), let.value());
      return solveGuard(guard.on(let.body()), free);
    } else if (guard.scrutinee() instanceof Case first && first.isConditional()) {
      Expression otherwise = first.when(false);
      Expression second = Expression.guarded(first.when(true), rest);
      return otherwise instanceof Fail || otherwise.equals(Expression.FALSE)
          ? solveGuard(Expression.guarded(first.scrutinee(), second), outer)
          : null;
    }
    if (!(guard.scrutinee() instanceof Call test && Builtins.isEquality(test.operation()))) {
      return null;
    }
    for (int side = 0; side < (test.operation().role() == Role.MATCH ? 1 : 2); side++) {
      Map<Variable, Expression> free = new LinkedHashMap<>(outer);
      Expression pattern = nameGenerators(test.arguments().get(side), free);
      Expression subject = test.arguments().get(1 - side);
      List<Variable> unknowns =
          Expressions.freeVariables(pattern).stream().filter(free::containsKey).toList();
      if (!unknowns.isEmpty()
          && Collections.disjoint(Expressions.freeVariables(subject), free.keySet())) {
        List<Variable> wanted =
            unknowns.stream().filter(each -> Expressions.mentions(rest, each)).toList();
        Expression found =
            solutions.of(test.operation(), pattern, unknowns, wanted, solve(subject));
        unknowns.forEach(free::remove);
        Expression after = rest;
        for (Map.Entry<Variable, Expression> other : free.entrySet()) {
          after = new Let(other.getKey(), other.getValue(), after);
        }
        return found == null
            ? null
            : Solutions.unpack(found, wanted, solve(Simplifier.simplify(after)));
      }
    }
    return null;
  }

  /** The term with a variable for each generator, which is added to the free ones. */
  private static Expression nameGenerators(Expression term, Map<Variable, Expression> free) {
    if (isGenerator(term)) {
      Variable variable = Variable.anonymous(term.type());
      free.put(variable, term);
      return variable;
    } else if (term instanceof Let let && isGenerator(let.value())) {
      free.put(let.variable(), let.value());
      return nameGenerators(let.body(), free);
    }
    return term instanceof Lambda
        ? term
        : Expressions.map(term, part -> nameGenerators(part, free));
  }
}
