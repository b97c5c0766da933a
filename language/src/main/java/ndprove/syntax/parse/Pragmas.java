package ndprove.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.source.UnsupportedFeatures;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Reads pragmas, dropping those that have no bearing on checking. */
final class Pragmas {
  private Pragmas() {}

  static void read(Span pragma, List<Declaration> into) {
    List<Span> words = wordsOf(pragma);
    String kind = words.isEmpty() ? "" : words.get(0).text();
    switch (kind) {
      case "OPTIONS" -> into.add(Options.read(pragma, words.subList(1, words.size())));
      case "BUILTIN" -> into.add(builtin(pragma, words));
      case "COMPILE",
          "FOREIGN",
          "INLINE",
          "NOINLINE",
          "STATIC",
          "DISPLAY",
          "CATCHALL",
          "WARNING_ON_USAGE",
          "WARNING_ON_IMPORT" -> {}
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
    if (words.size() != 3) {
      throw TokenCursor.error(pragma, "expected {-# BUILTIN KIND name #-}");
    }
    Span name = words.get(2);
    return new Declaration.Builtin(
        pragma, words.get(1).text(), new Expression.Name(name, name.text()));
  }

  private static List<Span> wordsOf(Span pragma) {
    String text = pragma.source().text();
    List<Span> words = new ArrayList<>();
    int end = pragma.end() - "#-}".length();
    int start = pragma.start() + "{-#".length();
    for (int at = start; at <= end; at++) {
      if (at == end || Words.isBlank(text.charAt(at))) {
        if (at > start) {
          words.add(pragma.source().span(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }
}
