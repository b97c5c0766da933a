package ndprove.search.refute;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Chooses at random, and remembers what it chose. */
final class Sampling implements Chooser {
  private static final int LARGEST_TARGET = 120;
  private static final int LARGEST_SIZE = 1 << 21;

  private final Random random;
  private final double growth;
  private final int target;
  private final List<Integer> script = new ArrayList<>();

  Sampling(Random random) {
    this.random = random;
    this.growth = 0.5 + 0.45 * random.nextDouble();
    this.target = 4 + random.nextInt(1 + random.nextInt(LARGEST_TARGET));
  }

  @Override
  public int choose(int[] costs, int spent) {
    int least = costs[Chooser.cheapest(costs)];
    boolean grow = spent < target && random.nextDouble() < growth;
    int option = grow ? pick(costs, least + 1, Integer.MAX_VALUE) : -1;
    option = option < 0 ? pick(costs, least, least) : option;
    script.add(option);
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

  List<Integer> script() {
    return script;
  }
}
