package ndprove.curry.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a property says: a tree of {@code Test.Prop} combinators. Operands share no choices. */
public sealed interface Claim {

  /** {@code left -=- right} and its kin. */
  record Compare(Relation relation, FlatTerm left, FlatTerm right) implements Claim {}

  /** How the values of two operands are related. */
  enum Relation {
    /** {@code -=-}. */
    SINGLE_EQUAL,
    /** {@code <~>}. */
    SAME_SET,
    /** {@code ~>}. */
    SUPERSET,
    /** {@code <~}. */
    SUBSET,
    /** {@code <~~>}. */
    SAME_MULTISET
  }

  /** {@code always operand} and its kin. */
  record Observe(Observation observation, FlatTerm operand) implements Claim {}

  /** What is asked of the values of one operand. */
  enum Observation {
    ALWAYS,
    EVENTUALLY,
    UNIQUELY,
    FAILING,
    SUCCESSFUL,
    DETERMINISTIC;

    public boolean takesBool() {
      return this == ALWAYS || this == EVENTUALLY || this == UNIQUELY;
    }
  }

  /** {@code operand `isAlways` \value -> test} and its kin. The test gets finished values. */
  record Satisfy(Quantifier quantifier, FlatTerm operand, FlatTerm.Variable value, FlatTerm test)
      implements Claim {}

  /** {@code is}, {@code isAlways} and {@code isEventually}. */
  enum Quantifier {
    ONLY,
    ALL,
    SOME
  }

  /** {@code operand # number} and its kin. */
  record Count(Bound bound, FlatTerm operand, FlatTerm number) implements Claim {
    public boolean isAtMostOne() {
      return is(Bound.FEWER, 2);
    }

    public boolean is(Bound kind, int limit) {
      return bound == kind && number.equals(FlatTerm.Literal.of(limit));
    }
  }

  /** {@code #}, {@code #<} and {@code #>}. */
  enum Bound {
    EXACTLY,
    FEWER,
    MORE
  }

  /** {@code condition ==> conclusion}. */
  record Implies(FlatTerm condition, Claim conclusion) implements Claim {}

  /** {@code for operand (\value -> body)}; {@code forAll xs} is {@code for (anyOf xs)}. */
  record For(FlatTerm operand, FlatTerm.Variable value, Claim body) implements Claim {}

  /** The branches of a property that is defined by cases, each under its condition. */
  record Both(Claim first, Claim second) implements Claim {}

  /**
   * {@code f <=> g}, with both applied to the property's parameters: they have the same partial
   * results, where the parameters range over partial values too.
   */
  record Equivalent(FlatTerm left, FlatTerm right) implements Claim {}

  /** Whether it is an {@link Equivalent}, perhaps under conditions. */
  default boolean isEquivalence() {
    return this instanceof Implies implies
        ? implies.conclusion().isEquivalence()
        : this instanceof Equivalent;
  }

  /** Every expression in the claim. */
  default List<FlatTerm> operands() {
    List<FlatTerm> all = new ArrayList<>();
    map(
        operand -> {
          all.add(operand);
          return operand;
        });
    return all;
  }

  /** The claim with every expression replaced. */
  default Claim map(UnaryOperator<FlatTerm> change) {
    if (this instanceof Compare compare) {
      return new Compare(
          compare.relation(), change.apply(compare.left()), change.apply(compare.right()));
    } else if (this instanceof Observe observe) {
      return new Observe(observe.observation(), change.apply(observe.operand()));
    } else if (this instanceof Satisfy satisfy) {
      return new Satisfy(
          satisfy.quantifier(),
          change.apply(satisfy.operand()),
          satisfy.value(),
          change.apply(satisfy.test()));
    } else if (this instanceof Count count) {
      return new Count(count.bound(), change.apply(count.operand()), change.apply(count.number()));
    } else if (this instanceof Implies implies) {
      return new Implies(change.apply(implies.condition()), implies.conclusion().map(change));
    } else if (this instanceof For each) {
      return new For(change.apply(each.operand()), each.value(), each.body().map(change));
    } else if (this instanceof Both both) {
      return new Both(both.first().map(change), both.second().map(change));
    }
    Equivalent equivalent = (Equivalent) this;
    return new Equivalent(change.apply(equivalent.left()), change.apply(equivalent.right()));
  }
}
