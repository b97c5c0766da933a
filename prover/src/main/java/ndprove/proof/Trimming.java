package ndprove.proof;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ndprove.elab.context.Context;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;

/** Removes what steps write to be safe and a person would leave out. */
final class Trimming {
  private static final Pattern INFERRED_ARGUMENT = Pattern.compile(" \\{[^ {}()]+ = _\\}");
  private static final Pattern PASSED_ON =
      Pattern.compile("λ ([^ {}()]+) → ([^{}()→]+) \\1(?=\\)|$)");

  private Trimming() {}

  static String of(String text, Context context) {
    String trimmed = INFERRED_ARGUMENT.matcher(text).replaceAll("");
    trimmed =
        PASSED_ON.matcher(trimmed).replaceAll(match -> Matcher.quoteReplacement(match.group(2)));
    return dropParentheses(trimmed, context);
  }

  /** An application binds more tightly than any operator, so as an operand it needs none. */
  private static String dropParentheses(String text, Context context) {
    List<Token> tokens = Texts.tokens(text);
    for (int open = 0; open < tokens.size(); open++) {
      int end = Texts.endOfAtom(tokens, open);
      if (tokens.get(open).kind() == TokenKind.OPEN_PARENTHESIS && end - open > 2) {
        String inner = text.substring(tokens.get(open).end(), tokens.get(end - 1).start());
        boolean isOperand = separates(tokens, open - 1, context) && separates(tokens, end, context);
        if (Texts.atom(inner).equals(inner)
            || (isOperand && Texts.head(inner, context).equals(inner))) {
          return dropParentheses(
              text.substring(0, tokens.get(open).start())
                  + inner
                  + text.substring(tokens.get(end - 1).end()),
              context);
        }
      }
    }
    return text;
  }

  private static boolean separates(List<Token> tokens, int index, Context context) {
    return index < 0
        || index == tokens.size()
        || !context.scope().operatorsWith(tokens.get(index).text()).isEmpty();
  }
}
