package ndprove.search.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.choice.ChoiceTree;
import ndprove.choice.MembershipType;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.reduction.ConstructorType;

/**
 * Decides propositions whose variables all have values. Most need no search then; one whose proof
 * has a part to guess is left to the {@link Decider}.
 */
final class SampleDecider {
  /** The amounts of fuel that are tried. Small samples need little; the last one makes sure. */
  private static final int[] AMOUNTS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 48};

  private enum Kind {
    EQUATION,
    MEMBERSHIP,
    OTHER
  }

  private final Trial trial;
  private final LazyEvaluator evaluator;
  private final Map<Constant, Kind> kinds = new HashMap<>();
  private final Map<Constant, ConstructorType> constructors = new HashMap<>();

  SampleDecider(Trial trial) {
    this.trial = trial;
    this.evaluator = trial.evaluator;
  }

  boolean holds(Value proposition) {
    Value type = evaluator.whnf(proposition);
    if (type instanceof Value.Pi pi && !PlainTypes.isDependent(pi)) {
      return !holds(pi.domain()) || holds(pi.instantiate(pi.fresh()));
    }
    if (!(type instanceof Global claim
        && claim.constant().definition() instanceof Definition.Data)) {
      throw evaluator.stuckOn(type);
    }
    int count = claim.argumentCount();
    return switch (kindOf(claim.constant())) {
      case EQUATION ->
          GroundValues.same(evaluator, claim.argument(count - 2), claim.argument(count - 1));
      case MEMBERSHIP ->
          hasLeaf(
              claim, value -> GroundValues.same(evaluator, value, MembershipType.element(claim)));
      case OTHER ->
          claim.constant().asData().constructors().stream().anyMatch(each -> builds(each, claim));
    };
  }

  private Kind kindOf(Constant type) {
    return kinds.computeIfAbsent(type, SampleDecider::classify);
  }

  private static Kind classify(Constant type) {
    if (ConstructorType.isEquality(type)) {
      return Kind.EQUATION;
    }
    return MembershipType.of(type) == null ? Kind.OTHER : Kind.MEMBERSHIP;
  }

  private boolean isMembership(Value type) {
    return type instanceof Global claim && kindOf(claim.constant()) == Kind.MEMBERSHIP;
  }

  private boolean hasLeaf(Global membership, Predicate<Value> test) {
    return ChoiceTree.of(MembershipType.tree(membership), evaluator::constructed)
        .leaves()
        .anyMatch(leaf -> test.test(leaf.element()));
  }

  /** Reads the fields off the indices, and takes those that are left as premises. */
  private boolean builds(Constant constructor, Global claim) {
    evaluator.step();
    ConstructorType general = constructors.computeIfAbsent(constructor, ConstructorType::of);
    IdentityHashMap<Value, Value> shown = new IdentityHashMap<>();
    int parameters = constructor.asConstructor().parameters();
    if (!match(general.result(), claim, parameters, shown)) {
      return false;
    }
    List<Value> premises = new ArrayList<>();
    Value rest = Evaluator.whnf(Types.ofConstructor(constructor, claim));
    for (Variable field : general.fields()) {
      Value.Pi pi = (Value.Pi) rest;
      if (!shown.containsKey(field)) {
        if (PlainTypes.isDependent(pi)) {
          return PlainTypes.isIndexed(claim)
              ? Decider.isInhabited(trial, claim)
              : hasWitness(constructor, claim);
        }
        premises.add(pi.domain());
      }
      rest = Evaluator.whnf(pi.instantiate(shown.getOrDefault(field, field)));
    }
    for (int at = parameters; at < claim.argumentCount(); at++) {
      if (!GroundValues.same(evaluator, ((Global) rest).argument(at), claim.argument(at))) {
        return false;
      }
    }
    return premises.stream().allMatch(this::holds);
  }

  /** Notes what the pattern's variables stand for. False if the constructors differ. */
  private boolean match(
      Global pattern, Global target, int from, IdentityHashMap<Value, Value> shown) {
    boolean fits = pattern.constant() == target.constant();
    for (int at = from; fits && at < pattern.argumentCount(); at++) {
      Value part = Naturals.expose(Evaluator.whnf(pattern.argument(at)));
      if (part instanceof Global inner && inner.isConstructed()) {
        int parameters = inner.constant().asConstructor().parameters();
        fits = match(inner, evaluator.constructed(target.argument(at)), parameters, shown);
      } else {
        shown.putIfAbsent(part, target.argument(at));
      }
    }
    return fits;
  }

  /** Only for claims about members of trees, whose witness is a member or an amount of fuel. */
  private boolean hasWitness(Constant pair, Global claim) {
    List<Variable> fields = ConstructorType.of(pair, claim).fields();
    Variable witness = fields.get(0);
    Value body = fields.get(1).type();
    if (fields.size() > 2 || !Occurrences.any(body, this::isMembership)) {
      throw evaluator.stuckOn(claim);
    }
    if (isMembership(body)
        && body instanceof Global membership
        && MembershipType.element(membership) == witness
        && !Occurrences.mentions(MembershipType.tree(membership), witness)) {
      return hasLeaf(membership, anything -> true);
    }
    if (!(evaluator.whnf(witness.type()) instanceof Global type
        && Naturals.hasShape(type.constant()))) {
      throw evaluator.stuckOn(claim);
    }
    Value.Pi family = (Value.Pi) Evaluator.whnf(Types.ofConstructor(pair, claim));
    return Arrays.stream(AMOUNTS)
        .mapToObj(amount -> new Value.Natural(type.constant(), BigInteger.valueOf(amount)))
        .anyMatch(fuel -> holds(((Value.Pi) Evaluator.whnf(family.instantiate(fuel))).domain()));
  }
}
