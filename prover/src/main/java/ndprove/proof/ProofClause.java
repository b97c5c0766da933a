package ndprove.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A clause as text. It has a right-hand side, or a {@code with} and its branches, or neither if it
 * is absurd. A branch writes all its patterns out; they are shortened to {@code ...} in print.
 */
record ProofClause(
    String patterns,
    List<String> withPatterns,
    List<String> rewrites,
    @Nullable String right,
    @Nullable String scrutinees,
    List<ProofClause> branches,
    List<Lemma> where) {

  private static final int WIDTH = 72;

  static ProofClause of(String patterns, List<String> withPatterns, @Nullable String right) {
    return new ProofClause(patterns, withPatterns, List.of(), right, null, List.of(), List.of());
  }

  boolean holds(Pending goal) {
    return right != null && right.contains(goal.hole());
  }

  /** Whether the goal is the whole right-hand side, so that the clause itself can be changed. */
  boolean isJust(Pending goal) {
    return goal.hole().equals(right) && where.isEmpty();
  }

  /** The names in the patterns, those of constructors included. */
  List<String> words() {
    return Texts.names(patterns + " " + String.join(" ", withPatterns));
  }

  ProofClause withRight(@Nullable String other) {
    return new ProofClause(patterns, withPatterns, rewrites, other, scrutinees, branches, where);
  }

  ProofClause withWhere(List<Lemma> other) {
    return new ProofClause(patterns, withPatterns, rewrites, right, scrutinees, branches, other);
  }

  ProofClause withRewrites(List<String> other) {
    return new ProofClause(patterns, withPatterns, other, right, scrutinees, branches, where);
  }

  ProofClause withLeft(String otherPatterns, List<String> otherWithPatterns) {
    return new ProofClause(
        otherPatterns, otherWithPatterns, rewrites, right, scrutinees, branches, where);
  }

  ProofClause branching(String on, List<ProofClause> into) {
    return new ProofClause(patterns, withPatterns, rewrites, null, on, into, where);
  }

  ProofClause mapLeft(UnaryOperator<String> change) {
    return withLeft(change.apply(patterns), withPatterns.stream().map(change).toList());
  }

  /** Without the variables that these new names would clash with. */
  ProofClause freeing(Collection<String> names) {
    return mapLeft(text -> Texts.replace(text, name -> names.contains(name) ? "_" : null));
  }

  /** A clause under this one's {@code with}. */
  ProofClause branch(List<String> more, Collection<String> names, @Nullable String result) {
    ProofClause freed = freeing(names);
    List<String> all = new ArrayList<>(freed.withPatterns);
    all.addAll(more);
    return of(freed.patterns, all, result);
  }

  /** Changes this clause and every with-clause under it. */
  ProofClause mapDown(UnaryOperator<ProofClause> change) {
    ProofClause changed = change.apply(this);
    return changed.scrutinees == null
        ? changed
        : changed.branching(
            changed.scrutinees, branches.stream().map(branch -> branch.mapDown(change)).toList());
  }

  static List<ProofClause> edit(
      List<ProofClause> clauses,
      Predicate<ProofClause> wanted,
      Function<ProofClause, List<ProofClause>> change) {
    List<ProofClause> edited = new ArrayList<>();
    for (ProofClause clause : clauses) {
      if (wanted.test(clause)) {
        edited.addAll(change.apply(clause));
      } else {
        List<Lemma> where = new ArrayList<>();
        for (Lemma local : clause.where) {
          where.add(new Lemma(local.name(), local.type(), edit(local.clauses(), wanted, change)));
        }
        List<ProofClause> branches = edit(clause.branches, wanted, change);
        edited.add(
            new ProofClause(
                clause.patterns,
                clause.withPatterns,
                clause.rewrites,
                clause.right,
                clause.scrutinees,
                branches,
                where));
      }
    }
    return edited;
  }

  static void render(
      List<ProofClause> clauses,
      String name,
      @Nullable ProofClause parent,
      String indent,
      StringBuilder text) {
    // `...` stands for the latest clause with a `with`, which after a nested one is not the parent.
    ProofClause latest = parent;
    for (ProofClause clause : clauses) {
      text.append(indent).append(Texts.indented(clause.line(name, latest), indent)).append('\n');
      if (!clause.where.isEmpty()) {
        text.append(indent).append("  where\n");
        for (Lemma local : clause.where) {
          text.append(local.render(indent + "  "));
        }
      }
      render(clause.branches, name, clause, indent, text);
      latest = clause.scrutinees == null ? latest : null;
    }
  }

  private String line(String name, @Nullable ProofClause parent) {
    int inherited = parent == null ? 0 : parent.withPatterns.size();
    boolean repeats =
        parent != null
            && parent.patterns.equals(patterns)
            && parent.withPatterns.equals(withPatterns.subList(0, inherited));
    StringBuilder line = new StringBuilder(repeats ? "..." : (name + " " + patterns).strip());
    for (String pattern : withPatterns.subList(repeats ? inherited : 0, withPatterns.size())) {
      line.append(" | ").append(pattern);
    }
    if (!rewrites.isEmpty()) {
      line.append(" rewrite ").append(String.join(" | ", rewrites));
    }
    if (scrutinees != null) {
      line.append(" with ").append(scrutinees);
    }
    if (right == null) {
      return line.toString();
    }
    boolean fits =
        line.codePointCount(0, line.length()) + right.codePointCount(0, right.length()) <= WIDTH
            || right.indexOf('\n') >= 0
            || name.equals("_");
    return line + (fits ? " = " : " =\n    ") + right;
  }
}
