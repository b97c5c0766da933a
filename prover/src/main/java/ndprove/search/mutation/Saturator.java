package ndprove.search.mutation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import ndprove.search.testing.Seed;

/**
 * Fills a list of tuples with all the distinct elements over a few numbers that the premises allow,
 * in a random order. What no element can be added to, such as a maximal graph without triangles, is
 * too large for enumeration and too special for mutation.
 */
public final class Saturator {
  /** The tuples are over this many numbers at least; relations over fewer have been enumerated. */
  private static final int FEWEST_NUMBERS = 4;

  /** With more, a saturated relation is too large to test. */
  private static final int MOST_NUMBERS = 6;

  /** The elements that are drawn, repeats included. */
  private static final int DRAWS = 100;

  private final Part place;
  private final Seed.Constructed cell;
  private final Iterator<Seed> elements;
  private Seed kept;
  private Seed offered;

  /** The corpus must {@linkplain #suits suit} it. */
  public Saturator(Random random, Corpus corpus) {
    int bound = random.nextInt(FEWEST_NUMBERS, MOST_NUMBERS + 1);
    List<Part> lists = listsIn(corpus);
    this.place = lists.get(random.nextInt(lists.size()));
    this.cell = (Seed.Constructed) place.seed();

    this.elements =
        Stream.generate(() -> redrawn(cell.fields().get(0), bound, random))
            .limit(DRAWS)
            .distinct()
            .iterator();
    this.kept = Seed.OPEN;
    this.offered = Seed.OPEN;
  }

  /** Whether some input that has got furthest is a list of tuples of numbers, or the like. */
  public static boolean suits(Corpus corpus) {
    return !listsIn(corpus).isEmpty();
  }

  private static List<Part> listsIn(Corpus corpus) {
    List<Part> lists = new ArrayList<>();
    for (List<Seed> inputs : corpus.furthest()) {
      for (int index = 0; index < inputs.size(); index++) {
        int at = index;
        Part part = new Part(inputs.get(at), other -> Part.with(inputs, at, other));
        if (isList(part)) {
          lists.add(part);
        }
      }
    }
    return lists;
  }

  // An application of one term to another has two fields as well, but both are terms.
  private static boolean isList(Part part) {
    return part.seed() instanceof Seed.Constructed cell
        && cell.fields().size() == 2
        && part.inner().contains(cell.fields().get(1))
        && part.alikeIn(cell.fields().subList(0, 1)).isEmpty()
        && Part.of(cell.fields().subList(0, 1)).stream()
                .filter(each -> each.seed() instanceof Seed.Numeral)
                .count()
            > 1;
  }

  private static Seed redrawn(Seed seed, int bound, Random random) {
    if (seed instanceof Seed.Constructed made) {
      return new Seed.Constructed(
          made.constructor(),
          made.fields().stream().map(field -> redrawn(field, bound, random)).toList());
    }
    return seed instanceof Seed.Numeral numeral
        ? new Seed.Numeral(numeral.type(), BigInteger.valueOf(random.nextInt(bound)))
        : seed;
  }

  public boolean hasNext() {
    return elements.hasNext();
  }

  /** The inputs with one more element than those that were last kept. */
  public List<Seed> next() {
    offered = new Seed.Constructed(cell.constructor(), List.of(elements.next(), kept));
    return place.replace().apply(offered);
  }

  /** The last inputs have met the premises. */
  public void keep() {
    kept = offered;
  }
}
