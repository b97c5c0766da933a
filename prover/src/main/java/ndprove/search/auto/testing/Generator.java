package ndprove.search.auto.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;

/** Makes small random values of a type. */
final class Generator {
  private static final int ATOMS = 3;
  private static final int DEEPEST = -4;

  private record Shape(Symbol constructor, List<Form> fields, int recursiveFields) {}

  private final Theory theory;
  private final Map<Form, List<Shape>> shapes = new HashMap<>();

  Generator(Theory theory) {
    this.theory = theory;
  }

  /** Recursion within the value is bounded by {@code size}, and in its elements by the other. */
  Sample generate(Form type, int size, int elementSize, SplittableRandom random) {
    theory.budget().spend(1);
    if (type.head() instanceof Head.Sort || type.isLevelType() || size < DEEPEST) {
      return Sample.ERASED;
    }
    if (type.isFunctionType()) {
      return Binders.isDependent(type) ? Sample.ERASED : new Sample.Table(type, random.nextLong());
    }
    if (!(type.head() instanceof Symbol data && data.isData())) {
      return type.count() == 0 ? new Sample.Atom(random.nextInt(ATOMS)) : Sample.ERASED;
    }
    List<Shape> options = shapesOf(type, data);
    if (options.isEmpty()) {
      return Sample.ERASED;
    }
    Shape shape = choose(options, size <= 0 || random.nextInt(size + 1) == 0, random);
    Sample[] fields = new Sample[shape.fields().size()];
    for (int index = 0; index < fields.length; index++) {
      Form field = shape.fields().get(index);
      int smaller = Math.min(size - 1, size / Math.max(1, shape.recursiveFields() - 1));
      int room = isRecursive(field, data) || size < 0 ? smaller : elementSize;
      fields[index] = generate(field, room, size > 0 ? elementSize : elementSize - 1, random);
    }
    return new Sample.Datum(shape.constructor(), fields);
  }

  private static Shape choose(List<Shape> options, boolean stop, SplittableRandom random) {
    List<Shape> fitting = new ArrayList<>();
    for (Shape option : options) {
      if ((option.recursiveFields() == 0) == stop) {
        fitting.add(option);
      }
    }
    List<Shape> choices = fitting.isEmpty() ? options : fitting;
    return choices.get(random.nextInt(choices.size()));
  }

  private List<Shape> shapesOf(Form type, Symbol data) {
    List<Shape> known = shapes.get(type);
    if (known == null) {
      known = new ArrayList<>();
      for (Symbol constructor :
          type.count() == data.parameters() ? data.constructors() : List.<Symbol>of()) {
        List<Form> fields =
            Telescope.ofConstructor(constructor, type, theory.normaliser()).variables().stream()
                .map(Local::type)
                .toList();
        int recursive = (int) fields.stream().filter(field -> field.contains(type)).count();
        known.add(new Shape(constructor, fields, recursive));
      }
      shapes.put(type, known);
    }
    return known;
  }

  private static boolean isRecursive(Form field, Symbol data) {
    return field.head() == data
        || field.arguments().stream().anyMatch(part -> isRecursive(part, data));
  }
}
