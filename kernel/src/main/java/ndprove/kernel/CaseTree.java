package ndprove.kernel;

import java.util.List;

/**
 * The body of a function. Arguments and the fields of matched constructors fill numbered slots in
 * the order in which they are met, and a slot is never removed.
 */
public sealed interface CaseTree {
  CaseTree IMPOSSIBLE = new Impossible();

  /** Takes the next {@code count} arguments into new slots. */
  record Introduce(int count, CaseTree next) implements CaseTree {}

  /** Has one branch for each constructor of {@code type}, whose fields go into new slots. */
  record Split(int slot, Constant type, List<CaseTree> branches) implements CaseTree {
    public Split {
      branches = List.copyOf(branches);
    }
  }

  /** The result. Its bound variables are the slots, the last slot being index 0. */
  record Leaf(Term body) implements CaseTree {}

  /** A branch whose constructor the indices rule out. */
  record Impossible() implements CaseTree {}
}
