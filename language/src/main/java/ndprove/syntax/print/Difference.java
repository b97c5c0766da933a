package ndprove.syntax.print;

import java.util.List;
import ndprove.syntax.source.Diagnostic;

/** Finds the smallest parts of two documents outside which they read the same. */
final class Difference {
  private Difference() {}

  static Diagnostic.Mismatch between(Document expected, Document actual) {
    String expectedText = expected.toString();
    String actualText = actual.toString();
    if (expectedText.equals(actualText)) {
      return new Diagnostic.Mismatch(
          Diagnostic.Marked.plain(expectedText), Diagnostic.Marked.plain(actualText));
    }
    // How many characters both texts have before and after the parts that differ.
    int before = 0;
    int after = 0;
    List<Document> left = expected.parts();
    List<Document> right = actual.parts();
    while (!left.isEmpty() && left.size() == right.size()) {
      int first = 0;
      int last = left.size() - 1;
      while (first < last && left.get(first).sameText(right.get(first))) {
        before += left.get(first++).toString().length();
      }
      while (first < last && left.get(last).sameText(right.get(last))) {
        after += left.get(last--).toString().length();
      }
      if (first < last) {
        break;
      }
      left = left.get(first).parts();
      right = right.get(first).parts();
    }
    return new Diagnostic.Mismatch(
        new Diagnostic.Marked(expectedText, before, expectedText.length() - after),
        new Diagnostic.Marked(actualText, before, actualText.length() - after));
  }
}
