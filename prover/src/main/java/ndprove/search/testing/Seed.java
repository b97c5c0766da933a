package ndprove.search.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Value;

/** What an input is to be, as far as that is fixed. A trial chooses the rest when it needs it. */
public sealed interface Seed {
  Seed OPEN = new Open();

  record Open() implements Seed {}

  record Numeral(Constant type, BigInteger number) implements Seed {}

  /** An element of a type variable, by the order in which they were made up. */
  record Element(int index) implements Seed {}

  record Constructed(Constant constructor, List<Seed> fields) implements Seed {}

  /** A function, by its results at some arguments. */
  record Table(List<Seed> arguments, List<Seed> results) implements Seed {}

  /** What a trial has made of its input so far. Nothing more is computed or chosen. */
  static Seed of(Decider.Input input) {
    return read(input.unknown().variable, input.unknown().owner.evaluator);
  }

  /** What the function of this seed is to give at an argument. */
  static Seed resultOf(Seed function, Value argument, LazyEvaluator evaluator) {
    if (!(function instanceof Table table)) {
      return OPEN;
    }
    int index = table.arguments().indexOf(read(argument, evaluator));
    return index < 0 ? OPEN : table.results().get(index);
  }

  private static Seed read(Value value, LazyEvaluator evaluator) {
    Value current = value;
    long successors = 0;
    Constant naturals = null;
    while (true) {
      LogicVariable unknown = evaluator.unknownOf(current);
      if (unknown != null && unknown.value != null) {
        current = unknown.value;
      } else if (unknown != null && unknown.table != null) {
        return new Table(
            unknown.table.stream().map(entry -> read(entry.argument(), evaluator)).toList(),
            unknown.table.stream().map(entry -> read(entry.result().variable, evaluator)).toList());
      } else if (current instanceof Value.Natural numeral) {
        return new Numeral(numeral.type(), numeral.number().add(BigInteger.valueOf(successors)));
      } else if (current instanceof Global made && made.isConstructed()) {
        Constant type = made.constant().asConstructor().type();
        if (type != naturals && !Naturals.hasShape(type)) {
          return new Constructed(
              made.constant(),
              Arrays.stream(made.fields()).map(field -> read(field, evaluator)).toList());
        }
        if (made.argumentCount() == 0) {
          return new Numeral(type, BigInteger.valueOf(successors));
        }
        naturals = type;
        successors++;
        current = made.argument(0);
      } else if (naturals != null) {
        return new Numeral(naturals, BigInteger.valueOf(successors));
      } else {
        return unknown == null || unknown.elementOf == null
            ? OPEN
            : new Element(unknown.elementOf.elements.indexOf(unknown));
      }
    }
  }
}
