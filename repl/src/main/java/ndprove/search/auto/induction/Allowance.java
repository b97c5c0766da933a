package ndprove.search.auto.induction;

/**
 * How much further a proof may go.
 *
 * @param lemmas how deeply new lemmas may nest
 * @param splits how many more variables of recursive types may be split
 * @param steps how many more other splits and backward steps there may be
 */
record Allowance(int lemmas, int splits, int steps) {
  private static final int SPLITS = 3;
  private static final int STEPS = 10;

  static Allowance of(int lemmas) {
    return new Allowance(lemmas, SPLITS, STEPS);
  }

  Allowance afterSplit() {
    return new Allowance(lemmas, splits - 1, steps);
  }

  Allowance afterSteps(int count) {
    return new Allowance(lemmas, splits, steps - count);
  }

  Allowance withoutLemmas() {
    return new Allowance(0, splits, steps);
  }
}
