package ndprove.search.auto.testing;

import java.util.Map;
import java.util.Objects;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** A value at run time. */
@SuppressWarnings("ArrayRecordComponent")
sealed interface Sample {
  Sample[] NONE = {};
  Sample ERASED = new Erased();

  /** A proof, a type or a level, which nothing may look into. */
  record Erased() implements Sample {}

  record Datum(Symbol constructor, Sample[] fields) implements Sample {}

  /** An element of a type about which nothing is known. */
  record Atom(int number) implements Sample {}

  /** A data type with its arguments, or a function or constructor that lacks some. */
  record Partial(Symbol symbol, Sample[] arguments) implements Sample {}

  /** A λ or a function type. */
  record Closure(Form binding, Frame frame) implements Sample {}

  /** A function that picks its results at random, and the same result for the same argument. */
  record Table(Form type, long seed) implements Sample {}

  /** The values of bound variables, the last being index 0, and of free ones. */
  record Frame(Sample[] slots, int size, @Nullable Frame outer, Map<Local, Sample> locals) {
    static Frame of(Map<Local, Sample> locals) {
      return new Frame(NONE, 0, null, locals);
    }

    Frame extend(Sample value) {
      return new Frame(new Sample[] {value}, 1, this, locals);
    }

    Sample get(int index) {
      return index < size
          ? slots[size - 1 - index]
          : Objects.requireNonNull(outer).get(index - size);
    }
  }

  /** A computation that is run when its value is first needed. */
  final class Delayed implements Sample {
    final Form form;
    final Frame frame;
    @Nullable Sample value;

    Delayed(Form form, Frame frame) {
      this.form = form;
      this.frame = frame;
    }
  }
}
