package ndprove.curry.translate.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Typing;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.TooComplex;
import ndprove.kernel.Interrupted;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a term lazily as far as its variables allow, so that what Curry never evaluates is gone
 * before the eager translation sees it. A state that comes back becomes a recursive operation, as
 * in Wadler's deforestation.
 */
public final class Fusion {
  // Evaluation need not come back to a state. These end it: in calls, in the nodes of one state,
  // and in the nodes of all states together.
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

  private final Predicate<FlatTerm> isPure;
  private final Depth depth;
  private final boolean keepsConstants;
  // The states on the way to the current one, with their operations if they have come back.
  private final Map<List<Object>, @Nullable FlatOperation> open = new HashMap<>();
  // The shared variables whose values may fail or choose.
  private final Set<Variable> harmful = new HashSet<>();
  private final Map<FlatOperation, Integer> returns = new HashMap<>();
  private int unfoldings;
  private int work;

  private Fusion(Predicate<FlatTerm> isPure, boolean keepsConstants, Depth depth) {
    this.depth = depth;
    this.isPure = isPure;
    this.keepsConstants = keepsConstants;
  }

  /** A term with the same lazy meaning; the term itself if its states do not repeat. */
  public static FlatTerm fuse(FlatTerm term, Predicate<FlatTerm> isPure, Depth depth) {
    FlatTerm fused = new Fusion(isPure, true, depth).attempt(term);
    fused = fused == null ? new Fusion(isPure, false, depth).attempt(term) : fused;
    return fused == null ? term : fused;
  }

  private boolean isHarmless(FlatTerm term) {
    return isPure.test(term) && Collections.disjoint(harmful, FlatTerms.freeVariables(term));
  }

  private FlatTerm driveParts(FlatTerm term) {
    if (depth != Depth.PLAIN && term instanceof Let let && !isHarmless(let.value())) {
      harmful.add(let.variable());
    }
    return FlatTerms.map(term, this::drive);
  }

  private @Nullable FlatTerm attempt(FlatTerm term) {
    try {
      return Simplifier.simplify(drive(term));
    } catch (TooComplex endless) {
      return null;
    }
  }

  private FlatTerm drive(FlatTerm start) {
    Interrupted.poll();
    // Cases of cases multiply a term without any unfolding.
    work += FlatTerms.size(start);
    if (work > MOST_WORK) {
      throw new TooComplex("lazy evaluation has too many branches");
    }
    FlatTerm term = Simplifier.simplify(compute(Simplifier.simplify(start)));
    if (isHarmless(term)) {
      return term;
    }
    FlatTerm subject = term instanceof Case split ? split.scrutinee() : term;
    if (subject instanceof Call call && call.operation().role() == FlatOperation.Role.ORDINARY) {
      return isHarmless(call) && !isClosed(call) ? driveParts(term) : unfold(term, call);
    } else if (term instanceof Case split) {
      return driveCase(split);
    }
    return driveParts(term);
  }

  private boolean isClosed(FlatTerm term) {
    return keepsConstants && FlatTerms.freeVariables(term).isEmpty();
  }

  private FlatTerm driveCase(Case split) {
    FlatTerm subject = split.scrutinee();
    if (subject instanceof Choice || subject instanceof Case || subject instanceof Let) {
      List<FlatTerm> parts = new ArrayList<>(FlatTerms.children(subject));
      for (int index = subject instanceof Choice ? 0 : 1; index < parts.size(); index++) {
        parts.set(index, FlatTerms.copy(split.on(parts.get(index))));
      }
      FlatTerm inverted = FlatTerms.withChildren(subject, parts);
      // Simplifying would move the binding back in.
      return subject instanceof Let ? driveParts(inverted) : drive(inverted);
    }
    return FlatTerms.map(split, this::drive);
  }

  /** Unfolds the call, which is the term or the subject of its case. */
  private FlatTerm unfold(FlatTerm term, Call call) {
    for (int index = 0; index < call.arguments().size(); index++) {
      FlatTerm argument = call.arguments().get(index);
      // An argument that is harmless anyway is named, since it might grow from call to call.
      if (!(argument instanceof Variable || argument instanceof Lambda)
          && isHarmless(argument)
          && !isClosed(argument)
          && !(depth == Depth.CONSTRUCTORS && argument instanceof Construct)) {
        Variable variable = Variable.anonymous(argument.type());
        Call general = call.with(Lists.replaced(call.arguments(), index, variable));
        return new Let(variable, argument, unfold(around(term, general), general));
      }
    }
    if (++unfoldings > MOST_UNFOLDINGS || FlatTerms.size(term) > LARGEST_STATE) {
      throw new TooComplex("lazy evaluation does not come back to a state");
    }
    List<Object> state = FlatTerms.skeleton(term);
    List<Variable> variables = FlatTerms.freeVariables(term);
    if (open.containsKey(state)) {
      FlatOperation loop =
          open.computeIfAbsent(
              state,
              key ->
                  call.operation()
                      .variant(List.of("fused"), Typing.DERIVED, variables, term.type()));
      returns.merge(loop, 1, Integer::sum);
      return new Call(loop, List.copyOf(variables), term.type());
    }
    open.put(state, null);
    FlatTerm body = drive(around(term, call.unfold()));
    FlatOperation loop = open.remove(state);
    if (loop == null) {
      return body;
    }
    Loop whole = new Loop(loop, variables, body);
    // A call from an inner loop is out of reach, and would keep its arguments.
    boolean reachesCalls = whole.recursiveCalls() == returns.getOrDefault(loop, 0);
    return (depth != Depth.PLAIN && reachesCalls ? whole.withoutIdleVariables() : whole).define();
  }

  private static FlatTerm around(FlatTerm term, FlatTerm redex) {
    return term instanceof Case split ? split.on(redex) : redex;
  }

  /** Does the arithmetic on literals that decides how much of a list is taken. */
  private static FlatTerm compute(FlatTerm start) {
    FlatTerm term = FlatTerms.map(start, Fusion::compute);
    if (!(term instanceof Primitive primitive
        && primitive.left() instanceof Literal left
        && primitive.right() instanceof Literal right)) {
      return term;
    }
    return switch (primitive.operator()) {
      case ADD -> new Literal(left.value().add(right.value()));
      case MULTIPLY -> new Literal(left.value().multiply(right.value()));
      case EQUAL, LESS, LESS_OR_EQUAL ->
          FlatTerm.truth(Comparisons.holds(primitive.operator(), left.value(), right.value()));
      case SUBTRACT, DIVIDE, MODULO -> term;
    };
  }
}
