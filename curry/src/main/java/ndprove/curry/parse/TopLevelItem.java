package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/**
 * One declaration or expression of a text, as far as its tokens tell. It need not parse.
 *
 * @param defines what it is about; a later item about the same takes its place at the prompt
 * @param mentions every name in it
 */
public record TopLevelItem(Kind kind, Span span, List<String> defines, Set<String> mentions) {
  /** A signature without rules may also be meant as an expression with a type. */
  public enum Kind {
    HEADER,
    IMPORT,
    SIGNATURE,
    /** A rule whose arguments are variables and that has no guard, so that it covers all cases. */
    TOTAL_RULE,
    RULE,
    /** A type, a class, an instance or a fixity. */
    OTHER_DECLARATION,
    EXPRESSION
  }

  private static final Set<String> TYPE_WORDS = Set.of("data", "newtype", "type", "class");
  private static final Set<String> FIXITY_WORDS = Set.of("infix", "infixl", "infixr");

  /** After one of these, an {@code =} belongs to an inner block. */
  private static final Set<String> INNER_WORDS = Set.of("let", "case", "fcase", "do", "where");

  private static final Set<String> DANGLING =
      Set.of(
          "=", "|", "->", "=>", "::", "<-", "if", "then", "else", "in", "let", "of", "do", "where");

  /** Throws a {@link DiagnosticException} for text that has no Curry tokens. */
  public static List<TopLevelItem> in(SourceFile source) {
    List<CurryToken> tokens = CurryLexer.tokens(source);
    int end = tokens.size() - 1;
    List<TopLevelItem> items = new ArrayList<>();
    for (int start = 0; start < end; ) {
      CurryToken first = tokens.get(start);
      int next = start + 1;
      while (next < end
          && (first.is("module")
              ? !tokens.get(next - 1).is("where")
              : !tokens.get(next).startsLine() || tokens.get(next).column() > first.column())) {
        next++;
      }
      items.add(of(tokens.subList(start, next)));
      start = next;
    }
    return items;
  }

  /** Whether the text stops in the middle of a phrase. */
  public static boolean dangles(SourceFile source) {
    List<CurryToken> tokens = CurryLexer.tokens(source);
    if (tokens.size() == 1) {
      return false;
    }
    CurryToken last = tokens.get(tokens.size() - 2);
    return tokens.stream().mapToInt(TopLevelItem::nesting).sum() > 0
        || last.kind() == CurryToken.Kind.OPERATOR
        || DANGLING.stream().anyMatch(last::is);
  }

  /** The variables of a closing {@code where x, y free}, and none if there is no such thing. */
  public static List<Span> freeVariablesOf(SourceFile expression) {
    List<CurryToken> tokens = CurryLexer.tokens(expression);
    int index = tokens.size() - 2;
    List<Span> variables = new ArrayList<>();
    if (index < 0 || !tokens.get(index).is("free")) {
      return variables;
    }
    do {
      index -= 2;
      if (index < 0) {
        return List.of();
      }
      variables.add(0, tokens.get(index + 1).span());
    } while (tokens.get(index).is(","));
    return tokens.get(index).is("where") ? variables : List.of();
  }

  public boolean isRule() {
    return kind == Kind.RULE || kind == Kind.TOTAL_RULE;
  }

