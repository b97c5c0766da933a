package ndprove.session.inspect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import ndprove.kernel.Conversion;
import ndprove.kernel.Value;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;

/** Lists and draws the results of a choice tree, and cuts a huge one short. */
public final class TreeView {
  private static final int MOST_VALUES = 50;
  private static final int MOST_CHOICES = 20;
  private static final int MOST_COUNTED = 20_000;
  private static final int MOST_SEARCHED = 200_000;

  private final Function<Value, String> printer;

  /** The printer is given results that have not been computed yet. */
  public TreeView(Function<Value, String> printer) {
    this.printer = printer;
  }

  /** The results from left to right, and then how many there are. */
  public List<Output> values(ChoiceTree tree) {
    List<Output> output = new ArrayList<>();
    Deque<ChoiceTree> waiting = new ArrayDeque<>(List.of(tree));
    int count = 0;
    boolean exact = true;
    for (int seen = 0; seen < MOST_COUNTED && !waiting.isEmpty(); seen++) {
      ChoiceTree.Node node = waiting.pop().root();
      if (node instanceof ChoiceTree.Choice choice) {
        waiting.push(choice.right());
        waiting.push(choice.left());
      } else if (!(node instanceof ChoiceTree.Failure)) {
        boolean stuck = node instanceof ChoiceTree.Stuck;
        exact &= !stuck;
        if (count++ < MOST_VALUES) {
          String text = (stuck ? "the values of " : "") + label(node);
          output.add(Output.wrapped(Line.Style.CODE, text, 2));
        }
      }
    }
    String total = Prose.counted(count, "value");
    total = exact && waiting.isEmpty() ? total : "at least " + total;
    boolean cut = count > MOST_VALUES;
    output.add(Output.aside(cut ? "… the first " + MOST_VALUES + " of " + total : total));
    return output;
  }

  public List<Output> drawing(ChoiceTree tree) {
    return new Drawing(List.of(), false).of(tree);
  }

  /** The drawing with the way to {@code member} marked, and the steps that go there. */
  public List<Output> drawing(ChoiceTree tree, Value member) {
    Optional<List<Boolean>> path =
        tree.pathTo(result -> Conversion.equal(result, member), MOST_SEARCHED);
    List<Output> output = new Drawing(path.orElse(List.of()), path.isPresent()).of(tree);
    String name = printer.apply(member);
    if (path.isEmpty()) {
      output.add(Output.prose("no result that was computed is " + name));
      return output;
    }
    List<String> steps = new ArrayList<>();
    path.get().forEach(left -> steps.add(left ? "left" : "right"));
    steps.add("ndrefl");
    output.add(Output.prose("path to " + name + ": " + String.join(", ", steps)));
    return output;
  }

  private String label(ChoiceTree.Node node) {
    if (node instanceof ChoiceTree.Result result) {
      return printer.apply(result.value());
    }
    if (node instanceof ChoiceTree.Stuck stuck) {
      return printer.apply(stuck.value());
    }
    return node instanceof ChoiceTree.Failure failure ? printer.apply(failure.value()) : "…";
  }

  private final class Drawing {
    private final List<Output> lines = new ArrayList<>();
    private final List<Boolean> path;
    private final boolean marked;
    private int choices;
    private boolean cut;

    Drawing(List<Boolean> path, boolean marked) {
      this.path = path;
      this.marked = marked;
    }

    List<Output> of(ChoiceTree tree) {
      draw(tree, "", "", 0, marked);
      if (cut) {
        lines.add(Output.aside("… stands for choices that are not drawn"));
      }
      return lines;
    }

    private void draw(ChoiceTree tree, String lead, String margin, int depth, boolean onPath) {
      ChoiceTree.Node node = tree.root();
      boolean room = choices < MOST_CHOICES || (onPath && depth < MOST_CHOICES);
      Line.Style style = onPath ? Line.Style.SUCCESS : Line.Style.PROSE;
      if (node instanceof ChoiceTree.Choice choice && room) {
        choices++;
        lines.add(Output.verbatim(style, lead + "??"));
        boolean left = onPath && path.get(depth);
        boolean right = onPath && !left;
        draw(choice.left(), margin + (left ? "┝━ " : "├─ "), margin + "│  ", depth + 1, left);
        draw(choice.right(), margin + (right ? "┕━ " : "└─ "), margin + "   ", depth + 1, right);
      } else {
        cut |= node instanceof ChoiceTree.Choice;
        String label = node instanceof ChoiceTree.Stuck ? "(" + label(node) + ")" : label(node);
        lines.add(Output.verbatim(style, lead + label + (onPath ? "  ◀" : "")));
      }
    }
  }
}
