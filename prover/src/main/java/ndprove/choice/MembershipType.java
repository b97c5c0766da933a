package ndprove.choice;

import java.util.Arrays;
import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.reduction.ConstructorType;
import org.jspecify.annotations.Nullable;

/**
 * A relation that is declared like {@code _∈_}: its last two arguments are an element and a tree of
 * choices.
 *
 * @param here is about a leaf, like {@code ndrefl}
 * @param left leads into the left part of a fork
 * @param right leads into the right part
 */
public record MembershipType(ChoiceType trees, Constant here, Constant left, Constant right) {
  /** Null if the constant is declared in any other way. */
  public static @Nullable MembershipType of(Constant relation) {
    if (!(relation.definition() instanceof Definition.Data data)
        || data.constructors().size() != 3) {
      return null;
    }
    ChoiceType trees = null;
    Constant here = null;
    Constant left = null;
    Constant right = null;
    for (Constant constructor : data.constructors()) {
      ConstructorType type = ConstructorType.of(constructor);
      if (type.result().argumentCount() < 2
          || !(Evaluator.whnf(tree(type.result())) instanceof Global tree
              && tree.isConstructed())) {
        return null;
      }
      trees = ChoiceType.of(tree.constant().asConstructor().type());
      List<Global> premises = type.recursiveFields();
      if (trees != null && tree.constant() == trees.leaf() && premises.isEmpty()) {
        here = constructor;
      } else if (trees != null && tree.constant() == trees.fork() && premises.size() == 1) {
        int side = Arrays.asList(tree.fields()).indexOf(tree(premises.get(0)));
        left = side == 0 ? constructor : left;
        right = side == 1 ? constructor : right;
      }
    }
    return trees == null || here == null || left == null || right == null
        ? null
        : new MembershipType(trees, here, left, right);
  }

  /** Whether a type in weak head normal form has the form {@code x ∈ t}. */
  public static boolean isClaim(Value type) {
    return type instanceof Global claim && of(claim.constant()) != null;
  }

  /** The x of {@code x ∈ t}. */
  public static Value element(Global claim) {
    return claim.argument(claim.argumentCount() - 2);
  }

  /** The t of {@code x ∈ t}. */
  public static Value tree(Global claim) {
    return claim.argument(claim.argumentCount() - 1);
  }
}
