package ndprove.search.chooser;

import java.util.Arrays;
import java.util.SplittableRandom;

/** One trial of an enumeration whose options come in an order that depends on a random number. */
public final class Shuffled implements Chooser {
  private final Enumeration enumeration;
  private final SplittableRandom order;

  /** All trials of one enumeration need the same {@code seed}. */
  public Shuffled(Enumeration enumeration, long seed) {
    this.enumeration = enumeration;
    this.order = new SplittableRandom(seed);
  }

  @Override
  public int choose(int[] costs, int spent) {
    int first = order.nextInt(costs.length);
    int[] rotated = new int[costs.length];
    Arrays.setAll(rotated, index -> costs[(first + index) % costs.length]);
    int option = enumeration.choose(rotated, spent);
    return option < 0 ? option : (first + option) % costs.length;
  }
}
