package ndprove.search.chooser;

import java.util.Random;

/** Chooses at random. */
public final class Sampling implements Chooser {

  /** Smaller inputs have all been tried in order. */
  private static final int SMALLEST_TARGET = 4;

  /** The largest size that a random input aims at; most aim far lower. */
  private static final int LARGEST_TARGET = 120;

  private final Random random;
  private final double growth;
  private final int target;

  public Sampling(Random random) {
    this.random = random;
    // Short of its target size, an input grows at 50 to 95 of 100 choices.
    this.growth = 0.5 + 0.45 * random.nextDouble();
    this.target = SMALLEST_TARGET + random.nextInt(1 + random.nextInt(LARGEST_TARGET));
  }

  @Override
  public int choose(int[] costs, int spent) {
    int least = costs[Chooser.cheapest(costs)];
    boolean grow = spent < target && random.nextDouble() < growth;
    int option = grow ? pick(costs, least + 1, Integer.MAX_VALUE) : -1;
    option = option < 0 ? pick(costs, least, least) : option;

    return spent > LARGEST_SIZE ? -1 : option;
  }

  private int pick(int[] costs, int least, int most) {
    int picked = -1;
    int seen = 0;
    for (int option = 0; option < costs.length; option++) {
      if (costs[option] >= least && costs[option] <= most && random.nextInt(++seen) == 0) {
        picked = option;
      }
    }
    return picked;
  }
}
