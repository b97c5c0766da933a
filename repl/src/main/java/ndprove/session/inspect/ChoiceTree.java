package ndprove.session.inspect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Types;
import ndprove.kernel.Value;

/**
 * Reads a value as a tree of choices, computing only as much as is looked at. A type of choices is
 * known by its shape: one constructor holds two subtrees, one a result, and any other nothing.
 */
public record ChoiceTree(Value value) {
  /** The root of a tree. */
  public sealed interface Node {}

  public record Choice(ChoiceTree left, ChoiceTree right) implements Node {}

  public record Result(Value value) implements Node {}

  /** No result at all. */
  public record Failure(Value value) implements Node {}

  /** A subtree that depends on a variable. */
  public record Stuck(Value value) implements Node {}

  public Node root() {
    Interrupted.poll();
    if (!(Evaluator.whnf(value) instanceof Global node) || !node.isConstructed()) {
      return new Stuck(value);
    }
    Value[] fields = node.fields();
    return switch (fields.length) {
      case 2 -> new Choice(new ChoiceTree(fields[0]), new ChoiceTree(fields[1]));
      case 1 -> new Result(fields[0]);
      default -> new Failure(node);
    };
  }

  public static boolean isTreeType(Value type) {
    if (!(Evaluator.whnf(type) instanceof Global applied)
        || !(applied.constant().definition() instanceof Definition.Data data)) {
      return false;
    }
    int choices = 0;
    int results = 0;
    for (Constant constructor : data.constructors()) {
      int fields = 0;
      int subtrees = 0;
      Value rest = Types.ofConstructor(constructor, applied);
      while (Evaluator.whnf(rest) instanceof Value.Pi field) {
        fields++;
        if (Evaluator.whnf(field.domain()) instanceof Global domain
            && domain.constant() == applied.constant()) {
          subtrees++;
        }
        rest = field.instantiate(field.fresh());
      }
      if (fields == 2 && subtrees == 2) {
        choices++;
      } else if (fields == 1 && subtrees == 0) {
        results++;
      } else if (fields > 0) {
        return false;
      }
    }
    return choices == 1 && results == 1;
  }

  /**
   * The turns, true for left, to the first result that passes a test, looking at no more than
   * {@code budget} nodes.
   */
  public Optional<List<Boolean>> pathTo(Predicate<Value> wanted, int budget) {
    record Visit(ChoiceTree tree, io.vavr.collection.List<Boolean> turns) {}
    Deque<Visit> waiting = new ArrayDeque<>();
    waiting.push(new Visit(this, io.vavr.collection.List.empty()));
    for (int seen = 0; seen < budget && !waiting.isEmpty(); seen++) {
      Visit visit = waiting.pop();
      Node node = visit.tree().root();
      if (node instanceof Choice choice) {
        waiting.push(new Visit(choice.right(), visit.turns().prepend(false)));
        waiting.push(new Visit(choice.left(), visit.turns().prepend(true)));
      } else if (node instanceof Result result && wanted.test(result.value())) {
        return Optional.of(visit.turns().reverse().toJavaList());
      }
    }
    return Optional.empty();
  }
}
