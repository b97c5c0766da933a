package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** Written text and how loosely it holds together; {@code operator} is its outermost one. */
record Text(String written, Shape shape, @Nullable Notation operator) {
  enum Shape {
    ATOM,
    APPLICATION,
    OPERATOR,
    /** A λ or a function type, which takes in all that follows it. */
    LOOSE
  }

  static Text atom(String written) {
    return new Text(written, Shape.ATOM, null);
  }

  static Text loose(String written) {
    return new Text(written, Shape.LOOSE, null);
  }

  String asArgument() {
    return shape == Shape.ATOM ? written : "(" + written + ")";
  }

  String asInnerOperand() {
    return shape == Shape.LOOSE ? asArgument() : written;
  }

  String inBraces() {
    return SourcePrinter.braced(written);
  }

  Text appliedTo(List<String> arguments) {
    if (arguments.isEmpty()) {
      return this;
    }
    StringBuilder all = new StringBuilder(shape == Shape.APPLICATION ? written : asArgument());
    arguments.forEach(
        argument -> all.append(argument.startsWith("\n") ? "" : " ").append(argument));
    return new Text(all.toString(), Shape.APPLICATION, null);
  }

  /** An argument that starts a line of its own, indented under the function. */
  static String onNewLine(String argument) {
    return ("\n" + argument).replace("\n", "\n  ");
  }

  /** Whether the notation is just words around this many operands, in their order. */
  static boolean fits(Notation notation, int operands) {
    int seen = 0;
    for (Notation.Part part : notation.parts()) {
      if (part instanceof Notation.Bound
          || (part instanceof Notation.Operand operand
              && (operand.hidden() || operand.position() != seen++))) {
        return false;
      }
    }
    return seen == operands;
  }

  static Text of(Notation notation, List<Text> operands) {
    List<String> words = new ArrayList<>();
    for (Notation.Part part : notation.parts()) {
      if (part instanceof Notation.Word word) {
        words.add(word.text());
      } else {
        Text operand = operands.get(((Notation.Operand) part).position());
        boolean isOuter = words.isEmpty() || words.size() == notation.parts().size() - 1;
        words.add(
            isOuter ? operand.asOuterOperand(notation, words.isEmpty()) : operand.asInnerOperand());
      }
    }
    String written = String.join(" ", words);
    return notation.opensLeft() || notation.opensRight()
        ? new Text(written, Shape.OPERATOR, notation)
        : atom(written);
  }

  private String asOuterOperand(Notation parent, boolean isLeft) {
    if (operator == null || operator.fixity().level() > parent.fixity().level()) {
      return asInnerOperand();
    }
    Fixity.Associativity side = isLeft ? Fixity.Associativity.LEFT : Fixity.Associativity.RIGHT;
    boolean chains =
        operator.equals(parent)
            && parent.opensLeft()
            && parent.opensRight()
            && parent.fixity().associativity() == side;
    return chains ? written : asArgument();
  }
}
