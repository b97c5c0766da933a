package ndprove.elab.match;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** Shows that a type has no value, by a case tree that has no leaf. */
public final class Emptiness {
  private Emptiness() {}

  /** A tree that refutes the slot, or null if it might hold a value. */
  public static @Nullable CaseTree refute(Matching matching, int slot) {
    Global type = matching.dataTypeOf(slot);
    if (type == null) {
      return null;
    }
    Definition.Data data = type.constant().asData();
    List<CaseTree> branches = new ArrayList<>();
    for (Constant constructor : data.constructors()) {
      Matching.Outcome outcome = matching.suppose(slot, constructor);
      if (outcome instanceof Matching.Undecided) {
        return null;
      }
      CaseTree branch = CaseTree.IMPOSSIBLE;
      if (!(outcome instanceof Matching.RuledOut)) {
        Matching inside = ((Matching.Possible) outcome).matching();
        branch = data.eta() ? refuteAny(inside, matching.slots().length) : null;
      }
      if (branch == null) {
        return null;
      }
      branches.add(branch);
    }
    return new CaseTree.Split(slot, type.constant(), branches);
  }

  /** Refutes the last slot that can be refuted, among those from {@code firstSlot} on. */
  public static @Nullable CaseTree refuteAny(Matching matching, int firstSlot) {
    for (int slot = matching.slots().length - 1; slot >= firstSlot; slot--) {
      CaseTree tree = matching.slots()[slot] instanceof Variable ? refute(matching, slot) : null;
      if (tree != null) {
        return tree;
      }
    }
    return null;
  }
}
