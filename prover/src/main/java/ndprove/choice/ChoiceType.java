package ndprove.choice;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.reduction.ConstructorType;
import org.jspecify.annotations.Nullable;

/**
 * A data type that is declared like {@code ND}. Any further constructor has no fields, and stands
 * for failure.
 *
 * @param leaf holds one value, like {@code Val}
 * @param fork holds two trees, like {@code _??_}
 */
public record ChoiceType(Constant leaf, Constant fork) {
  /** Null if the type computes to anything else. */
  public static @Nullable ChoiceType of(Value type) {
    return Evaluator.whnf(type) instanceof Global applied ? of(applied.constant()) : null;
  }

  /** Null if the constant is declared in any other way. */
  public static @Nullable ChoiceType of(Constant type) {
    if (!(type.definition() instanceof Definition.Data data)) {
      return null;
    }
    List<Constant> leaves = new ArrayList<>();
    List<Constant> forks = new ArrayList<>();
    for (Constant constructor : data.constructors()) {
      int fields = constructor.asConstructor().fields();
      int subtrees = ConstructorType.of(constructor).recursiveFields().size();
      if (fields == 1 && subtrees == 0) {
        leaves.add(constructor);
      } else if (fields == 2 && subtrees == 2) {
        forks.add(constructor);
      } else if (fields > 0) {
        return null;
      }
    }
    return leaves.size() == 1 && forks.size() == 1
        ? new ChoiceType(leaves.get(0), forks.get(0))
        : null;
  }
}
