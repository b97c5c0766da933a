package ndprove.proof.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ndprove.elab.error.Suggestions;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Reads a step. It cuts the text at the step's own words, and leaves the rest to the parser. */
public final class StepParser {
  private final StepWord word;
  private final Span whole;

  private StepParser(StepWord word, Span whole) {
    this.word = word;
    this.whole = whole;
  }

  /** The step, or a {@link DiagnosticException}. */
  public static ProofStep parse(Span text) {
    List<Token> tokens = tokensOf(text);
    List<Integer> semicolons = outermost(tokens, ";");
    if (!semicolons.isEmpty()) {
      int last = semicolons.get(semicolons.size() - 1);
      return new ProofStep.Sequenced(
          inner(tokens.subList(0, last), text),
          inner(tokens.subList(last + 1, tokens.size()), text));
    }
    String first = tokens.isEmpty() ? "" : tokens.get(0).text();
    StepWord word = StepWord.of(first);
    if (first.equals("auto")) {
      throw new DiagnosticException(
          ErrorKind.TACTIC, text, "`auto` can only come last, as in `s ; auto` or `all try auto`");
    }
    if (word == null) {
      List<String> words = Arrays.stream(StepWord.values()).map(StepWord::word).toList();
      throw new DiagnosticException(
          Diagnostic.error(ErrorKind.TACTIC, text, "`" + first + "` is not a proof step")
              .withDetails(Suggestions.of(first, words)));
    }
    StepParser parser = new StepParser(word, text);
    if (tokens.size() == 1 ? !word.mayStandAlone() : word.takesNothing()) {
      throw parser.misuse();
    }
    return parser.step(tokens.subList(1, tokens.size()));
  }

