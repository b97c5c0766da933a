package ndprove.syntax.parse;

import java.util.List;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.source.UnsupportedFeatures;
import ndprove.syntax.token.PragmaScanner;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.ParsedDeclarations;

/**
 * Reads pragmas. Those for the compiler, for printing and for warnings are dropped, but only if
 * they have their proper form, so that a misplaced bracket cannot hide declarations in one.
 */
final class Pragmas {
  private Pragmas() {}

  static void read(Span pragma, List<Declaration> into) {
    List<Span> words = PragmaScanner.wordsOf(pragma);
    refuseStrayBracket(words);
    String kind = words.isEmpty() ? "" : words.get(0).text();
    switch (kind) {
      case "OPTIONS" -> into.add(Options.read(pragma, words.subList(1, words.size())));
      case "BUILTIN" -> into.add(builtin(pragma, words));
      case "FOREIGN" -> require(words.size() > 1, pragma, "FOREIGN BACKEND code");
      case "COMPILE" ->
          require(
              words.size() > 2
                  && words.stream().noneMatch(word -> word.text().equals(PragmaScanner.OPEN)),
              pragma,
              "COMPILE BACKEND name code");
      case "INLINE" -> {
        require(words.size() == 2, pragma, "INLINE name");
        into.add(
            new Declaration.Inline(pragma, new Expression.Name(words.get(1), words.get(1).text())));
      }
      case "NOINLINE", "STATIC" -> require(words.size() == 2, pragma, kind + " name");
      case "CATCHALL" -> require(isCatchAll(pragma), pragma, kind);
      case "DISPLAY" ->
          require(
              isEquation(words.subList(1, words.size())), pragma, "DISPLAY pattern = expression");
      case "WARNING_ON_USAGE" ->
          require(words.size() == 3 && isString(words.get(2)), pragma, kind + " name \"message\"");
      case "WARNING_ON_IMPORT" ->
          require(words.size() == 2 && isString(words.get(1)), pragma, kind + " \"message\"");
      case "TERMINATING", "NON_TERMINATING", "NO_TERMINATION_CHECK" ->
          throw turnsOff(pragma, "the pragma " + kind, "the termination check");
      case "NO_POSITIVITY_CHECK", "POLARITY" ->
          throw turnsOff(pragma, "the pragma " + kind, "the positivity check");
      case "NO_UNIVERSE_CHECK" ->
          throw turnsOff(pragma, "the pragma " + kind, "the universe check");
      case "NON_COVERING" -> throw turnsOff(pragma, "the pragma " + kind, "the coverage check");
      case "REWRITE", "INJECTIVE", "ETA" ->
          throw UnsupportedFeatures.error(pragma, kind + " pragmas");
      default -> throw TokenCursor.error(pragma, "there is no pragma named `" + kind + "`");
    }
  }

  static DiagnosticException turnsOff(Span span, String what, String check) {
    return new DiagnosticException(
        ErrorKind.UNSUPPORTED, span, what + " is not supported: it turns off " + check);
  }

  private static Declaration builtin(Span pragma, List<Span> words) {
    require(words.size() == 3, pragma, "BUILTIN KIND name");
    Span name = words.get(2);
    return new Declaration.Builtin(
        pragma, words.get(1).text(), new Expression.Name(name, name.text()));
  }

  static boolean isCatchAll(Span pragma) {
    List<Span> words = PragmaScanner.wordsOf(pragma);
    return words.size() == 1 && words.get(0).text().equals("CATCHALL");
  }

  private static void require(boolean wellFormed, Span pragma, String form) {
    if (!wellFormed) {
      throw TokenCursor.error(pragma, "expected {-# " + form + " #-}");
    }
  }

  // Whoever wrote `-}` or `x#-}` meant the pragma to end there, and the text after it to be
  // checked.
  private static void refuseStrayBracket(List<Span> words) {
    for (Span word : words) {
      if (word.text().contains("{-")) {
        return;
      }
      if (word.text().endsWith("-}")) {
        throw TokenCursor.error(
            word,
            "this does not close the pragma, which would take in the text after it",
            "Write #-} with a space before it.");
      }
    }
  }

  private static boolean isString(Span word) {
    return word.text().startsWith("\"");
  }

  // The equation is only for printing, so it may use features that are outside the language.
  private static boolean isEquation(List<Span> words) {
    String line = String.join(" ", words.stream().map(Span::text).toList());
    ParsedDeclarations parsed = Parser.declarations(new SourceFile("", line).whole());
    return parsed.declarations().size() == 1
        && parsed.diagnostics().stream().allMatch(error -> error.kind() == ErrorKind.UNSUPPORTED);
  }
}
