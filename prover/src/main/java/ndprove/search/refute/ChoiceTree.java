package ndprove.search.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/**
 * A value of a type that has the shape of {@code ND}: one constructor for a value and one for a
 * choice between two trees.
 */
record ChoiceTree(Machine machine, Value root) {
  /** The value as a tree of choices, or null if its type has another shape. */
  static @Nullable ChoiceTree of(Machine machine, Value value) {
    Value known = Types.of(value);
    return known != null && machine.whnf(known) instanceof Global type && hasShape(type)
        ? new ChoiceTree(machine, value)
        : null;
  }

  private static boolean hasShape(Global type) {
    if (!(type.constant().definition() instanceof Definition.Data data)
        || data.constructors().size() != 2
        || Plainness.isIndexed(type)) {
      return false;
    }
    Set<List<Boolean>> shapes = new HashSet<>();
    for (Constant constructor : data.constructors()) {
      List<Boolean> recursive = new ArrayList<>();
      Value rest = Types.ofConstructor(constructor, type);
      while (Evaluator.whnf(rest) instanceof Value.Pi pi) {
        recursive.add(FoldedEquality.holds(pi.domain(), type));
        rest = pi.instantiate(pi.fresh());
      }
      shapes.add(recursive);
    }
    return shapes.equals(Set.of(List.of(false), List.of(true, true)));
  }

  /** A constructor for one value, and the way to it. */
  record Leaf(Global node, List<Evidence.Turn> path) {
    Value value() {
      return node.fields()[0];
    }
  }

  /** The first leaves, from left to right, that pass the test. */
  List<Leaf> leaves(Predicate<Leaf> test, int most) {
    List<Leaf> found = new ArrayList<>();
    collect(root, new ArrayList<>(), test, most, found);
    return found;
  }

  private void collect(
      Value tree, List<Evidence.Turn> path, Predicate<Leaf> test, int most, List<Leaf> found) {
    Global node = machine.constructed(tree);
    Value[] fields = node.fields();
    if (fields.length == 1) {
      Leaf leaf = new Leaf(node, List.copyOf(path));
      if (test.test(leaf)) {
        found.add(leaf);
      }
      return;
    }
    for (int side = 0; side < fields.length && found.size() < most; side++) {
      path.add(side == 0 ? Evidence.Turn.LEFT : Evidence.Turn.RIGHT);
      collect(fields[side], path, test, most, found);
      path.remove(path.size() - 1);
    }
  }

  /** The value at which a path leaves this tree, or null if the path ends at a choice. */
  @Nullable Value valueAlong(List<Evidence.Turn> path) {
    Value[] fields = machine.constructed(root).fields();
    for (int index = 0; index < path.size() && fields.length == 2; index++) {
      fields = machine.constructed(fields[path.get(index) == Evidence.Turn.LEFT ? 0 : 1]).fields();
    }
    return fields.length == 1 ? fields[0] : null;
  }

  /** The constructor for a choice between these two trees. */
  Global choice(Value left, Value right) {
    Global node = machine.constructed(root);
    Definition.Constructor shape = node.constant().asConstructor();
    int index = shape.fields() == 2 ? shape.index() : 1 - shape.index();
    Value[] arguments = Arrays.copyOf(node.arguments(), shape.parameters() + 2);
    arguments[shape.parameters()] = left;
    arguments[shape.parameters() + 1] = right;
    return new Global(shape.type().asData().constructors().get(index), arguments);
  }
}