  private static TopLevelItem of(List<CurryToken> tokens) {
    CurryToken first = tokens.get(0);
    Span span = first.span().to(tokens.get(tokens.size() - 1).span());
    Set<String> mentions = Set.copyOf(tokens.stream().map(CurryToken::text).toList());
    if (first.is("module")) {
      return new TopLevelItem(Kind.HEADER, span, List.of(), mentions);
    } else if (first.is("import")) {
      return new TopLevelItem(Kind.IMPORT, span, List.of(joined(tokens)), mentions);
    }
    List<String> declared = declaredBy(tokens);
    if (!declared.isEmpty()) {
      return new TopLevelItem(Kind.OTHER_DECLARATION, span, declared, mentions);
    }
    int depth = 0;
    for (int index = 0; index < tokens.size(); index++) {
      CurryToken token = tokens.get(index);
      depth += nesting(token);
      if (depth == 0 && INNER_WORDS.stream().anyMatch(token::is)) {
        break;
      } else if (depth > 0 || index == 0) {
        continue;
      }
      List<CurryToken> left = tokens.subList(0, index);
      if (token.is("::") && !namesIn(left).isEmpty()) {
        return new TopLevelItem(Kind.SIGNATURE, span, namesIn(left), mentions);
      } else if (token.is("=") || token.is("|") || token.is("external")) {
        boolean total =
            !token.is("|")
                && left.stream()
                    .allMatch(each -> each.kind() == CurryToken.Kind.VARIABLE || each.is("_"));
        return new TopLevelItem(
            total ? Kind.TOTAL_RULE : Kind.RULE, span, List.of(definedBy(left)), mentions);
      }
    }
    return new TopLevelItem(Kind.EXPRESSION, span, List.of(), mentions);
  }

  private static List<String> declaredBy(List<CurryToken> tokens) {
    CurryToken first = tokens.get(0);
    if (FIXITY_WORDS.stream().anyMatch(first::is)) {
      return tokens.stream()
          .skip(1)
          .filter(
              token ->
                  token.kind() == CurryToken.Kind.OPERATOR
                      || token.kind() == CurryToken.Kind.VARIABLE)
          .map(token -> "the fixity of " + token.text())
          .toList();
    }
    List<CurryToken> head =
        tokens.stream().takeWhile(token -> !token.is("where") && !token.is("=")).toList();
    for (int index = 0; index < head.size(); index++) {
      if (head.get(index).is("=>")) {
        head = head.subList(index, head.size());
      }
    }
    if (head.size() < 2) {
      return List.of();
    } else if (first.is("instance")) {
      return List.of("instance " + joined(head.subList(1, head.size())));
    }
    return TYPE_WORDS.stream().anyMatch(first::is) ? List.of(head.get(1).text()) : List.of();
  }

  /** The names of {@code f, (+++)}, and none if the tokens are anything else. */
  private static List<String> namesIn(List<CurryToken> tokens) {
    List<CurryToken> bare =
        tokens.stream().filter(token -> !token.is("(") && !token.is(")")).toList();
    List<String> names = new ArrayList<>();
    for (int index = 0; index < bare.size(); index++) {
      CurryToken token = bare.get(index);
      boolean isName =
          token.kind() == CurryToken.Kind.VARIABLE || token.kind() == CurryToken.Kind.OPERATOR;
      if (index % 2 == 0 ? !isName : !token.is(",")) {
        return List.of();
      } else if (isName) {
        names.add(token.text());
      }
    }
    return names;
  }

  /** The operator between the patterns, or else the name before them. */
  private static String definedBy(List<CurryToken> left) {
    int depth = 0;
    for (int index = 0; index < left.size(); index++) {
      CurryToken token = left.get(index);
      depth += nesting(token);
      boolean infix =
          token.kind() == CurryToken.Kind.OPERATOR
              ? !token.text().startsWith(":")
              : token.kind() == CurryToken.Kind.VARIABLE
                  && index > 0
                  && left.get(index - 1).is("`")
                  && index + 1 < left.size()
                  && left.get(index + 1).is("`");
      if (depth == 0 && infix) {
        return token.text();
      }
    }
    return left.size() > 1 && left.get(0).is("(")
        ? definedBy(left.subList(1, left.size()))
        : left.get(0).text();
  }

  private static String joined(List<CurryToken> tokens) {
    return String.join(" ", tokens.stream().map(token -> token.span().text()).toList());
  }

  private static int nesting(CurryToken token) {
    if (token.is("(") || token.is("[") || token.is("{")) {
      return 1;
    }
    return token.is(")") || token.is("]") || token.is("}") ? -1 : 0;
  }
}
