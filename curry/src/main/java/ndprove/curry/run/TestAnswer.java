package ndprove.curry.run;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What one test of a claim has shown. A claim fails only if that is certain in lazy Curry. */
record TestAnswer(Truth truth, Supplier<List<String>> explanation) {
  static final TestAnswer HOLDS = new TestAnswer(Truth.HOLDS, List::of);
  static final TestAnswer SKIPPED = new TestAnswer(Truth.SKIPPED, List::of);
  static final TestAnswer UNKNOWN = new TestAnswer(Truth.UNKNOWN, List::of);

  enum Truth {
    HOLDS,
    /** It holds because its condition does not. */
    SKIPPED,
    FAILS,
    UNKNOWN
  }

  static TestAnswer fails(Supplier<String> reason) {
    return new TestAnswer(Truth.FAILS, () -> List.of(reason.get()));
  }

  static TestAnswer holdsIf(boolean certain) {
    return certain ? HOLDS : UNKNOWN;
  }

  boolean fails() {
    return truth == Truth.FAILS;
  }

  boolean isUnknown() {
    return truth == Truth.UNKNOWN;
  }

  TestAnswer and(Supplier<TestAnswer> next) {
    if (fails()) {
      return this;
    }
    TestAnswer other = next.get();
    return other.fails() || other.isUnknown() || truth == Truth.SKIPPED ? other : this;
  }

  /** With a line before the explanation. */
  TestAnswer after(Supplier<String> line) {
    return new TestAnswer(
        truth, () -> Stream.concat(Stream.of(line.get()), explanation.get().stream()).toList());
  }
}
