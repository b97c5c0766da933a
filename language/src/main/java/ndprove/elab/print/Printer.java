package ndprove.elab.print;

import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;

/**
 * Writes values as source text, unfolding nothing. The text parses, unless it shows a stuck {@code
 * with} or has been cut short.
 */
public final class Printer {
  private static final int BRIEF_SIZE = 400;

  private final Naming naming;
  private final boolean implicits;
  private final int size;

  /** Hides implicit arguments, and cuts nothing short. */
  public Printer(Naming naming) {
    this(naming, false, Integer.MAX_VALUE);
  }

  private Printer(Naming naming, boolean implicits, int size) {
    this.naming = naming;
    this.implicits = implicits;
    this.size = size;
  }

  /** Writes every implicit argument, so that the text elaborates to the same value. */
  public Printer showingImplicits() {
    return new Printer(naming, true, size);
  }

  /** For messages: writes {@code …} for what does not fit in a screenful. */
  public Printer brief() {
    return cutAfter(BRIEF_SIZE);
  }

  /** Writes {@code …} for what comes after this many subterms. */
  public Printer cutAfter(int subterms) {
    return new Printer(naming, implicits, subterms);
  }

  /** On one line. */
  public String print(Value value) {
    return phrase(value).document().toString();
  }

  /**
   * Within {@code width} columns where it can be. The text starts after {@code indent} columns that
   * the caller fills, and each later line is indented further than that.
   */
  public String print(Value value, int width, int indent) {
    return Wrapping.wrap(phrase(value).document(), width, indent);
  }

  /** On one line, with the parentheses that it needs as an argument. */
  public String printArgument(Value value) {
    return phrase(value).asArgument().toString();
  }

  /** Both terms in brief with the part that differs marked, even if that is an implicit one. */
  public Diagnostic.Mismatch mismatch(Value expected, Value actual) {
    Printer printer = cutAfter(Math.min(size, BRIEF_SIZE));
    Document left = printer.phrase(expected).document();
    Document right = printer.phrase(actual).document();
    if (left.sameText(right)) {
      Document fullLeft = printer.showingImplicits().phrase(expected).document();
      Document fullRight = printer.showingImplicits().phrase(actual).document();
      if (!fullLeft.sameText(fullRight)) {
        return Difference.between(fullLeft, fullRight);
      }
    }
    return Difference.between(left, right);
  }

  private Phrase phrase(Value value) {
    return new ValueWriter(naming, implicits, size).write(value, null);
  }
}
