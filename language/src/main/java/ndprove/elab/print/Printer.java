package ndprove.elab.print;

import java.util.function.UnaryOperator;
import ndprove.kernel.Value;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.tree.Expression;

/**
 * Reads values back as syntax, unfolding nothing, and has {@link SourcePrinter} write that. The
 * text parses, unless it shows a stuck {@code with} or has been cut short.
 */
public final class Printer {
  // The subterms that fill about a screen.
  private static final int BRIEF_SIZE = 400;

  private final Naming naming;
  private final boolean implicits;
  private final int size;
  private final UnaryOperator<Expression> respelling;

  /** Hides implicit arguments, and cuts nothing short. */
  public Printer(Naming naming) {
    this(naming, false, Integer.MAX_VALUE, UnaryOperator.identity());
  }

  private Printer(
      Naming naming, boolean implicits, int size, UnaryOperator<Expression> respelling) {
    this.naming = naming;
    this.implicits = implicits;
    this.size = size;
    this.respelling = respelling;
  }

  /** Writes every implicit argument, so that the text elaborates to the same value. */
  public Printer showingImplicits() {
    return new Printer(naming, true, size, respelling);
  }

  /** For messages: writes {@code …} for what does not fit in a screenful. */
  public Printer brief() {
    return cutAfter(BRIEF_SIZE);
  }

  /** Writes {@code …} for what comes after this many subterms. */
  public Printer cutAfter(int subterms) {
    return new Printer(naming, implicits, subterms, respelling);
  }

  /** Writes each term in another notation, which need not be Agda. */
  public Printer respelling(UnaryOperator<Expression> notation) {
    return new Printer(naming, implicits, size, notation);
  }

  /** On one line. */
  public String print(Value value) {
    return SourcePrinter.print(expression(value));
  }

  /**
   * Within {@code width} columns where it can be. The text starts after {@code indent} columns that
   * the caller fills, and each later line is indented further than that.
   */
  public String print(Value value, int width, int indent) {
    return SourcePrinter.print(expression(value), width, indent);
  }

  /** On one line, with the parentheses that it needs as an argument. */
  public String printArgument(Value value) {
    return SourcePrinter.printAtom(expression(value));
  }

  /** Both terms in brief with the part that differs marked, even if that is an implicit one. */
  public Diagnostic.Mismatch mismatch(Value expected, Value actual) {
    Printer printer = cutAfter(Math.min(size, BRIEF_SIZE));
    Expression left = printer.expression(expected);
    Expression right = printer.expression(actual);
    if (left.equals(right)) {
      Expression fullLeft = printer.showingImplicits().expression(expected);
      Expression fullRight = printer.showingImplicits().expression(actual);
      if (!fullLeft.equals(fullRight)) {
        return SourcePrinter.mismatch(fullLeft, fullRight);
      }
    }
    return SourcePrinter.mismatch(left, right);
  }

  public Expression expression(Value value) {
    return respelling.apply(new Reifier(naming, implicits, size).reify(value, null));
  }
}