  /** A step inside another, which may be in parentheses. */
  private static ProofStep.Inner inner(List<Token> tokens, Span whole) {
    if (tokens.isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          whole,
          "a step is missing; steps combine as in `s ; t` and `try (s ; t)`");
    }
    if (tokens.get(0).kind() == TokenKind.OPEN_PARENTHESIS
        && tokens.get(tokens.size() - 1).kind() == TokenKind.CLOSE_PARENTHESIS
        && outermost(tokens, ";").isEmpty()) {
      return inner(tokens.subList(1, tokens.size() - 1), whole);
    }
    Span text = spanOf(tokens, whole);
    return new ProofStep.Inner(text, parse(text));
  }

  /** The tokens without comments, at offsets from the start of the span. */
  public static List<Token> tokensOf(Span text) {
    return Lexer.tokens(text.text()).stream()
        .filter(token -> token.kind() != TokenKind.COMMENT && token.kind() != TokenKind.END)
        .toList();
  }

  private ProofStep step(List<Token> rest) {
    return switch (word) {
      case REFL,
          NDREFL,
          LEFT,
          RIGHT,
          SPLIT,
          ASSUMPTION,
          NORMALIZE,
          CONSTRUCTOR,
          CONTRADICTION,
          ARITH,
          SORRY ->
          new ProofStep.BareWord(word);
      case EXACT, REFINE, APPLY, EXISTS, ABSURD, VIA, SHOW ->
          new ProofStep.WordAndTerm(word, expression(rest));
      case EVERY, REVERT, CLEAR -> new ProofStep.WithNames(word, names(rest));
      case TRY, REPEAT, ALL -> new ProofStep.Controlled(word, inner(rest, whole));
      case INTRO -> new ProofStep.Intro(patterns(rest));
      case UNFOLD -> unfold(cut(rest, "in"));
      case HAVE -> have(rest);
      case INDUCTION -> induction(cut(rest, "generalizing"));
      case CALC -> calc(rest);
      case REWRITE, SIMP -> {
        Cut placed = cut(rest, "in");
        yield new ProofStep.RewriteBy(
            word,
            pieces(placed.before(), "|").stream().map(this::directed).toList(),
            name(placed.after()));
      }
      case INVERT -> {
        Cut named = cut(rest, "as");
        yield new ProofStep.Invert(expression(named.before()), names(named.after()));
      }
      case CASES -> {
        Cut named = cut(rest, "in");
        Cut split = cut(named.before(), "as");
        yield new ProofStep.CasesOn(
            expression(split.before()), alternatives(split.after()), name(named.after()));
      }
      case GENERALIZE -> {
        Cut remembered = cut(rest, "in");
        Cut named = cut(remembered.before(), "as");
        String name = name(named.after());
        if (name == null) {
          throw misuse();
        }
        yield new ProofStep.Generalize(expression(named.before()), name, name(remembered.after()));
      }
    };
  }

  /**
   * The parser has no entry for patterns side by side, so they are read as the word's arguments.
   */
  private List<Argument> patterns(List<Token> tokens) {
    if (tokens.isEmpty()) {
      return List.of();
    }
    if (!(Parser.expression(whole) instanceof Expression.Sequence sequence)) {
      throw misuse();
    }
    List<Argument> patterns = sequence.items().subList(1, sequence.items().size());
    for (Argument pattern : patterns) {
      if (pattern.expression() instanceof Expression.Name name
          && (!Words.isName(name.text()) || pattern.name() != null)) {
        throw misuse();
      }
    }
    return patterns;
  }

  private ProofStep induction(Cut general) {
    Cut split = cut(general.before(), "as");
    List<Token> subject = split.before();
    if (subject.size() == 1 || !subject.get(0).text().equals("on")) {
      return new ProofStep.InductionOn(
          expression(subject), alternatives(split.after()), names(general.after()));
    }
    if (!split.after().isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          whole,
          "this step is written: induction on e [generalizing y…]",
          "It makes no cases; `cases` can follow it.");
    }
    return new ProofStep.InductionOnMeasure(
        expression(subject.subList(1, subject.size())), names(general.after()));
  }

  private ProofStep calc(List<Token> rest) {
    List<Expression> terms = pieces(rest, "≡").stream().map(this::expression).toList();
    if (terms.size() < 2) {
      throw misuse();
    }
    return new ProofStep.Calc(terms);
  }

  private ProofStep.Directed directed(List<Token> tokens) {
    boolean reversed = tokens.size() > 1 && List.of("←", "<-").contains(tokens.get(0).text());
    return new ProofStep.Directed(
        expression(tokens.subList(reversed ? 1 : 0, tokens.size())), reversed);
  }

  private ProofStep have(List<Token> rest) {
    Cut defined = cut(rest, "=");
    Cut typed = cut(defined.before(), ":");
    String name = name(typed.before());
    if (name == null || rest.size() == 1) {
      throw misuse();
    }
    return new ProofStep.Have(
        name,
        typed.after().isEmpty() ? null : expression(typed.after()),
        defined.after().isEmpty() ? null : expression(defined.after()));
  }

  private ProofStep unfold(Cut placed) {
    return new ProofStep.Unfold(
        placed.before().stream()
            .filter(token -> token.kind() == TokenKind.NAME)
            .map(token -> new Expression.Name(spanOf(List.of(token), whole), token.text()))
            .toList(),
        name(placed.after()));
  }

  /** What stands before a separator and after it; nothing is after one that is not there. */
  private record Cut(List<Token> before, List<Token> after) {}

  /** Cuts at the first separator that belongs to the step, other than at the very start. */
  private Cut cut(List<Token> tokens, String separator) {
    for (int index : outermost(tokens, separator)) {
      if (index > 0 && index + 1 == tokens.size()) {
        throw misuse();
      }
      if (index > 0) {
        return new Cut(tokens.subList(0, index), tokens.subList(index + 1, tokens.size()));
      }
    }
    return new Cut(tokens, List.of());
  }

  /** Where a separator stands outside brackets and lets. A layout block keeps its semicolons. */
  private static List<Integer> outermost(List<Token> tokens, String separator) {
    List<Integer> found = new ArrayList<>();
    int depth = 0;
    int lets = 0;
    boolean inBlock = false;
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (depth == 0
          && lets == 0
          && token.text().equals(separator)
          && !(inBlock && token.kind() == TokenKind.SEMICOLON)) {
        found.add(index);
      }
      switch (token.kind()) {
        case OPEN_PARENTHESIS, OPEN_BRACE, OPEN_IDIOM -> depth++;
        case CLOSE_PARENTHESIS, CLOSE_BRACE, CLOSE_IDIOM -> depth--;
        case LET -> lets += depth == 0 ? 1 : 0;
        case IN -> lets -= depth == 0 && lets > 0 ? 1 : 0;
        case WHERE, DO -> inBlock |= depth == 0;
        default -> {}
      }
    }
    return found;
  }

  private List<List<Token>> pieces(List<Token> tokens, String separator) {
    List<List<Token>> pieces = new ArrayList<>();
    for (List<Token> rest = tokens; !rest.isEmpty(); ) {
      Cut cut = cut(rest, separator);
      pieces.add(cut.before());
      rest = cut.after();
    }
    return pieces;
  }

  private List<Expression> alternatives(List<Token> tokens) {
    return pieces(tokens, "|").stream().map(this::expression).toList();
  }

  private List<String> names(List<Token> tokens) {
    for (Token token : tokens) {
      if (token.kind() != TokenKind.UNDERSCORE
          && (token.kind() != TokenKind.NAME || !Words.isName(token.text()))) {
        throw misuse();
      }
    }
    return tokens.stream().map(Token::text).toList();
  }

  private @Nullable String name(List<Token> tokens) {
    if (tokens.size() > 1) {
      throw misuse();
    }
    return tokens.isEmpty() ? null : names(tokens).get(0);
  }

  private Expression expression(List<Token> tokens) {
    return Parser.expression(spanOf(tokens, whole));
  }

  private static Span spanOf(List<Token> tokens, Span whole) {
    return whole
        .source()
        .span(
            whole.start() + tokens.get(0).start(),
            whole.start() + tokens.get(tokens.size() - 1).end());
  }

  private DiagnosticException misuse() {
    return new DiagnosticException(ErrorKind.PARSE, whole, "this step is written: " + word.usage());
  }
}
