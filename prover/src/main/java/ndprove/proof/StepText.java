package ndprove.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ndprove.elab.error.Suggestions;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.token.Words;
import org.jspecify.annotations.Nullable;

/** The text of one step, and the ways to cut it into its parts. */
record StepText(StepWord word, Span whole, Span rest) {
  static StepText of(Span span) {
    List<Token> tokens = Texts.tokens(span.text());
    StepWord word = tokens.isEmpty() ? null : StepWord.of(tokens.get(0).text());
    if (word == null) {
      List<String> words = Arrays.stream(StepWord.values()).map(StepWord::word).toList();
      String given = tokens.isEmpty() ? "" : tokens.get(0).text();
      throw new DiagnosticException(
          Diagnostic.error(ErrorKind.TACTIC, span, "`" + given + "` is not a proof step")
              .withDetails(Suggestions.of(given, words)));
    }
    StepText text =
        new StepText(
            word,
            trim(span),
            trim(new Span(span.source(), span.start() + tokens.get(0).end(), span.end())));
    if (word.takesNothing() != (tokens.size() == 1) && word != StepWord.INTRO) {
      throw text.misuse();
    }
    return text;
  }

  private static Span trim(Span span) {
    List<Token> tokens = Texts.tokens(span.text());
    return tokens.isEmpty()
        ? new Span(span.source(), span.end(), span.end())
        : new Span(
            span.source(),
            span.start() + tokens.get(0).start(),
            span.start() + tokens.get(tokens.size() - 1).end());
  }

  DiagnosticException misuse() {
    return new DiagnosticException(ErrorKind.PARSE, whole, "this step is written: " + word.usage());
  }

  DiagnosticException failure(String message, String... details) {
    return new DiagnosticException(ErrorKind.TACTIC, whole, message, details);
  }

  DiagnosticException failure(String message, List<String> details) {
    return failure(message, details.toArray(String[]::new));
  }

  /** What stands before a separator, and what after it if there is one. */
  record Cut(Span before, @Nullable Span after) {}

  /** Cuts at the first separator outside brackets, other than at the very start. */
  Cut cut(Span span, String separator) {
    int lets = 0;
    for (Token token : Texts.topLevel(Texts.tokens(span.text()))) {
      lets += token.kind() == TokenKind.LET ? 1 : 0;
      if (token.text().equals(separator) && token.start() > 0 && lets == 0) {
        Span after = trim(new Span(span.source(), span.start() + token.end(), span.end()));
        if (after.start() == after.end()) {
          throw misuse();
        }
        return new Cut(
            trim(new Span(span.source(), span.start(), span.start() + token.start())), after);
      }
      lets -= token.kind() == TokenKind.IN && lets > 0 ? 1 : 0;
    }
    return new Cut(span, null);
  }

  /** The parts between bars; none for a part of the step that is left out. */
  List<Span> alternatives(@Nullable Span span) {
    List<Span> parts = new ArrayList<>();
    for (Span rest = span; rest != null; ) {
      Cut cut = cut(rest, "|");
      parts.add(cut.before());
      rest = cut.after();
    }
    return parts;
  }

  /** A part that must be a list of names. */
  List<String> names(@Nullable Span span) {
    List<String> names = new ArrayList<>();
    for (Token token : span == null ? List.<Token>of() : Texts.tokens(span.text())) {
      if (token.kind() != TokenKind.UNDERSCORE
          && (token.kind() != TokenKind.NAME || !Words.isName(token.text()))) {
        throw misuse();
      }
      names.add(token.text());
    }
    return names;
  }

  /** A part that must be one name, if it is there at all. */
  @Nullable String name(@Nullable Span span) {
    List<String> names = names(span);
    if (names.size() > 1) {
      throw misuse();
    }
    return names.isEmpty() ? null : names.get(0);
  }
}
