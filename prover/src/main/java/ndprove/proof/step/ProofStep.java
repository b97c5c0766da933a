package ndprove.proof.step;

import java.util.List;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** A proof step as it was written. */
public sealed interface ProofStep {
  /** The terms and types in it; patterns and new names are none. */
  default List<Expression> terms() {
    return List.of();
  }

  /** {@code intro x y}. Without names, it takes every argument. */
  record Intro(List<String> names) implements ProofStep {}

  /** A step that has one term. */
  sealed interface WithTerm extends ProofStep {
    Expression term();

    @Override
    default List<Expression> terms() {
      return List.of(term());
    }
  }

  record Exact(Expression term) implements WithTerm {}

  record Refine(Expression term) implements WithTerm {}

  record ApplyTerm(Expression term) implements WithTerm {}

  record Witness(Expression term) implements WithTerm {}

  record AbsurdTerm(Expression term) implements WithTerm {}

  /** {@code refl} or {@code ndrefl}. */
  record Reflexivity(StepWord word) implements ProofStep {}

  /** {@code left} or {@code right}. */
  record Side(StepWord word) implements ProofStep {}

  record SplitPair() implements ProofStep {}

  record ByAssumption() implements ProofStep {}

  record Normalize() implements ProofStep {}

  /** {@code rewrite e | e in hypothesis}. */
  record RewriteBy(List<Expression> terms, @Nullable String hypothesis) implements ProofStep {}

  /** {@code cases term as p | p in equation}. */
  record CasesOn(Expression term, List<Expression> patterns, @Nullable String equation)
      implements WithTerm {}

  /** {@code induction term as p | p generalizing x y}. */
  record InductionOn(Expression term, List<Expression> patterns, List<String> generalised)
      implements WithTerm {}

  /** {@code have name : term} if it is {@code stated}, and otherwise {@code have name = term}. */
  record Have(String name, boolean stated, Expression term) implements WithTerm {}

  /** {@code unfold f g}. */
  record Unfold(List<Expression.Name> functions) implements ProofStep {}
}
