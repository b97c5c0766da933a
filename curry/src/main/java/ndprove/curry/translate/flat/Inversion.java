package ndprove.curry.translate.flat;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.curry.translate.flat.Operation.Role;
import ndprove.curry.translate.flat.Term.Apply;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Failure;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Let;
import ndprove.curry.translate.flat.Term.Local;
import org.jspecify.annotations.Nullable;

/**
 * Replaces free variables that a condition or a functional pattern determines, as {@code ys ++ zs
 * == xs} does, by a call that computes each solution once. That needs no generator and no fuel.
 */
public final class Inversion {
  private final Lowering lowering;
  private final Solutions solutions;
  private final Map<Operation, Operation> copies = new HashMap<>();

  public Inversion(Lowering lowering, Predicate<Term> isPure) {
    this.lowering = lowering;
    this.solutions = new Solutions(lowering, isPure);
  }

  /** Whether the term reaches a free variable. */
  public static boolean guesses(Term term) {
    return Terms.reachable(term).stream().anyMatch(callee -> callee.role() == Role.GENERATOR);
  }

  /** A term with the same values on finished arguments. It must not be evaluated lazily. */
  public Term solve(Term term) {
    Map<Local, Term> free = new LinkedHashMap<>();
    Term body = term;
    for (; body instanceof Let let && isGenerator(let.value()); body = let.body()) {
      free.put(let.variable(), let.value());
    }
    Term solved = body instanceof Case split ? solveGuard(split, free) : null;
    if (solved != null) {
      return solved;
    }
    Term rest = Terms.map(term, this::solve);
    return rest instanceof Call call
            && !isGenerator(call)
            && guesses(new Call(call.operation(), List.of()))
        ? new Call(copy(call.operation()), call.arguments())
        : rest;
  }

  private static boolean isGenerator(Term term) {
    return term instanceof Call call && call.operation().role() == Role.GENERATOR;
  }

  private Operation copy(Operation original) {
    Operation copy = copies.get(original);
    if (copy == null) {
      copy =
          original.variant("solved", original.role(), original.signature(), original.parameters());
      copies.put(original, copy);
      List<Term> parameters = List.copyOf(copy.parameters());
      copy.define(() -> solve(Simplifier.simplify(new Apply(original.asLambda(), parameters))));
    }
    return copy;
  }

  private static boolean isGuard(Case split) {
    return split.isConditional() && split.branches().get(0).body() instanceof Failure;
  }

  private @Nullable Term solveGuard(Case guard, Map<Local, Term> outer) {
    if (!isGuard(guard)) {
      return null;
    }
    Term rest = guard.branches().get(1).body();
    if (guard.subject() instanceof Let let && isGenerator(let.value())) {
      Map<Local, Term> free = new LinkedHashMap<>(outer);
      free.put(let.variable(), let.value());
      return solveGuard(new Case(let.body(), guard.branches()), free);
    } else if (guard.subject() instanceof Case first && first.isConditional()) {
      Term otherwise = first.branches().get(0).body();
      Term second = Builtins.conditional(first.branches().get(1).body(), rest, Term.FAILURE);
      return otherwise instanceof Failure || otherwise.equals(Builtins.truth(false))
          ? solveGuard(Builtins.conditional(first.subject(), second, Term.FAILURE), outer)
          : null;
    }
    if (!(guard.subject() instanceof Call test && lowering.isEquality(test.operation()))) {
      return null;
    }
    for (int side = 0; side < (test.operation().role() == Role.MATCH ? 1 : 2); side++) {
      Map<Local, Term> free = new LinkedHashMap<>(outer);
      Term pattern = nameGenerators(test.arguments().get(side), free);
      Term subject = test.arguments().get(1 - side);
      List<Local> unknowns =
          Terms.freeVariables(pattern).stream().filter(free::containsKey).toList();
      if (!unknowns.isEmpty()
          && Collections.disjoint(Terms.freeVariables(subject), free.keySet())) {
        List<Local> wanted = unknowns.stream().filter(each -> Terms.mentions(rest, each)).toList();
        Term found = solutions.of(test.operation(), pattern, unknowns, wanted, solve(subject));
        unknowns.forEach(free::remove);
        Term after = rest;
        for (Map.Entry<Local, Term> other : free.entrySet()) {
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
  private static Term nameGenerators(Term term, Map<Local, Term> free) {
    if (isGenerator(term)) {
      Local variable = new Local(Local.ANONYMOUS);
      free.put(variable, term);
      return variable;
    } else if (term instanceof Let let && isGenerator(let.value())) {
      free.put(let.variable(), let.value());
      return nameGenerators(let.body(), free);
    }
    return term instanceof Lambda ? term : Terms.map(term, part -> nameGenerators(part, free));
  }
}
