package ndprove.kernel;

/** Copies of arrays. Until the optimising compiler has run, {@code clone} is a slow native call. */
final class Copy {
  private Copy() {}

  static Value[] of(Value[] values) {
    Value[] copy = new Value[values.length];
    System.arraycopy(values, 0, copy, 0, copy.length);
    return copy;
  }

  static Term[] of(Term[] terms) {
    Term[] copy = new Term[terms.length];
    System.arraycopy(terms, 0, copy, 0, copy.length);
    return copy;
  }
}
