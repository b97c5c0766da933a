package ndprove.curry.translate.rewrite;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Role;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import org.jspecify.annotations.Nullable;

/**
 * Replaces free variables that a condition or a functional pattern determines, as {@code ys ++ zs
 * == xs} does, by a call that computes each solution once. That needs no generator and no fuel.
 */
public final class Inversion {

  private final Solutions solutions;
  private final Map<FlatOperation, FlatOperation> copies = new HashMap<>();

  public Inversion(Normalisation normalisation, Predicate<FlatTerm> isPure) {

    this.solutions = new Solutions(normalisation, isPure);
  }

  /** Whether the term reaches a free variable. */
  public static boolean guesses(FlatTerm term) {
    return FlatTerms.reachable(List.of(term)).stream()
        .anyMatch(callee -> callee.role() == Role.GENERATOR);
  }

  /** A term with the same values on finished arguments. It must not be evaluated lazily. */
  public FlatTerm solve(FlatTerm term) {
    Map<Variable, FlatTerm> free = new LinkedHashMap<>();
    FlatTerm body = term;
    for (; body instanceof Let let && isGenerator(let.value()); body = let.body()) {
      free.put(let.variable(), let.value());
    }
    FlatTerm solved = body instanceof Case split ? solveGuard(split, free) : null;
    if (solved != null) {
      return solved;
    }
    FlatTerm rest = FlatTerms.map(term, this::solve);
    return rest instanceof Call call
            && !isGenerator(call)
            && guesses(call.operation().call(List.of()))
        ? new Call(copy(call.operation()), call.arguments(), call.type())
        : rest;
  }

  private static boolean isGenerator(FlatTerm term) {
    return term instanceof Call call && call.operation().role() == Role.GENERATOR;
  }

  private FlatOperation copy(FlatOperation original) {
    FlatOperation copy = copies.get(original);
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

  private @Nullable FlatTerm solveGuard(Case guard, Map<Variable, FlatTerm> outer) {
    if (!(guard.isConditional() && guard.when(false) instanceof Fail)) {
      return null;
    }
    FlatTerm rest = guard.when(true);
    if (guard.scrutinee() instanceof Let let && isGenerator(let.value())) {
      Map<Variable, FlatTerm> free = new LinkedHashMap<>(outer);
      free.put(let.variable(), let.value());
      return solveGuard(guard.on(let.body()), free);
    } else if (guard.scrutinee() instanceof Case first && first.isConditional()) {
      FlatTerm otherwise = first.when(false);
      FlatTerm second = FlatTerm.guarded(first.when(true), rest);
      return otherwise instanceof Fail || otherwise.equals(FlatTerm.FALSE)
          ? solveGuard(FlatTerm.guarded(first.scrutinee(), second), outer)
          : null;
    }
    if (!(guard.scrutinee() instanceof Call test && Builtins.isEquality(test.operation()))) {
      return null;
    }
    for (int side = 0; side < (test.operation().role() == Role.MATCH ? 1 : 2); side++) {
      Map<Variable, FlatTerm> free = new LinkedHashMap<>(outer);
      FlatTerm pattern = nameGenerators(test.arguments().get(side), free);
      FlatTerm subject = test.arguments().get(1 - side);
      List<Variable> unknowns =
          FlatTerms.freeVariables(pattern).stream().filter(free::containsKey).toList();
      if (!unknowns.isEmpty()
          && Collections.disjoint(FlatTerms.freeVariables(subject), free.keySet())) {
        List<Variable> wanted =
            unknowns.stream().filter(each -> FlatTerms.mentions(rest, each)).toList();
        FlatTerm found = solutions.of(test.operation(), pattern, unknowns, wanted, solve(subject));
        unknowns.forEach(free::remove);
        FlatTerm after = rest;
        for (Map.Entry<Variable, FlatTerm> other : free.entrySet()) {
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
  private static FlatTerm nameGenerators(FlatTerm term, Map<Variable, FlatTerm> free) {
    if (isGenerator(term)) {
      Variable variable = Variable.anonymous(term.type());
      free.put(variable, term);
      return variable;
    } else if (term instanceof Let let && isGenerator(let.value())) {
      free.put(let.variable(), let.value());
      return nameGenerators(let.body(), free);
    }
    return term instanceof Lambda ? term : FlatTerms.map(term, part -> nameGenerators(part, free));
  }
}
