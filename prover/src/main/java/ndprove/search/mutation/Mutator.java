package ndprove.search.mutation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Variable;
import ndprove.reduction.ConstructorType;
import ndprove.search.testing.Seed;

/** Makes small random changes to inputs. What it leaves open, narrowing fits to the premises. */
public record Mutator(Random random, Corpus corpus) {
  private enum Change {
    REOPEN,
    WRAP,
    UNWRAP,
    COPY,
    SPLICE,
    INSERT_KEY
  }

  /** Any number up to this is tried now and then. */
  private static final int SMALL = 8;

  /** A power of two up to this one is tried now and then, for overflow. */
  private static final int LARGEST_EXPONENT = 10;

  /** One change, and then with half the chance each time another. */
  public List<Seed> mutate(List<Seed> inputs) {
    List<Seed> changed = inputs;
    do {
      changed = once(changed);
    } while (random.nextBoolean());
    // Another input, such as a term's type, may have to follow.
    return changed.size() > 1 && random.nextBoolean()
        ? Part.with(changed, random.nextInt(changed.size()), Seed.OPEN)
        : changed;
  }

  private List<Seed> once(List<Seed> inputs) {
    List<Part> parts = Part.of(inputs);
    if (parts.isEmpty()) {
      return inputs;
    }
    int place = random.nextInt(parts.size());
    Part part = parts.get(place);
    Seed seed = part.seed();
    return switch (any(List.of(Change.values()), Change.REOPEN)) {
      case REOPEN -> part.replace().apply(Seed.OPEN);
      case WRAP ->
          part.replace()
              .apply(
                  seed instanceof Seed.Numeral numeral ? moved(numeral) : wrapped(part, Seed.OPEN));
      case UNWRAP ->
          part.replace()
              .apply(
                  seed instanceof Seed.Numeral numeral
                      ? moved(numeral)
                      : any(part.inner(), Seed.OPEN));
      case COPY -> part.replace().apply(any(part.alikeIn(inputs), Seed.OPEN));
      case SPLICE -> part.replace().apply(any(part.alikeIn(corpus.any(random)), Seed.OPEN));
      case INSERT_KEY -> withKeyAt(place, inputs);
    };
  }

  private <T> T any(List<T> options, T otherwise) {
    return options.isEmpty() ? otherwise : options.get(random.nextInt(options.size()));
  }

  /** Adds a node whose number follows the one before it, as a sorted list or tree needs. */
  private List<Seed> withKeyAt(int place, List<Seed> inputs) {
    List<Part> parts = Part.of(inputs);
    for (int index = place; index >= 0; index--) {
      if (parts.get(index).seed() instanceof Seed.Numeral before) {
        Seed.Numeral key = new Seed.Numeral(before.type(), before.number().add(BigInteger.ONE));
        Part part = Part.of(raised(inputs, key.number())).get(place);
        return part.replace().apply(index == place ? key : wrapped(part, key));
      }
    }
    return raised(inputs, BigInteger.ZERO);
  }

  /** The part as a field of a constructor of its own type; other fields get {@code filler}. */
  private Seed wrapped(Part part, Seed filler) {
    Constant type = part.type();
    if (type == null) {
      return Seed.OPEN;
    }
    Constant constructor =
        any(
            type.asData().constructors().stream()
                .filter(each -> each.asConstructor().fields() > 0)
                .toList(),
            type);
    if (constructor == type) {
      return Seed.OPEN;
    }
    List<Variable> declared = ConstructorType.of(constructor).fields();
    List<Integer> recursive =
        IntStream.range(0, declared.size())
            .filter(
                index ->
                    Evaluator.whnf(declared.get(index).type()) instanceof Global field
                        && field.constant() == type)
            .boxed()
            .toList();
    List<Seed> fields = new ArrayList<>(Collections.nCopies(declared.size(), filler));
    recursive.forEach(
        index ->
            fields.set(
                index,
                random.nextBoolean()
                    ? any(part.inner(), part.seed())
                    : random.nextBoolean() ? part.seed() : Seed.OPEN));
    if (!recursive.isEmpty()) {
      fields.set(any(recursive, 0), part.seed());
    }
    return new Seed.Constructed(constructor, fields);
  }

  /** Near where it was, or near a number at which the program may behave differently. */
  private Seed moved(Seed.Numeral numeral) {
    BigInteger was = numeral.number();
    BigInteger written = any(corpus.numerals(), was);
    List<BigInteger> landmarks =
        List.of(
            was,
            was,
            was.shiftLeft(1),
            was.shiftRight(1),
            written,
            written.shiftRight(1),
            written.subtract(was),
            BigInteger.valueOf(random.nextInt(SMALL)),
            BigInteger.ONE.shiftLeft(random.nextInt(1 + random.nextInt(1 + LARGEST_EXPONENT))));
    BigInteger near = any(landmarks, was).add(BigInteger.valueOf(random.nextInt(-1, 2)));
    return new Seed.Numeral(numeral.type(), near.max(BigInteger.ZERO));
  }

  /** Keeps the order of all numbers, and frees one. */
  private static List<Seed> raised(List<Seed> seeds, BigInteger freed) {
    return seeds.stream()
        .map(
            seed ->
                seed instanceof Seed.Constructed made
                    ? new Seed.Constructed(made.constructor(), raised(made.fields(), freed))
                    : seed instanceof Seed.Numeral numeral && numeral.number().compareTo(freed) >= 0
                        ? new Seed.Numeral(numeral.type(), numeral.number().add(BigInteger.ONE))
                        : seed)
        .toList();
  }

  /** Inputs that may be smaller, for shrinking; those that drop most come first. */
  public static List<List<Seed>> reductions(List<Seed> inputs) {
    List<List<Seed>> smaller = new ArrayList<>();
    for (Part part : Part.of(inputs)) {
      smaller.add(part.replace().apply(Seed.OPEN));
      part.inner().forEach(inner -> smaller.add(part.replace().apply(inner)));
      if (part.seed() instanceof Seed.Numeral numeral) {
        BigInteger number = numeral.number();
        for (BigInteger drop = number.add(BigInteger.ONE).shiftRight(1);
            drop.signum() > 0;
            drop = drop.shiftRight(1)) {
          smaller.add(
              part.replace().apply(new Seed.Numeral(numeral.type(), number.subtract(drop))));
        }
      }
    }
    return smaller;
  }
}
