package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import org.jspecify.annotations.Nullable;

/** Puts the values of a {@code with} that only names them back where the names are used. */
final class Inlining {
  private Inlining() {}

  /** The clause without its {@code with}, or null if that does more than name values. */
  static @Nullable ProofClause of(ProofClause clause) {
    String scrutinees = clause.scrutinees();
    if (scrutinees == null || clause.branches().size() != 1) {
      return null;
    }
    ProofClause branch = clause.branches().get(0);
    int column = clause.withPatterns().size();
    List<String> names = branch.withPatterns().subList(column, branch.withPatterns().size());
    List<String> values = splitAtBars(scrutinees);
    if (!names.stream()
            .allMatch(
                name -> Texts.names(name).equals(List.of(name)) && Texts.tokens(name).size() == 1)
        || (!clause.where().isEmpty()
            && (branch.scrutinees() != null || !branch.rewrites().isEmpty()))) {
      return null;
    }
    ProofClause merged = branch.mapDown(inner -> withoutColumns(inner, column, names.size()));
    for (int index = 0; index < names.size(); index++) {
      merged = substitute(merged, names.get(index), values.get(index));
    }
    List<String> rewrites = new ArrayList<>(clause.rewrites());
    rewrites.addAll(merged.rewrites());
    List<Lemma> where = new ArrayList<>(clause.where());
    where.addAll(merged.where());
    // A variable that the new name had pushed aside is needed again by the value.
    boolean onlyFreed = branch.patterns().equals(clause.freeing(names).patterns());
    return (onlyFreed ? merged.withLeft(clause.patterns(), clause.withPatterns()) : merged)
        .withRewrites(rewrites)
        .withWhere(where);
  }

  private static List<String> splitAtBars(String text) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (Token token : Texts.topLevel(Texts.tokens(text))) {
      if (token.kind() == TokenKind.BAR) {
        parts.add(text.substring(start, token.start()).strip());
        start = token.end();
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  private static ProofClause withoutColumns(ProofClause clause, int first, int count) {
    List<String> kept = new ArrayList<>(clause.withPatterns());
    kept.subList(first, first + count).clear();
    return clause.withLeft(clause.patterns(), kept);
  }

  private static ProofClause substitute(ProofClause clause, String name, String value) {
    if (clause.words().contains(name)) {
      return clause;
    }
    UnaryOperator<String> change = text -> substitute(text, name, value);
    List<Lemma> where = new ArrayList<>();
    for (Lemma local : clause.where()) {
      where.add(
          new Lemma(
              local.name(),
              change.apply(local.type()),
              local.clauses().stream().map(inner -> substitute(inner, name, value)).toList()));
    }
    ProofClause changed =
        clause.withRewrites(clause.rewrites().stream().map(change).toList()).withWhere(where);
    if (clause.scrutinees() != null) {
      String scrutinees =
          String.join(" | ", splitAtBars(clause.scrutinees()).stream().map(change).toList());
      return changed.branching(
          scrutinees,
          clause.branches().stream().map(branch -> substitute(branch, name, value)).toList());
    }
    return clause.right() == null ? changed : changed.withRight(change.apply(clause.right()));
  }

  /** Where the name heads an application, the value takes over its arguments. */
  private static String substitute(String original, String name, String value) {
    List<Token> tokens = Texts.tokens(original);
    String text = original;
    for (int index = tokens.size() - 1; index >= 0; index--) {
      if (tokens.get(index).kind() == TokenKind.NAME && tokens.get(index).text().equals(name)) {
        List<String> arguments = new ArrayList<>();
        int end = index + 1;
        while (end < tokens.size()
            && Texts.nesting(tokens.get(end)) >= 0
            && !tokens.get(end).kind().isKeyword()) {
          int next = Texts.endOfAtom(tokens, end);
          arguments.add(text.substring(tokens.get(end).start(), tokens.get(next - 1).end()));
          end = next;
        }
        boolean heads = Texts.standsAlone(tokens, index, end);
        String replacement = heads ? apply(value, arguments) : Texts.atom(value);
        String before = text.substring(0, tokens.get(index).start());
        text = before + replacement + text.substring(tokens.get(heads ? end - 1 : index).end());
        tokens = Texts.tokens(text);
      }
    }
    return text;
  }

  private static String apply(String function, List<String> arguments) {
    List<Token> tokens = Texts.tokens(function);
    int arrow = 2;
    while (arrow < tokens.size() && tokens.get(arrow).kind() == TokenKind.NAME) {
      arrow++;
    }
    int count = arrow - 2;
    if (tokens.size() > arrow
        && tokens.get(1).kind() == TokenKind.LAMBDA
        && tokens.get(arrow).kind() == TokenKind.ARROW
        && count <= arguments.size()) {
      List<String> parameters = tokens.subList(2, arrow).stream().map(Token::text).toList();
      String body = function.substring(tokens.get(arrow).end(), function.length() - 1).strip();
      String reduced =
          Texts.replace(
              body,
              name -> parameters.contains(name) ? arguments.get(parameters.indexOf(name)) : null);
      return (reduced + " " + String.join(" ", arguments.subList(count, arguments.size()))).strip();
    }
    return (function + " " + String.join(" ", arguments)).strip();
  }
}
