package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.curry.core.Expression.Operator;
import ndprove.curry.translate.flat.Term.Apply;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Choice;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Let;
import ndprove.curry.translate.flat.Term.Literal;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.kernel.Interrupted;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a term lazily as far as its variables allow, so that what Curry never evaluates is gone
 * before the eager translation sees it. A state that comes back becomes a recursive operation, as
 * in Wadler's deforestation.
 */
public final class Fusion {
  private static final int MOST_UNFOLDINGS = 300;
  private static final int LARGEST_STATE = 1_500;
  private static final int MOST_WORK = 100_000;

  /** How far it looks. The deeper it goes, the less often its states repeat. */
  public enum Depth {
    PLAIN,
    /** It also finds the shared variables that are never evaluated. */
    SHARED_VARIABLES,
    /** It also keeps track of the constructors around variables. */
    CONSTRUCTORS
  }

  private final Predicate<Term> isPure;
  private final Depth depth;
  private final boolean keepsConstants;
  // The states on the way to the current one, with their operations if they have come back.
  private final Map<List<Object>, @Nullable Operation> open = new HashMap<>();
  // The shared variables whose values may fail or choose.
  private final Set<Local> harmful = new HashSet<>();
  private final Map<Operation, Integer> returns = new HashMap<>();
  private int unfoldings;
  private int work;

  private Fusion(Predicate<Term> isPure, boolean keepsConstants, Depth depth) {
    this.depth = depth;
    this.isPure = isPure;
    this.keepsConstants = keepsConstants;
  }

  /** A term with the same lazy meaning; the term itself if its states do not repeat. */
  public static Term fuse(Term term, Predicate<Term> isPure, Depth depth) {
    Term fused = new Fusion(isPure, true, depth).attempt(term);
    fused = fused == null ? new Fusion(isPure, false, depth).attempt(term) : fused;
    return fused == null ? term : fused;
  }

  private boolean isHarmless(Term term) {
    return isPure.test(term) && Collections.disjoint(harmful, Terms.freeVariables(term));
  }

  private Term driveParts(Term term) {
    if (depth != Depth.PLAIN && term instanceof Let let && !isHarmless(let.value())) {
      harmful.add(let.variable());
    }
    return Terms.map(term, this::drive);
  }

  private @Nullable Term attempt(Term term) {
    try {
      return Simplifier.simplify(drive(term));
    } catch (TooComplex endless) {
      return null;
    }
  }

  private Term drive(Term start) {
    Interrupted.poll();
    // Cases of cases multiply a term without any unfolding.
    work += Terms.size(start);
    if (work > MOST_WORK) {
      throw new TooComplex("lazy evaluation has too many branches");
    }
    Term term = Simplifier.simplify(compute(Simplifier.simplify(start)));
    if (isHarmless(term)) {
      return term;
    }
    Term subject = term instanceof Case split ? split.subject() : term;
    if (subject instanceof Call call && call.operation().role() == Operation.Role.ORDINARY) {
      return isHarmless(call) && !isClosed(call) ? driveParts(term) : unfold(term, call);
    } else if (term instanceof Case split) {
      return driveCase(split);
    }
    return driveParts(term);
  }

  private boolean isClosed(Term term) {
    return keepsConstants && Terms.freeVariables(term).isEmpty();
  }

  private Term driveCase(Case split) {
    Term subject = split.subject();
    if (subject instanceof Choice || subject instanceof Case || subject instanceof Let) {
      List<Term> parts = new ArrayList<>(Terms.children(subject));
      for (int index = subject instanceof Choice ? 0 : 1; index < parts.size(); index++) {
        parts.set(index, Terms.copy(new Case(parts.get(index), split.branches())));
      }
      Term inverted = Terms.withChildren(subject, parts);
      // Simplifying would move the binding back in.
      return subject instanceof Let ? driveParts(inverted) : drive(inverted);
    }
    return Terms.map(split, this::drive);
  }

  /** Unfolds the call, which is the term or the subject of its case. */
  private Term unfold(Term term, Call call) {
    for (int index = 0; index < call.arguments().size(); index++) {
      Term argument = call.arguments().get(index);
      // An argument that is harmless anyway is named, since it might grow from call to call.
      if (!(argument instanceof Local || argument instanceof Lambda)
          && isHarmless(argument)
          && !isClosed(argument)
          && !(depth == Depth.CONSTRUCTORS && argument instanceof Term.Build)) {
        Local variable = new Local(Local.ANONYMOUS);
        Call general =
            new Call(call.operation(), Terms.replaced(call.arguments(), index, variable));
        return new Let(variable, argument, unfold(around(term, general), general));
      }
    }
    if (++unfoldings > MOST_UNFOLDINGS || Terms.size(term) > LARGEST_STATE) {
      throw new TooComplex("lazy evaluation does not come back to a state");
    }
    List<Object> state = Terms.shape(term);
    List<Local> variables = Terms.freeVariables(term);
    if (open.containsKey(state)) {
      Operation loop = open.computeIfAbsent(state, key -> operationFor(call, variables));
      returns.merge(loop, 1, Integer::sum);
      return new Call(loop, List.copyOf(variables));
    }
    open.put(state, null);
    Term body = drive(around(term, new Apply(call.operation().asLambda(), call.arguments())));
    Operation loop = open.remove(state);
    if (loop == null) {
      return body;
    }
    Loop whole = new Loop(loop, variables, body);
    // A call from an inner loop is out of reach, and would keep its arguments.
    boolean reachesCalls = whole.recursiveCalls() == returns.getOrDefault(loop, 0);
    return (depth != Depth.PLAIN && reachesCalls ? whole.withoutIdleVariables() : whole).define();
  }

  private static Term around(Term term, Term redex) {
    return term instanceof Case split ? new Case(redex, split.branches()) : redex;
  }

  private static Operation operationFor(Call call, List<Local> variables) {
    return call.operation().variant("fused", Operation.Role.ORDINARY, null, variables);
  }

  /** Does the arithmetic on literals that decides how much of a list is taken. */
  private static Term compute(Term start) {
    Term term = Terms.map(start, Fusion::compute);
    if (!(term instanceof Call call
        && call.operation().role() == Operation.Role.PRIMITIVE
        && call.arguments().size() == 2
        && call.arguments().get(0) instanceof Literal left
        && call.arguments().get(1) instanceof Literal right)) {
      return term;
    }
    return switch (Operator.valueOf(call.operation().name().text())) {
      case ADD -> new Literal(left.value().add(right.value()));
      case MULTIPLY -> new Literal(left.value().multiply(right.value()));
      case EQUAL -> Builtins.truth(left.equals(right));
      case LESS_OR_EQUAL -> Builtins.truth(left.value().compareTo(right.value()) <= 0);
      default -> term;
    };
  }
}
