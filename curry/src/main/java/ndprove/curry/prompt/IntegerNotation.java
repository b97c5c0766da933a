package ndprove.curry.prompt;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.proof.expression.ExpressionRewriter;
import ndprove.proof.step.StepWord;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Curry's way of writing integers, for goals about a translation: {@code 3}, {@code -1}, {@code +}
 * and {@code <=} for {@code pos 3}, {@code negsuc 0}, {@code +ℤ} and {@code ≤ℤ}. A proof keeps the
 * prelude's names, so that Agda can read it.
 */
public final class IntegerNotation {
  private static final String MODULE = "curry.int";

  /** Curry's word for each of the prelude's. The first two are also words for ℕ. */
  private static final Map<String, String> OPERATORS =
      Map.of("+ℤ", "+", "*ℤ", "*", "≤ℤ", "<=", "=ℤ", "==");

  private static final Set<String> NATURAL_TAKERS = Set.of("pos", "negsuc", "suc");
  private static final Pattern NEGATIVE = Pattern.compile("-[1-9][0-9]*");

  /** Enough for every mixture of ℕ and ℤ among five tokens. */
  private static final int MOST_READINGS = 32;

  private final Context context;

  private IntegerNotation(Context context) {
    this.context = context;
  }

  /** Null where the translation's integers are not in scope. */
  public static @Nullable IntegerNotation in(Context context) {
    IntegerNotation notation = new IntegerNotation(context);
    return notation.isOurs("pos") && notation.isOurs("_+ℤ_") ? notation : null;
  }

  private boolean isOurs(String name) {
    List<Entry> meanings = context.scope().lookup(name);
    return meanings.size() == 1
        && context.local(name) == null
        && Origin.of(meanings.get(0).constant()).module().equals(MODULE);
  }

  /** How a printed term is shown in a context. */
  public static UnaryOperator<Expression> respelling(Context context) {
    IntegerNotation notation = in(context);
    return notation == null ? UnaryOperator.identity() : notation::shown;
  }

  private Expression shown(Expression term) {
    return new ExpressionRewriter() {
      @Override
      public Expression rewrite(Expression part) {
        return part instanceof Expression.Application call ? respelt(parts(call)) : parts(part);
      }
    }.rewrite(term);
  }

  /** The arguments have been respelt already. */
  private Expression respelt(Expression call) {
    if (!(call.head() instanceof Expression.Name head) || !isOurs(head.text())) {
      return call;
    }
    List<Argument> arguments = call.arguments();
    Expression last = arguments.get(arguments.size() - 1).expression();
    boolean isZero = last instanceof Expression.Name name && name.text().equals("zero");
    if (arguments.size() == 1
        && (isZero ? Trees.number(BigInteger.ZERO) : last) instanceof Expression.Literal literal) {
      BigInteger number = literal.number();
      if (head.text().equals("pos")) {
        return literal;
      } else if (head.text().equals("negsuc")) {
        return Trees.name(number.not().toString());
      } else if (head.text().equals("-ℤ_") && number.signum() > 0) {
        return Trees.name(number.negate().toString());
      }
    }
    // A sum of numerals of either sign computes to this difference of naturals.
    if (head.base().equals("_⊖_")
        && arguments.size() == 2
        && arguments.get(0).expression() instanceof Expression.Literal first
        && last instanceof Expression.Literal second) {
      return Trees.name(first.number().subtract(second.number()).toString());
    }
    if (head.text().equals("-ℤ_")) {
      return context.means("-") ? call : Trees.apply(renamed(head, "-_"), arguments);
    }
    if (head.text().equals("_+ℤ_")
        && arguments.size() == 2
        && last.head() instanceof Expression.Name negation
        && negation.text().equals("-_")) {
      Expression taken = last.arguments().get(0).expression();
      // Typed again, `x - y * z` negates y alone.
      boolean isProduct =
          taken.head() instanceof Expression.Name inner && inner.text().startsWith("_");
      return Trees.call(
          renamed(head, "_-_"),
          arguments.get(0).expression(),
          isProduct ? Trees.parenthesised(taken) : taken);
    }
    String word = OPERATORS.get(head.text().replace("_", ""));
    return word == null ? call : Trees.apply(renamed(head, "_" + word + "_"), arguments);
  }

  private static Expression renamed(Expression.Name operator, String name) {
    Notation notation = operator.notation();
    return Trees.name(name, notation == null ? null : Notation.of(name, notation.fixity()));
  }

  /**
   * The Agda texts that a typed one may stand for, the likeliest first: with every numeral and
   * operator as it stands, with each of them on ℤ, and then the mixtures.
   */
  public List<String> readings(String text) {
    List<Token> tokens = Lexer.tokens(text);
    Map<Token, String> certain = new HashMap<>();
    Map<Token, String> possible = new LinkedHashMap<>();
    for (int index = 1; index <= tokens.size(); index++) {
      Token token = tokens.get(index - 1);
      String other = onIntegers(token, index < 2 ? null : tokens.get(index - 2));
      if (other != null) {
        boolean hasMeaning = token.kind() == TokenKind.NUMBER || context.means(token.text());
        (hasMeaning ? possible : certain).put(token, other);
      }
    }
    List<Token> doubtful = List.copyOf(possible.keySet());
    Set<String> readings = new LinkedHashSet<>();
    for (long mask = 0;
        readings.size() < MOST_READINGS && mask >> Math.min(doubtful.size(), Long.SIZE - 2) == 0;
        mask++) {
      for (boolean inverted : List.of(false, true)) {
        Map<Token, String> chosen = new HashMap<>(certain);
        for (int index = 0; index < doubtful.size(); index++) {
          if (BigInteger.valueOf(mask).testBit(index) != inverted) {
            chosen.put(doubtful.get(index), possible.get(doubtful.get(index)));
          }
        }
        readings.add(replaced(text, tokens, chosen));
      }
    }
    return List.copyOf(readings);
  }

  private @Nullable String onIntegers(Token token, @Nullable Token before) {
    String word = token.text();
    if (token.kind() == TokenKind.NUMBER) {
      return before != null && NATURAL_TAKERS.contains(before.text()) ? null : "(pos " + word + ")";
    } else if (NEGATIVE.matcher(word).matches()) {
      return "(negsuc " + new BigInteger(word).not() + ")";
    } else if (word.equals("-")) {
      return before != null && endsOperand(before) ? "+ℤ -ℤ" : "-ℤ";
    }
    for (Map.Entry<String, String> operator : OPERATORS.entrySet()) {
      if (word.equals(operator.getValue()) || word.equals("_" + operator.getValue() + "_")) {
        return word.replace(operator.getValue(), operator.getKey());
      }
    }
    return null;
  }

  private boolean endsOperand(Token token) {
    String word = token.text();
    return switch (token.kind()) {
      case NUMBER, SIGNED_OR_FRACTION, CLOSE_PARENTHESIS, CLOSE_BRACE, UNDERSCORE, HOLE -> true;
      case NAME ->
          !OPERATORS.containsValue(word)
              && !word.equals("-")
              && context.scope().operatorsWith(word).isEmpty()
              && (StepWord.of(word) == null || context.local(word) != null);
      default -> false;
    };
  }

  private static String replaced(String text, List<Token> tokens, Map<Token, String> chosen) {
    StringBuilder result = new StringBuilder(text);
    for (int index = tokens.size() - 1; index >= 0; index--) {
      Token token = tokens.get(index);
      String other = chosen.get(token);
      if (other != null) {
        result.replace(token.start(), token.end(), other);
      }
    }
    return result.toString();
  }
}
