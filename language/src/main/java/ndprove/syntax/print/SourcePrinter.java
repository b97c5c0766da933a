package ndprove.syntax.print;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/**
 * Writes syntax trees as source text that parses to the same meaning, with no more parentheses than
 * that takes. An application is written in its head's {@link Expression.Name#notation}, if any.
 */
public final class SourcePrinter {
  /** The columns that written files keep within. */
  public static final int WIDTH = 100;

  private SourcePrinter() {}

  /** On one line. */
  public static String print(Expression expression) {
    return ExpressionPrinter.document(expression).toString();
  }

  /**
   * Within {@code width} columns where it can be. The text starts after {@code indent} columns that
   * the caller fills, and each later line is indented further than that.
   */
  public static String print(Expression expression, int width, int indent) {
    return LineBreaker.render(ExpressionPrinter.document(expression), width, indent);
  }

  /** On one line, with the parentheses that it needs as an argument. */
  public static String printAtom(Expression expression) {
    return ExpressionPrinter.phrase(expression).asArgument().toString();
  }

  /** On as many lines as its blocks need, with no final line feed. */
  public static String print(Declaration declaration) {
    return Document.lines(DeclarationPrinter.documents(List.of(declaration))).toString();
  }

  /** One below the other, within {@code width} columns where they can be; no final line feed. */
  public static String print(List<? extends Declaration> declarations, int width) {
    return LineBreaker.render(Document.lines(DeclarationPrinter.documents(declarations)), width, 0);
  }

  /** Comment lines that the words fill. */
  public static String comment(String text) {
    List<Document> words = Stream.of(text.split("\\s+", -1)).map(Document::text).toList();
    Document filled = Document.group(Document.separated(words, Document.SPACE));
    // Later lines are indented by two columns, of which one becomes the dashes.
    return "-- " + LineBreaker.render(filled, WIDTH - 1, 0).replace("\n ", "\n--");
  }

  /** Both on one line, with the smallest parts marked outside which they read the same. */
  public static Diagnostic.Mismatch mismatch(Expression expected, Expression actual) {
    return Difference.between(
        ExpressionPrinter.document(expected), ExpressionPrinter.document(actual));
  }

  /** In braces, with spaces where a brace and the text would open a comment or a hole. */
  public static String braced(String text) {
    return Document.text(text).inBraces().toString();
  }

  /** The stem with the least subscript, from ₁ on, that makes it free. */
  public static String numbered(String stem, Predicate<String> isFree) {
    int number = 1;
    while (!isFree.test(stem + subscript(number))) {
      number++;
    }
    return stem + subscript(number);
  }

  public static String subscript(int number) {
    return subscript(Integer.toString(number));
  }

  public static String subscript(String digits) {
    StringBuilder lowered = new StringBuilder();
    for (int index = 0; index < digits.length(); index++) {
      lowered.append((char) (digits.charAt(index) - '0' + '₀'));
    }
    return lowered.toString();
  }
}
