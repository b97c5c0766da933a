package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import ndprove.elab.Outcome;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;
import org.jspecify.annotations.Nullable;

/**
 * Takes the scaffolding out of a finished proof. Each change is kept only if the proof still
 * elaborates and passes the kernel, so none of them has to be right in general.
 */
final class Polishing {
  private final Setting setting;

  Polishing(Setting setting) {
    this.setting = setting;
  }

  Lemma polish(Lemma proof) {
    Lemma polished = everywhere(proof, place -> Inlining.of(place.clause()));
    polished = everywhere(polished, place -> dropRenamings(place.clause()));
    polished = everywhere(polished, place -> dropImplicits(place, true));
    polished = everywhere(polished, place -> dropImplicits(place, false));
    return everywhere(polished, place -> trim(place.clause()));
  }

  /** Drops {@code let h = h in}, which only made a hypothesis of a fact in the {@code where}. */
  private static ProofClause dropRenamings(ProofClause clause) {
    String right = clause.right();
    for (Lemma fact : clause.where()) {
      String renaming = "let " + fact.name() + " = " + fact.name() + " in ";
      right = right == null ? null : right.replace(renaming, "");
    }
    return clause.withRight(right);
  }

  private ProofClause trim(ProofClause clause) {
    UnaryOperator<String> trim = text -> Trimming.of(text, setting.topLevel().context());
    ProofClause trimmed =
        clause.right() == null ? clause : clause.withRight(trim.apply(clause.right()));
    return clause.scrutinees() != null
        ? trimmed
        : trimmed.withLeft(clause.patterns(), clause.withPatterns().stream().map(trim).toList());
  }

  // From the last clause to the first, so that a change never moves a clause that is still to come.
  private Lemma everywhere(Lemma proof, Function<Lemma.Place, @Nullable ProofClause> change) {
    Lemma current = proof;
    for (int index = proof.places().size() - 1; index >= 0; index--) {
      Lemma.Place place = current.places().get(index);
      ProofClause changed = change.apply(place);
      if (changed != null && !changed.equals(place.clause())) {
        Lemma candidate = current.edit(place.clause(), List.of(changed));
        current = holds(candidate) ? candidate : current;
      }
    }
    return current;
  }

  private boolean holds(Lemma candidate) {
    try {
      Outcome outcome = setting.elaborate(candidate);
      return outcome.isComplete() && outcome.diagnostics().isEmpty();
    } catch (DiagnosticException unreadable) {
      return false;
    }
  }

  /**
   * Drops {@code {x}} from the recursive calls if {@code inCalls}, and from the patterns wherever
   * nothing else mentions x.
   */
  private static @Nullable ProofClause dropImplicits(Lemma.Place place, boolean inCalls) {
    if (place.path().size() > 1) {
      return null;
    }
    ProofClause clause = place.clause();
    if (inCalls) {
      clause =
          inExpressions(clause, text -> dropImplicits(text, name -> true, place.lemma().name()));
    }
    StringBuilder uses = new StringBuilder();
    inExpressions(
        clause,
        text -> {
          uses.append(' ').append(text);
          return text;
        });
    List<String> used = Texts.names(uses.toString());
    return clause.mapDown(
        inner -> inner.mapLeft(text -> dropImplicits(text, name -> !used.contains(name), null)));
  }

  private static ProofClause inExpressions(ProofClause clause, UnaryOperator<String> change) {
    return clause.mapDown(
        inner -> {
          List<Lemma> where = new ArrayList<>();
          for (Lemma local : inner.where()) {
            where.add(
                new Lemma(
                    local.name(),
                    change.apply(local.type()),
                    local.clauses().stream().map(one -> inExpressions(one, change)).toList()));
          }
          ProofClause changed =
              inner.withRewrites(inner.rewrites().stream().map(change).toList()).withWhere(where);
          if (inner.scrutinees() != null) {
            return changed.branching(change.apply(inner.scrutinees()), inner.branches());
          }
          return inner.right() == null ? changed : changed.withRight(change.apply(inner.right()));
        });
  }

  /** Drops idle names in braces from the end of each run of them, or of those after one word. */
  private static String dropImplicits(String text, Predicate<String> idle, @Nullable String after) {
    List<Token> tokens = Texts.tokens(text);
    StringBuilder result = new StringBuilder(text);
    for (int index = tokens.size() - 3; index >= 0; index--) {
      boolean lastOfRun =
          index + 3 == tokens.size() || tokens.get(index + 3).kind() != TokenKind.OPEN_BRACE;
      if (isBraced(tokens, index) && lastOfRun) {
        int first = index;
        while (isBraced(tokens, first - 3)) {
          first -= 3;
        }
        boolean wanted = after == null || (first > 0 && tokens.get(first - 1).text().equals(after));
        for (int at = index;
            wanted && at >= first && idle.test(tokens.get(at + 1).text());
            at -= 3) {
          result.delete(at == 0 ? 0 : tokens.get(at - 1).end(), tokens.get(at + 2).end());
        }
      }
    }
    return result.toString().equals(text) ? text : result.toString().strip();
  }

  private static boolean isBraced(List<Token> tokens, int index) {
    return index >= 0
        && tokens.get(index).kind() == TokenKind.OPEN_BRACE
        && (tokens.get(index + 1).kind() == TokenKind.NAME
            || tokens.get(index + 1).kind() == TokenKind.UNDERSCORE)
        && tokens.get(index + 2).kind() == TokenKind.CLOSE_BRACE;
  }
}
