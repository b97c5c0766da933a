package ndprove.syntax.operator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.syntax.parse.TokenCursor;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** Says why a sequence has no reading, or more than one. */
final class OperatorErrors {
  private static final int LONGEST = 60;

  private OperatorErrors() {}

  static DiagnosticException noReading(Span span, OperatorGrammar grammar) {
    List<String> details = new ArrayList<>();
    details.add(cause(grammar));
    describe(grammar, details);
    return TokenCursor.error(
        span,
        "the operators in `" + excerpt(span.text()) + "` do not fit together",
        details.toArray(String[]::new));
  }

  static DiagnosticException ambiguous(
      Span span, List<Expression> readings, OperatorGrammar grammar) {
    List<String> details = new ArrayList<>();
    for (Expression reading : readings) {
      details.add(
          (details.isEmpty() ? "It could be  " : "or           ") + SourcePrinter.print(reading));
    }
    details.add("Add parentheses to say which.");
    describe(grammar, details);
    return TokenCursor.error(
        span,
        "`" + excerpt(span.text()) + "` can be read in more than one way",
        details.toArray(String[]::new));
  }

  static DiagnosticException needsParentheses(Span span) {
    return TokenCursor.error(
        span, "an argument with an operator needs parentheses: (" + excerpt(span.text()) + ")");
  }

  private static String cause(OperatorGrammar grammar) {
    List<OperatorWord> words = grammar.words();
    Set<String> usableWords = new HashSet<>();
    for (Notation notation : grammar.usable()) {
      usableWords.addAll(notation.words());
    }
    for (int position = 0; position < words.size(); position++) {
      String text = words.get(position).text();
      for (Notation notation : grammar.incomplete()) {
        if (!grammar.isOperand(position)
            && !usableWords.contains(text)
            && notation.words().contains(text)) {
          return "`"
              + text
              + "` is a part of "
              + notation.name()
              + ", whose other parts are missing.";
        }
      }
    }
    Notation previous = null;
    for (int position = 0; position < words.size(); position++) {
      List<OperatorRule> rules = grammar.rulesAt(position);
      if (!rules.isEmpty() && !grammar.isOperand(position)) {
        Notation notation = rules.get(0).notation();
        String cause = causeAt(previous, notation, position, words.size());
        if (cause != null) {
          return cause;
        }
        previous = notation.opensRight() ? notation : previous;
      }
    }
    return "Check that each operator has its operands, and add parentheses to group them.";
  }

  private static @Nullable String causeAt(
      @Nullable Notation previous, Notation notation, int position, int length) {
    if (position == 0 && notation.opensLeft()) {
      return notation.name() + " has no left operand.";
    }
    if (position == length - 1 && notation.opensRight()) {
      return notation.name() + " has no right operand.";
    }
    if (previous == null) {
      return null;
    }
    Fixity before = previous.fixity();
    Fixity after = notation.fixity();
    if (!notation.opensLeft()) {
      return notation.opensRight() && after.level() < before.level()
          ? notation.name()
              + " binds less tightly than "
              + previous.name()
              + ", so put it in parentheses."
          : null;
    }
    if (before.level() != after.level()
        || (before.equals(after) && after.associativity() != Fixity.Associativity.NONE)) {
      return null;
    }
    String clash =
        previous.equals(notation)
            ? notation.name() + " is not associative"
            : previous.name() + " and " + notation.name() + " have the same level";
    return clash + ": add parentheses, or declare a fixity with infixl or infixr.";
  }

  private static void describe(OperatorGrammar grammar, List<String> details) {
    for (Notation notation : grammar.usable()) {
      if (notation.opensLeft() || notation.opensRight()) {
        String origin = notation.fixity().equals(Fixity.DEFAULT) ? " (the default)" : "";
        details.add("  " + notation.name() + " is " + notation.fixity() + origin);
      }
    }
  }

  private static String excerpt(String text) {
    String line = String.join(" ", text.lines().map(String::strip).toList());
    return line.codePointCount(0, line.length()) <= LONGEST
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "…";
  }
}
