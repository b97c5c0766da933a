package ndprove.curry.parse;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** Follows {@code #if} and its kin as PAKCS 3.10 does. */
final class Conditionals {
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*#(\\w*)\\s*(.*?)\\s*");
  private static final Pattern DEFINED = Pattern.compile("(!?)defined\\(\\s*(\\w+)\\s*\\)");
  private static final Pattern COMPARISON = Pattern.compile("(\\w+)\\s*([<>]=?|[!=]=)\\s*(\\d+)");
  private static final Pattern DEFINITION = Pattern.compile("(\\w+)\\s+(\\d+)");
  private static final int PAKCS_VERSION = 310;

  /**
   * An open conditional.
   *
   * @param isSettled whether no later branch of it can be taken
   */
  private record Branch(Span start, boolean isTaken, boolean isSettled) {}

  private final Map<String, BigInteger> values =
      new HashMap<>(Map.of("__PAKCS__", BigInteger.valueOf(PAKCS_VERSION)));
  private final Deque<Branch> open = new ArrayDeque<>();

  private Conditionals() {}

  /** The text with blanks for the directives and the branches that are not taken. */
  static String select(String text, SourceFile source) {
    Conditionals state = new Conditionals();
    List<String> lines = new ArrayList<>();
    int offset = 0;
    for (String line : text.split("\n", -1)) {
      Matcher directive = DIRECTIVE.matcher(line);
      boolean isDirective = directive.matches();
      if (isDirective) {
        Span span = source.span(offset + line.indexOf('#'), offset + line.length());
        state.follow(directive.group(1), directive.group(2), span);
      }
      lines.add(isDirective || !state.isActive() ? " ".repeat(line.length()) : line);
      offset += line.length() + 1;
    }
    if (!state.open.isEmpty()) {
      throw error(state.open.element().start(), "this is never closed with #endif");
    }
    return String.join("\n", lines);
  }

  private boolean isActive() {
    return open.isEmpty() || open.element().isTaken();
  }

  private void follow(String word, String rest, Span span) {
    switch (word) {
      case "if" -> enter(span, holds(rest, span), !isActive());
      case "ifdef" -> enter(span, holds("defined(" + rest + ")", span), !isActive());
      case "ifndef" -> enter(span, holds("!defined(" + rest + ")", span), !isActive());
      case "elif" -> enter(span, holds(rest, span), leave(span).isSettled());
      case "else" -> enter(span, true, leave(span).isSettled());
      case "endif" -> leave(span);
      case "define" -> {
        Matcher definition = DEFINITION.matcher(rest);
        if (!definition.matches()) {
          throw error(span, "#define takes a name and a number");
        } else if (isActive()) {
          values.put(definition.group(1), new BigInteger(definition.group(2)));
        }
      }
      case "undef" -> values.keySet().removeIf(name -> isActive() && name.equals(rest));
      default -> throw error(span, "Curry has no such directive");
    }
  }

  private void enter(Span span, boolean condition, boolean isSettled) {
    open.push(new Branch(span, condition && !isSettled, condition || isSettled));
  }

  private Branch leave(Span span) {
    if (open.isEmpty()) {
      throw error(span, "this has no #if before it");
    }
    return open.pop();
  }

  private boolean holds(String condition, Span span) {
    Matcher defined = DEFINED.matcher(condition);
    Matcher comparison = COMPARISON.matcher(condition);
    if (defined.matches()) {
      return values.containsKey(defined.group(2)) == defined.group(1).isEmpty();
    } else if (!comparison.matches()) {
      throw error(span, "a condition is `defined(NAME)`, `!defined(NAME)`, or like `NAME >= 3`");
    }
    BigInteger value = values.getOrDefault(comparison.group(1), BigInteger.ZERO);
    int order = value.compareTo(new BigInteger(comparison.group(3)));
    String operator = comparison.group(2);
    return operator.equals("!=")
        ? order != 0
        : order == 0 ? operator.endsWith("=") : operator.startsWith(order < 0 ? "<" : ">");
  }

  private static DiagnosticException error(Span span, String message) {
    return new DiagnosticException(ErrorKind.PARSE, span, message);
  }
}
