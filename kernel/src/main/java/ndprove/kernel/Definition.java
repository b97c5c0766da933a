package ndprove.kernel;

import java.util.List;

/** What a constant stands for. */
public sealed interface Definition {
  Definition PENDING = new Pending();
  Definition POSTULATE = new Postulate();

  /** Declared, and not defined yet. */
  record Pending() implements Definition {}

  record Postulate() implements Definition {}

  /** {@code slots} is the most slots that any path through the tree fills. */
  record Function(CaseTree tree, int slots) implements Definition {
    public static Function of(CaseTree tree) {
      return new Function(tree, slotsOf(tree));
    }

    private static int slotsOf(CaseTree tree) {
      if (tree instanceof CaseTree.Introduce introduce) {
        return introduce.count() + slotsOf(introduce.next());
      }
      int most = 0;
      if (tree instanceof CaseTree.Split split) {
        List<Constant> constructors = split.type().asData().constructors();
        for (int index = 0; index < constructors.size(); index++) {
          int fields = constructors.get(index).asConstructor().fields();
          most = Math.max(most, fields + slotsOf(split.branches().get(index)));
        }
      }
      return most;
    }
  }

  /** A data type or record. With {@code eta}, every value equals the constructor of its fields. */
  record Data(int parameters, List<Constant> constructors, boolean eta) implements Definition {
    public Data {
      constructors = List.copyOf(constructors);
    }
  }

  /** Its arguments are the parameters of {@code type} and then its own fields. */
  record Constructor(Constant type, int index, int parameters, int fields) implements Definition {}
}
