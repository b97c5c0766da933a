package ndprove.proof.clause;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import ndprove.elab.scope.Scope;
import ndprove.proof.tree.LocalLemma;
import ndprove.proof.tree.ProofNode;
import ndprove.proof.tree.ProofTree;
import ndprove.syntax.tree.Declaration;

/**
 * Takes the scaffolding out of a finished proof. A change is kept only if the proof still holds, so
 * none has to be right in general. The changes of one kind are tried together, and halved only when
 * that fails, so a long proof is checked a few times and not once for each step.
 *
 * @param holds whether declarations elaborate and pass the kernel, without a warning
 */
public record Polishing(Scope scope, Predicate<List<Declaration>> holds) {
  /** A proof with some changes made. It asks of each possible change whether to make it. */
  private interface Variants<K> {
    List<Declaration> with(Predicate<K> chosen);
  }

  public List<Declaration> polish(ProofTree tree, LocalLemma theorem) {
    // A `with` of a fact can go only once the fact's own name has gone.
    List<Declaration> proof =
        best(
            chosen -> new ClauseAssembler(tree, scope, chosen).definition(theorem),
            (ProofNode node) -> node instanceof ProofNode.WithSplit);
    Trimming trimming = new Trimming(scope);
    Set<String> helpers = tree.lemmasOfHypotheses();
    proof =
        inEachClause(
            proof,
            clauses -> clauses.stream().map(one -> Trimming.withoutUnused(helpers, one)).toList());
    proof = inEachClause(proof, clauses -> trimming.patterns(trimming.recursiveCalls(clauses)));
    proof = inEachClause(proof, trimming::patterns);
    return inEachClause(proof, trimming::terms);
  }

  private List<Declaration> inEachClause(
      List<Declaration> proof, UnaryOperator<List<Declaration.Clause>> change) {
    return this.<List<Declaration.Clause>>best(
        chosen -> changed(proof, change, chosen), clauses -> false);
  }

  /** Offers each clause, together with its with-clauses, to the change. */
  private static List<Declaration> changed(
      List<Declaration> declarations,
      UnaryOperator<List<Declaration.Clause>> change,
      Predicate<List<Declaration.Clause>> chosen) {
    List<Declaration> result = new ArrayList<>();
    for (int index = 0; index < declarations.size(); ) {
      if (!(declarations.get(index) instanceof Declaration.Clause)) {
        result.add(declarations.get(index++));
        continue;
      }
      List<Declaration.Clause> original = new ArrayList<>();
      while (index < declarations.size()
          && declarations.get(index) instanceof Declaration.Clause clause
          && (original.isEmpty() || !clause.withPatterns().isEmpty())) {
        original.add(clause);
        index++;
      }
      List<Declaration.Clause> clauses =
          original.stream()
              .map(clause -> Trimming.inWhere(clause, where -> changed(where, change, chosen)))
              .toList();
      List<Declaration.Clause> better = change.apply(clauses);
      result.addAll(!better.equals(clauses) && chosen.test(original) ? better : clauses);
    }
    return result;
  }

  /** Changes are tried from the end of the proof to its start, and those that {@code wait} last. */
  private <K> List<Declaration> best(Variants<K> variants, Predicate<K> wait) {
    Set<K> possible = new LinkedHashSet<>();
    variants.with(
        change -> {
          possible.add(change);
          return true;
        });
    List<K> changes = new ArrayList<>(possible);
    Collections.reverse(changes);
    changes.sort(Comparator.comparing(wait::test));
    Set<K> kept = new HashSet<>();
    keep(changes, variants, kept);
    return variants.with(kept::contains);
  }

  private <K> void keep(List<K> changes, Variants<K> variants, Set<K> kept) {
    if (kept.addAll(changes) && !holds.test(variants.with(kept::contains))) {
      changes.forEach(kept::remove);
      if (changes.size() > 1) {
        keep(changes.subList(0, changes.size() / 2), variants, kept);
        keep(changes.subList(changes.size() / 2, changes.size()), variants, kept);
      }
    }
  }
}
