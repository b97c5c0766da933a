package ndprove.search.chooser;

import java.util.ArrayList;
import java.util.List;

/** Goes depth first through all sequences of choices up to a size, one trial for each. */
public final class Enumeration implements Chooser {
  @SuppressWarnings("ArrayRecordComponent") // Decisions are never compared.
  private record Decision(int[] costs, int spent, int option) {}

  private final List<Decision> decisions = new ArrayList<>();
  private int position;
  private int limit;
  private int smallestSkipped = Integer.MAX_VALUE;

  public Enumeration(int limit) {
    this.limit = limit;
  }

  @Override
  public int choose(int[] costs, int spent) {
    if (position < decisions.size()) {
      int option = decisions.get(position++).option();
      return spent + costs[option] <= limit ? option : -1;
    }
    int option = affordable(costs, spent, 0);
    if (option >= 0) {
      decisions.add(new Decision(costs, spent, option));
      position++;
    }
    return option;
  }

  /** Moves to the next sequence, if there is one. */
  public boolean advance() {
    // A trial that ended sooner than the last would end there whatever followed.
    decisions.subList(position, decisions.size()).clear();
    position = 0;
    while (!decisions.isEmpty()) {
      Decision last = decisions.remove(decisions.size() - 1);
      int option = affordable(last.costs(), last.spent(), last.option() + 1);
      if (option >= 0) {
        decisions.add(new Decision(last.costs(), last.spent(), option));
        return true;
      }
    }
    return false;
  }

  private int affordable(int[] costs, int spent, int from) {
    for (int option = from; option < costs.length; option++) {
      if (spent + costs[option] <= limit) {
        return option;
      }
      smallestSkipped = Math.min(smallestSkipped, spent + costs[option]);
    }
    return -1;
  }

  /** From now on, looks only at sequences smaller than this. */
  public void stayBelow(int size) {
    limit = size - 1;
  }

  public boolean skippedAny() {
    return smallestSkipped != Integer.MAX_VALUE;
  }

  public int smallestSkipped() {
    return smallestSkipped;
  }
}
