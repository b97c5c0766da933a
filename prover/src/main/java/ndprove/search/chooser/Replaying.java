package ndprove.search.chooser;

import java.util.List;

/** Follows a script of choices where it fits, and otherwise takes the cheapest option. */
public final class Replaying implements Chooser {
  private final List<Integer> script;
  private final int limit;
  private int position;

  public Replaying(List<Integer> script, int limit) {
    this.script = script;
    this.limit = limit;
  }

  @Override
  public int choose(int[] costs, int spent) {
    int wanted = position < script.size() ? script.get(position++) : costs.length;
    int option = wanted < costs.length ? wanted : Chooser.cheapest(costs);
    return spent + costs[option] <= limit ? option : -1;
  }
}
