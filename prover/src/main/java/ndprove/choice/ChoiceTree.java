package ndprove.choice;

import io.vavr.collection.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** A value of a {@link ChoiceType}, or a part of one. It is computed only as far as it is read. */
public final class ChoiceTree {
  public enum Side {
    LEFT,
    RIGHT
  }

  public enum Kind {
    FORK,
    LEAF,
    /** No value at all. */
    FAILURE,
    /** It depends on a variable. */
    STUCK
  }

  private final Value value;
  private final UnaryOperator<Value> compute;
  private final List<Side> reversedPath;
  private @Nullable Value head;

  private ChoiceTree(Value value, UnaryOperator<Value> compute, List<Side> reversedPath) {
    this.value = value;
    this.compute = compute;
    this.reversedPath = reversedPath;
  }

  public static ChoiceTree of(Value value) {
    return of(value, Evaluator::whnf);
  }

  /** {@code compute} gives weak head normal forms. */
  public static ChoiceTree of(Value value, UnaryOperator<Value> compute) {
    return new ChoiceTree(value, compute, List.empty());
  }

  /** The tree as it was given, not computed. */
  public Value value() {
    return value;
  }

  public Value head() {
    if (head == null) {
      Interrupted.poll();
      head = compute.apply(value);
    }
    return head;
  }

  public Kind kind() {
    if (!(head() instanceof Global node && node.isConstructed())) {
      return Kind.STUCK;
    }
    return switch (node.constant().asConstructor().fields()) {
      case 2 -> Kind.FORK;
      case 1 -> Kind.LEAF;
      default -> Kind.FAILURE;
    };
  }

  /** The value that this leaf holds. */
  public Value element() {
    return fromEnd(0);
  }

  /** One part of this fork. */
  public ChoiceTree part(Side side) {
    Value part = fromEnd(side == Side.LEFT ? 1 : 0);
    return new ChoiceTree(part, compute, reversedPath.prepend(side));
  }

  private Value fromEnd(int distance) {
    Global node = (Global) head();
    return node.argument(node.argumentCount() - 1 - distance);
  }

  /** The choices that lead here from the root. */
  public java.util.List<Side> path() {
    return reversedPath.reverse().toJavaList();
  }

  /** This tree and all its parts, from left to right. */
  public Stream<ChoiceTree> subtrees() {
    return Stream.iterate(List.of(this), waiting -> !waiting.isEmpty(), ChoiceTree::afterFirst)
        .map(List::head);
  }

  private static List<ChoiceTree> afterFirst(List<ChoiceTree> waiting) {
    ChoiceTree first = waiting.head();
    return first.kind() == Kind.FORK
        ? waiting.tail().prepend(first.part(Side.RIGHT)).prepend(first.part(Side.LEFT))
        : waiting.tail();
  }

  public Stream<ChoiceTree> leaves() {
    return subtrees().filter(tree -> tree.kind() == Kind.LEAF);
  }
}
