package ndprove.proof.tree;

import java.util.List;
import ndprove.kernel.Binder;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;

/**
 * A definition in the proof: the theorem itself, or one that a step has stated.
 *
 * @param inferred whether its type has blanks that only its use can fill. It is then declared
 *     before the theorem, and defined after it.
 */
public record LocalLemma(
    String name, Expression type, List<Binder> parameters, GoalId body, boolean inferred) {
  public static LocalLemma of(String name, Expression type, List<Binder> parameters) {
    return new LocalLemma(name, type, parameters, GoalId.fresh(), false);
  }

  public Declaration.Signature signature() {
    return Trees.signature(name, type);
  }
}
