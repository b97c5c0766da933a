package ndprove.search.chooser;

import io.vavr.collection.List;
import ndprove.kernel.Constant;

/** Makes the choices of a trial. */
public interface Chooser {
  /** No input is larger. That is much, because a numeral counts as so many constructors. */
  int LARGEST_SIZE = 1 << 21;

  /**
   * Picks an option, or returns -1 if the trial is to end as too large.
   *
   * @param costs what each option adds to the size
   * @param spent the size so far
   */
  int choose(int[] costs, int spent);

  /** The chooser of a constructor of the first type, within values of the other types. */
  default Chooser forConstructor(List<Constant> types) {
    return this;
  }

  /** The first of the options that cost least. */
  static int cheapest(int[] costs) {
    int best = 0;
    for (int option = 1; option < costs.length; option++) {
      best = costs[option] < costs[best] ? option : best;
    }
    return best;
  }
}
