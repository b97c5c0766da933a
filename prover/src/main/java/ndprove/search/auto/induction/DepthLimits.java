package ndprove.search.auto.induction;

/**
 * How much further a proof may go.
 *
 * @param lemmas how deeply new lemmas may nest
 * @param splits how many more variables of recursive types may be split
 * @param steps how many more other splits and backward steps there may be
 * @param tests how many more conditions may be split before those count as steps
 */
record DepthLimits(int lemmas, int splits, int steps, int tests) {

  /** The variables of recursive types that one branch may split besides the induction variable. */
  private static final int SPLITS = 3;

  /** The other splits and backward steps on one branch. */
  private static final int STEPS = 10;

  /** The conditions that one branch may split for free. */
  private static final int TESTS = 4;

  static DepthLimits of(int lemmas) {
    return new DepthLimits(lemmas, SPLITS, STEPS, TESTS);
  }

  DepthLimits afterSplit() {
    return new DepthLimits(lemmas, splits - 1, steps, tests);
  }

  DepthLimits afterSteps(int count) {
    return new DepthLimits(lemmas, splits, steps - count, tests);
  }

  DepthLimits afterTest() {
    return tests == 0 ? afterSteps(1) : new DepthLimits(lemmas, splits, steps, tests - 1);
  }

  DepthLimits withoutLemmas() {
    return new DepthLimits(0, splits, steps, tests);
  }
}
