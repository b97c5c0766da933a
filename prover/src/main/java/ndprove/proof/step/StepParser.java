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
    String first = tokens.isEmpty() ? "" : tokens.get(0).text();
    StepWord word = StepWord.of(first);
    if (word == null) {
      List<String> words = Arrays.stream(StepWord.values()).map(StepWord::word).toList();
      throw new DiagnosticException(
          Diagnostic.error(ErrorKind.TACTIC, text, "`" + first + "` is not a proof step")
              .withDetails(Suggestions.of(first, words)));
    }
    StepParser parser = new StepParser(word, text);
    if (word.takesNothing() != (tokens.size() == 1) && word != StepWord.INTRO) {
      throw parser.misuse();
    }
    return parser.step(tokens.subList(1, tokens.size()));
  }

  /** The tokens without comments, at offsets from the start of the span. */
  public static List<Token> tokensOf(Span text) {
    return Lexer.tokens(text.text()).stream()
        .filter(token -> token.kind() != TokenKind.COMMENT && token.kind() != TokenKind.END)
        .toList();
  }

  private ProofStep step(List<Token> rest) {
    return switch (word) {
      case INTRO -> new ProofStep.Intro(names(rest));
      case EXACT -> new ProofStep.Exact(expression(rest));
      case REFINE -> new ProofStep.Refine(expression(rest));
      case APPLY -> new ProofStep.ApplyTerm(expression(rest));
      case EXISTS -> new ProofStep.Witness(expression(rest));
      case ABSURD -> new ProofStep.AbsurdTerm(expression(rest));
      case REFL, NDREFL -> new ProofStep.Reflexivity(word);
      case LEFT, RIGHT -> new ProofStep.Side(word);
      case SPLIT -> new ProofStep.SplitPair();
      case ASSUMPTION -> new ProofStep.ByAssumption();
      case NORMALIZE -> new ProofStep.Normalize();
      case UNFOLD -> unfold(rest);
      case HAVE -> have(rest);
      case REWRITE -> {
        Cut placed = cut(rest, "in");
        yield new ProofStep.RewriteBy(alternatives(placed.before()), name(placed.after()));
      }
      case CASES -> {
        Cut named = cut(rest, "in");
        Cut split = cut(named.before(), "as");
        yield new ProofStep.CasesOn(
            expression(split.before()), alternatives(split.after()), name(named.after()));
      }
      case INDUCTION -> {
        Cut general = cut(rest, "generalizing");
        Cut split = cut(general.before(), "as");
        yield new ProofStep.InductionOn(
            expression(split.before()), alternatives(split.after()), names(general.after()));
      }
    };
  }

  private ProofStep have(List<Token> rest) {
    String name = name(rest.subList(0, 1));
    TokenKind separator = rest.size() > 2 ? rest.get(1).kind() : TokenKind.END;
    if (name == null || (separator != TokenKind.COLON && separator != TokenKind.EQUALS)) {
      throw misuse();
    }
    return new ProofStep.Have(
        name, separator == TokenKind.COLON, expression(rest.subList(2, rest.size())));
  }

  private ProofStep unfold(List<Token> rest) {
    return new ProofStep.Unfold(
        rest.stream()
            .filter(token -> token.kind() == TokenKind.NAME)
            .map(token -> new Expression.Name(spanOf(List.of(token)), token.text()))
            .toList());
  }

  /** What stands before a separator and after it; nothing is after one that is not there. */
  private record Cut(List<Token> before, List<Token> after) {}

  /** Cuts at the first separator outside brackets and lets, other than at the very start. */
  private Cut cut(List<Token> tokens, String separator) {
    int depth = 0;
    int lets = 0;
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (depth == 0 && lets == 0 && index > 0 && token.text().equals(separator)) {
        if (index + 1 == tokens.size()) {
          throw misuse();
        }
        return new Cut(tokens.subList(0, index), tokens.subList(index + 1, tokens.size()));
      }
      switch (token.kind()) {
        case OPEN_PARENTHESIS, OPEN_BRACE -> depth++;
        case CLOSE_PARENTHESIS, CLOSE_BRACE -> depth--;
        case LET -> lets += depth == 0 ? 1 : 0;
        case IN -> lets -= depth == 0 && lets > 0 ? 1 : 0;
        default -> {}
      }
    }
    return new Cut(tokens, List.of());
  }

  private List<Expression> alternatives(List<Token> tokens) {
    List<Expression> parts = new ArrayList<>();
    for (List<Token> rest = tokens; !rest.isEmpty(); ) {
      Cut cut = cut(rest, "|");
      parts.add(expression(cut.before()));
      rest = cut.after();
    }
    return parts;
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
    return Parser.expression(spanOf(tokens));
  }

  private Span spanOf(List<Token> tokens) {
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
