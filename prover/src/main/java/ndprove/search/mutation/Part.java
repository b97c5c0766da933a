package ndprove.search.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import ndprove.kernel.Constant;
import ndprove.search.testing.Seed;
import org.jspecify.annotations.Nullable;

/** A part of some inputs, with the way to put another in its place. */
record Part(Seed seed, Function<Seed, List<Seed>> replace) {
  /** Each before those inside it. */
  static List<Part> of(List<Seed> inputs) {
    List<Part> parts = new ArrayList<>();
    collect(inputs, Function.identity(), parts);
    return parts;
  }

  private static void collect(
      List<Seed> siblings, Function<List<Seed>, List<Seed>> whole, List<Part> parts) {
    for (int index = 0; index < siblings.size(); index++) {
      int place = index;
      Function<Seed, List<Seed>> replace = other -> whole.apply(with(siblings, place, other));
      Seed seed = siblings.get(index);
      if (seed instanceof Seed.Constructed made) {
        // There is nothing to change about `refl`.
        if (!made.fields().isEmpty()
            || made.constructor().asConstructor().type().asData().constructors().size() > 1) {
          parts.add(new Part(seed, replace));
        }
        collect(
            made.fields(),
            fields -> replace.apply(new Seed.Constructed(made.constructor(), fields)),
            parts);
      } else if (seed instanceof Seed.Table table) {
        collect(
            table.results(),
            results -> replace.apply(new Seed.Table(table.arguments(), results)),
            parts);
      } else if (seed != Seed.OPEN) {
        parts.add(new Part(seed, replace));
      }
    }
  }

  static List<Seed> with(List<Seed> seeds, int index, Seed other) {
    List<Seed> changed = new ArrayList<>(seeds);
    changed.set(index, other);
    return changed;
  }

  /** Null for an element of a type variable. */
  @Nullable Constant type() {
    return seed instanceof Seed.Constructed made
        ? made.constructor().asConstructor().type()
        : seed instanceof Seed.Numeral numeral ? numeral.type() : null;
  }

  /** The parts of some inputs that could stand in its place. */
  List<Seed> alikeIn(List<Seed> inputs) {
    return of(inputs).stream().filter(other -> other.type() == type()).map(Part::seed).toList();
  }

  List<Seed> inner() {
    return seed instanceof Seed.Constructed made ? alikeIn(made.fields()) : List.of();
  }
}
