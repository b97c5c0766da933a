package ndprove.search.auto.induction;

/**
 * How much further a proof may go.
 *
 * @param lemmas how deeply new lemmas may nest
 * @param splits how many more variables of recursive types may be split
 * @param steps how many more other splits and backward steps there may be
 * @param tests how many more conditions may be split before those count as steps
 */
record Allowance(int lemmas, int splits, int steps, int tests) {

  /** The variables of recursive types that one branch may split besides the induction variable. */
  private static final int SPLITS = 3;

  /** The other splits and backward steps on one branch. */
  private static final int STEPS = 10;

  /** The conditions that one branch may split for free. */
  private static final int TESTS = 4;

  static Allowance of(int lemmas) {
    return new Allowance(lemmas, SPLITS, STEPS, TESTS);
  }

  Allowance afterSplit() {
    return new Allowance(lemmas, splits - 1, steps, tests);
  }

  Allowance afterSteps(int count) {
    return new Allowance(lemmas, splits, steps - count, tests);
  }

  Allowance afterTest() {
    return tests == 0 ? afterSteps(1) : new Allowance(lemmas, splits, steps, tests - 1);
  }

  Allowance withoutLemmas() {
    return new Allowance(0, splits, steps, tests);
  }
}
