package ndprove.kernel;

/** Copies of arrays. Until the optimising compiler has run, {@code clone} is a slow native call. */
final class Copy {
  private Copy() {}

  static Value[] of(Value[] values) {
    return of(values, values.length);
  }

  static Value[] of(Value[] values, int count) {
    Value[] copy = new Value[count];
    System.arraycopy(values, 0, copy, 0, copy.length);
    return copy;
  }

  static Term[] of(Term[] terms) {
    Term[] copy = new Term[terms.length];
    System.arraycopy(terms, 0, copy, 0, copy.length);
    return copy;
  }
}
