package ndprove.curry.run;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What one test of a claim has shown. A claim fails only if that is certain in lazy Curry. */
record Answer(Truth truth, Supplier<List<String>> explanation) {
  static final Answer HOLDS = new Answer(Truth.HOLDS, List::of);
  static final Answer SKIPPED = new Answer(Truth.SKIPPED, List::of);
  static final Answer UNKNOWN = new Answer(Truth.UNKNOWN, List::of);

  enum Truth {
    HOLDS,
    /** It holds because its condition does not. */
    SKIPPED,
    FAILS,
    UNKNOWN
  }

  static Answer fails(Supplier<String> reason) {
    return new Answer(Truth.FAILS, () -> List.of(reason.get()));
  }

  static Answer holdsIf(boolean certain) {
    return certain ? HOLDS : UNKNOWN;
  }

  boolean fails() {
    return truth == Truth.FAILS;
  }

  boolean isUnknown() {
    return truth == Truth.UNKNOWN;
  }

  Answer and(Supplier<Answer> next) {
    if (fails()) {
      return this;
    }
    Answer other = next.get();
    return other.fails() || other.isUnknown() || truth == Truth.SKIPPED ? other : this;
  }

  /** With a line before the explanation. */
  Answer after(Supplier<String> line) {
    return new Answer(
        truth, () -> Stream.concat(Stream.of(line.get()), explanation.get().stream()).toList());
  }
}
