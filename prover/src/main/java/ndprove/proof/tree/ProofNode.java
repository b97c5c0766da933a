package ndprove.proof.tree;

import java.util.List;
import java.util.stream.Stream;
import ndprove.kernel.Binder;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * What a step has put in the place of a goal. {@link Filling}, {@link Where} and {@link Hiding} fit
 * any goal; the others change the goal's clause, so that goal must be a whole right-hand side.
 */
public sealed interface ProofNode {
  /** The goals right below this node, whether they are still open or not. */
  List<GoalId> goals();

  /** A term with a hole for each of the goals. */
  record Filling(Expression term, List<GoalId> goals) implements ProofNode {}

  /** A lemma in the {@code where} of the goal's clause, for a filling or a {@code with} to use. */
  record Where(LocalLemma lemma, ProofNode use) implements ProofNode {
    @Override
    public List<GoalId> goals() {
      return Stream.concat(Stream.of(lemma.body()), use.goals().stream()).toList();
    }
  }

  /** Lemmas that come with their clauses, for the {@code where} of the goal's clause. */
  record Declared(List<Declaration> lemmas, Filling use) implements ProofNode {
    @Override
    public List<GoalId> goals() {
      return use.goals();
    }
  }

  /** A lemma in the {@code where} that is a hypothesis of the rest, under this name. */
  record StatedFact(String name, LocalLemma lemma, GoalId rest) implements ProofNode {
    @Override
    public List<GoalId> goals() {
      return List.of(lemma.body(), rest);
    }
  }

  /** The same for {@code alias = value}, which has no signature and no goal of its own. */
  record NamedFact(String name, String alias, Expression value, GoalId rest) implements ProofNode {
    @Override
    public List<GoalId> goals() {
      return List.of(rest);
    }
  }

  /**
   * These names are no hypotheses of the rest. Unless {@code cleared}, a term may still use them.
   */
  record Hiding(List<String> names, boolean cleared, GoalId rest) implements ProofNode {
    @Override
    public List<GoalId> goals() {
      return List.of(rest);
    }
  }

  /** Further patterns, each a variable. */
  record Parameters(List<Binder> variables, GoalId rest) implements ProofNode {
    @Override
    public List<GoalId> goals() {
      return List.of(rest);
    }
  }

  record Rewritten(Expression equation, GoalId rest) implements ProofNode {
    @Override
    public List<GoalId> goals() {
      return List.of(rest);
    }
  }

  /** One clause for each branch, whose one pattern takes the place of the variable. */
  record PatternSplit(String variable, List<Alternative> branches) implements ProofNode {
    @Override
    public List<GoalId> goals() {
      return Alternative.goalsOf(branches);
    }
  }

  /** {@code with e | e in equation}. Each branch has a pattern for each scrutinee. */
  record WithSplit(
      List<Expression> scrutinees, @Nullable String equation, List<Alternative> branches)
      implements ProofNode {
    /** A {@code with} whose one branch only names the values. */
    public static WithSplit naming(List<String> names, List<? extends Expression> values) {
      List<Expression> patterns = names.stream().<Expression>map(Trees::name).toList();
      return new WithSplit(
          List.copyOf(values), null, List.of(new Alternative(patterns, names, GoalId.fresh())));
    }

    @Override
    public List<GoalId> goals() {
      return Alternative.goalsOf(branches);
    }
  }

  /** Patterns with the variables that they bind from left to right. An absurd one has no goal. */
  record Alternative(List<Expression> patterns, List<String> names, @Nullable GoalId goal) {
    public static Alternative of(Expression pattern, List<String> names) {
      return new Alternative(List.of(pattern), names, GoalId.fresh());
    }

    private static List<GoalId> goalsOf(List<Alternative> branches) {
      return branches.stream().flatMap(branch -> Stream.ofNullable(branch.goal())).toList();
    }
  }
}
