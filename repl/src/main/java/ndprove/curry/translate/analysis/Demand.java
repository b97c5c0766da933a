package ndprove.curry.translate.analysis;

/** How much of a value every successful lazy computation evaluates, at least. */
public enum Demand {
  NONE,
  /** Its outermost constructor. */
  HEAD,
  FULL;

  Demand least(Demand other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Demand most(Demand other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
