package ndprove.kernel;

import java.math.BigInteger;
import java.util.Set;

/** The sorts and their rules. Universes are predicative and not cumulative. */
public final class Universes {
  public static final Value ZERO = new Value.Level(BigInteger.ZERO, Value.NONE);
  public static final Value SET = new Value.Sort(ZERO);

  /** The type of levels: the one constant that is given rather than admitted. */
  public static final Constant LEVEL = levelType();

  private Universes() {}

  private static Constant levelType() {
    Constant level = new Constant("Level", null);
    level.draftType(new Term.Sort(new Term.Level(BigInteger.ZERO, Term.NONE)));
    level.draftDefinition(Definition.POSTULATE);
    level.seal(Set.of());
    return level;
  }

  public static boolean isSort(Value value) {
    return value instanceof Value.Sort || value instanceof Value.Omega;
  }

  /** The sort that a sort belongs to. */
  public static Value above(Value sort) {
    return sort instanceof Value.Sort small
        ? new Value.Sort(new Value.Level(BigInteger.ONE, new Value[] {small.level()}))
        : new Value.Omega(((Value.Omega) sort).rank().add(BigInteger.ONE));
  }

  /** The sort of {@code (bound : A) → B}, given the sorts of A and B. */
  public static Value ofFunction(Value domainSort, Variable bound, Value codomainSort) {
    if (domainSort instanceof Value.Sort domain && codomainSort instanceof Value.Sort codomain) {
      Value[] both = {domain.level(), codomain.level()};
      Value level = LevelForm.of(new Value.Level(BigInteger.ZERO, both)).toValue();
      return Occurrences.mentions(level, bound)
          ? new Value.Omega(BigInteger.ZERO)
          : new Value.Sort(level);
    }
    return new Value.Omega(rank(domainSort).max(rank(codomainSort)));
  }

  public static boolean isAtMost(Value lower, Value upper) {
    if (upper instanceof Value.Sort limit) {
      return lower instanceof Value.Sort sort
          && LevelForm.of(sort.level()).isAtMost(LevelForm.of(limit.level()));
    }
    return rank(lower).compareTo(rank(upper)) <= 0;
  }

  private static BigInteger rank(Value sort) {
    return sort instanceof Value.Omega omega ? omega.rank() : BigInteger.ZERO;
  }
}
