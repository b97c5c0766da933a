package ndprove.session.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import ndprove.choice.ChoiceTree;
import ndprove.choice.ChoiceTree.Kind;
import ndprove.choice.ChoiceTree.Side;
import ndprove.kernel.Conversion;
import ndprove.kernel.Value;
import ndprove.session.output.Line;
import ndprove.session.output.Output;
import ndprove.session.output.Prose;

/** Lists and draws the results of a choice tree, and cuts a huge one short. */
public final class TreeView {
  /** The values that are listed, and below the choices that are drawn: about a screen of each. */
  public static final int MOST_VALUES = 50;

  private static final int MOST_CHOICES = 20;

  /** The nodes that are computed to count values, and below to find one, before giving up. */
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
    List<ChoiceTree> seen = tree.subtrees().limit(MOST_COUNTED + 1).toList();
    int count = 0;
    boolean exact = seen.size() <= MOST_COUNTED;
    for (ChoiceTree part : exact ? seen : seen.subList(0, MOST_COUNTED)) {
      boolean stuck = part.kind() == Kind.STUCK;
      exact &= !stuck;
      if ((stuck || part.kind() == Kind.LEAF) && count++ < MOST_VALUES) {
        output.add(
            Output.wrapped(Line.Style.CODE, (stuck ? "the values of " : "") + label(part), 2));
      }
    }
    String total = Prose.counted(count, "value");
    total = exact ? total : "at least " + total;
    boolean cut = count > MOST_VALUES;
    output.add(Output.aside(cut ? "… the first " + MOST_VALUES + " of " + total : total));
    return output;
  }

  public List<Output> drawing(ChoiceTree tree) {
    return new Drawing(List.of(), false).of(tree);
  }

  /** The drawing with the way to {@code member} marked, and the steps that go there. */
  public List<Output> drawing(ChoiceTree tree, Value member) {
    Optional<List<Side>> path =
        tree.subtrees()
            .limit(MOST_SEARCHED)
            .filter(part -> part.kind() == Kind.LEAF && Conversion.equal(part.element(), member))
            .findFirst()
            .map(ChoiceTree::path);
    List<Output> output = new Drawing(path.orElse(List.of()), path.isPresent()).of(tree);
    String name = printer.apply(member);
    if (path.isEmpty()) {
      output.add(Output.prose("no result that was computed is " + name));
      return output;
    }
    List<String> steps = new ArrayList<>();
    path.get().forEach(side -> steps.add(side == Side.LEFT ? "left" : "right"));
    steps.add("ndrefl");
    output.add(Output.prose("path to " + name + ": " + String.join(", ", steps)));
    return output;
  }

  private String label(ChoiceTree tree) {
    return switch (tree.kind()) {
      case LEAF -> printer.apply(tree.element());
      case STUCK -> printer.apply(tree.value());
      case FAILURE -> printer.apply(tree.head());
      case FORK -> "…";
    };
  }

  private final class Drawing {
    private final List<Output> lines = new ArrayList<>();
    private final List<Side> path;
    private final boolean marked;
    private int choices;
    private boolean cut;

    Drawing(List<Side> path, boolean marked) {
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

      boolean room = choices < MOST_CHOICES || (onPath && depth < MOST_CHOICES);
      Line.Style style = onPath ? Line.Style.SUCCESS : Line.Style.PROSE;
      if (tree.kind() == Kind.FORK && room) {
        choices++;
        lines.add(Output.verbatim(style, lead + "??"));
        boolean left = onPath && path.get(depth) == Side.LEFT;
        boolean right = onPath && !left;
        draw(
            tree.part(Side.LEFT), margin + (left ? "┝━ " : "├─ "), margin + "│  ", depth + 1, left);
        draw(
            tree.part(Side.RIGHT),
            margin + (right ? "┕━ " : "└─ "),
            margin + "   ",
            depth + 1,
            right);
      } else {
        cut |= tree.kind() == Kind.FORK;
        String label = tree.kind() == Kind.STUCK ? "(" + label(tree) + ")" : label(tree);
        lines.add(Output.verbatim(style, lead + label + (onPath ? "  ◀" : "")));
      }
    }
  }
}
