package ndprove.search.auto.testing;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Cases;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;

/** Evaluates forms lazily, on values for all their variables. */
final class Interpreter {
  private static final int FUEL = 3000;
  private static final int RESULT_SIZE = 2;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final Theory theory;
  private final Generator generator;
  private int fuel = FUEL;

  Interpreter(Theory theory, Generator generator) {
    this.theory = theory;
    this.generator = generator;
  }

  /** Charges the budget for the last test, and allows the next one its share of steps. */
  void refuel() {
    int used = FUEL - fuel;
    fuel = FUEL;
    theory.budget().spend(1 + used / 2);
  }

  void burn() {
    if (--fuel < 0) {
      throw new Untestable();
    }
  }

  Sample force(Sample sample) {
    if (!(sample instanceof Sample.Delayed delayed)) {
      return sample;
    }
    if (delayed.value == null) {
      delayed.value = evaluate(delayed.form, delayed.frame);
    }
    return delayed.value;
  }

  Sample evaluate(Form form, Sample.Frame frame) {
    Head head = form.head();
    if (head instanceof Head.Binding) {
      return new Sample.Closure(form, frame);
    }
    Sample[] arguments = form.count() == 0 ? Sample.NONE : new Sample[form.count()];
    for (int index = 0; index < arguments.length; index++) {
      Form argument = form.argument(index);
      arguments[index] =
          argument.count() == 0 && argument.head() instanceof Head.Bound bound
              ? frame.get(bound.index())
              : new Sample.Delayed(argument, frame);
    }
    if (head instanceof Symbol symbol) {
      return call(symbol, arguments, frame.locals());
    }
    if (head instanceof Head.Bound bound) {
      return apply(frame.get(bound.index()), arguments, 0);
    }
    if (head instanceof Local local) {
      return apply(frame.locals().getOrDefault(local, Sample.ERASED), arguments, 0);
    }
    if (head instanceof Head.Field field && force(arguments[0]) instanceof Sample.Datum whole) {
      return apply(whole.fields()[field.index()], arguments, 1);
    }
    return head instanceof Head.Numeral numeral
        ? evaluate(Signature.exposed(numeral.type(), numeral.number()), frame)
        : Sample.ERASED;
  }

  Sample call(Symbol symbol, Sample[] arguments, Map<Local, Sample> locals) {
    if (symbol.isFunction()) {
      return run(symbol, arguments, locals);
    }
    if (symbol.isConstructor() && arguments.length == symbol.parameters() + symbol.fields()) {
      return new Sample.Datum(
          symbol, Arrays.copyOfRange(arguments, symbol.parameters(), arguments.length));
    }
    if (symbol.isConstructor() || symbol.isData()) {
      return new Sample.Partial(symbol, arguments);
    }
    return apply(result(theory.normalise(symbol.type()), symbol.hashCode()), arguments, 0);
  }

  private Sample run(Symbol function, Sample[] arguments, Map<Local, Sample> locals) {
    burn();
    Sample[] slots = new Sample[function.slots()];
    int filled = 0;
    int taken = 0;
    Cases node = function.cases();
    while (true) {
      if (node instanceof Cases.Split split
          && force(slots[split.slot()]) instanceof Sample.Datum datum) {
        System.arraycopy(datum.fields(), 0, slots, filled, datum.fields().length);
        filled += datum.fields().length;
        node = split.branches().get(datum.constructor().index());
      } else if (node instanceof Cases.Take take) {
        if (taken + take.count() > arguments.length) {
          return new Sample.Partial(function, arguments);
        }
        System.arraycopy(arguments, taken, slots, filled, take.count());
        filled += take.count();
        taken += take.count();
        node = take.next();
      } else if (node instanceof Cases.Result leaf) {
        Sample value = evaluate(leaf.body(), new Sample.Frame(slots, filled, null, locals));
        return apply(value, arguments, taken);
      } else {
        throw new Untestable();
      }
    }
  }

  private Sample apply(Sample function, Sample[] arguments, int from) {
    Sample current = force(function);
    for (int index = from; index < arguments.length; index++) {
      if (current instanceof Sample.Closure closure) {
        current = evaluate(closure.binding().fromEnd(0), closure.frame().extend(arguments[index]));
      } else if (current instanceof Sample.Partial partial) {
        Sample[] more = Arrays.copyOf(partial.arguments(), partial.arguments().length + 1);
        more[more.length - 1] = arguments[index];
        current = call(partial.symbol(), more, Map.of());
      } else if (current instanceof Sample.Table table) {
        long seed = (table.seed() + fingerprint(arguments[index])) * MIXER;
        current = result(table.type().open(Form.SET), seed);
      } else {
        throw new Untestable();
      }
    }
    return current;
  }

  private Sample result(Form type, long seed) {
    return generator.generate(type, RESULT_SIZE, RESULT_SIZE, new SplittableRandom(seed));
  }

  /** A number that is the same for equal values, and almost never for others. */
  long fingerprint(Sample sample) {
    burn();
    Sample value = force(sample);
    if (value instanceof Sample.Datum datum) {
      long code = datum.constructor().index() + 1L;
      for (Sample field : datum.fields()) {
        code = Long.rotateLeft(code * MIXER, 23) + fingerprint(field);
      }
      return code * MIXER;
    }
    if (value instanceof Sample.Atom atom) {
      return (atom.number() + 7L) * MIXER;
    }
    throw new Untestable();
  }
}
