package ndprove.search.chooser;

import io.vavr.collection.List;
import java.util.SplittableRandom;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.reduction.ConstructorType;

/**
 * Chooses small values at random, as QuickCheck's sized generators do.
 *
 * @param size how deeply the outermost data type may nest within itself
 * @param elementSize the same for the types inside it, such as the elements of a list
 */
public record SizedSampling(SplittableRandom random, int size, int elementSize) implements Chooser {
  @Override
  public int choose(int[] costs, int spent) {
    return random.nextInt(costs.length);
  }

  @Override
  public Chooser forConstructor(List<Constant> types) {
    Constant type = types.head();
    int room = (type == types.last() ? size : elementSize) - types.tail().count(type::equals);
    boolean grows = room > 0 && random.nextInt(room + 1) > 0;
    int[] fitting =
        type.asData().constructors().stream()
            .filter(constructor -> isRecursive(constructor, types) == grows)
            .mapToInt(constructor -> constructor.asConstructor().index())
            .toArray();
    return fitting.length == 0 ? this : (costs, spent) -> fitting[random.nextInt(fitting.length)];
  }

  private static boolean isRecursive(Constant constructor, List<Constant> types) {
    return ConstructorType.of(constructor).fields().stream()
        .anyMatch(
            field ->
                Occurrences.any(
                    field.type(),
                    part -> part instanceof Global used && types.contains(used.constant())));
  }
}
