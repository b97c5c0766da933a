package ndprove.proof.step;

import java.util.List;
import java.util.stream.Stream;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** A proof step as it was written. */
public sealed interface ProofStep {
  /** The terms and types in it; patterns, new names and the terms of inner steps are none. */
  default List<Expression> terms() {
    return List.of();
  }

  /** A step that is only its word. */
  record BareWord(StepWord word) implements ProofStep {}

  /** A word and then names, as in {@code revert x y}. */
  record WithNames(StepWord word, List<String> names) implements ProofStep {}

  /** {@code intro x {y} (a , b)}. Without patterns, it takes every argument. */
  record Intro(List<Argument> patterns) implements ProofStep {}

  /** A step that has one term. */
  sealed interface WithTerm extends ProofStep {
    Expression term();

    @Override
    default List<Expression> terms() {
      return List.of(term());
    }
  }

  /** A word and then a term, as in {@code exact e}. */
  record WordAndTerm(StepWord word, Expression term) implements WithTerm {}

  /** {@code cases term as p | p in equation}. */
  record CasesOn(Expression term, List<Expression> patterns, @Nullable String equation)
      implements WithTerm {}

  /** {@code induction term as p | p generalizing x y}. The term is a variable or a call. */
  record InductionOn(Expression term, List<Expression> patterns, List<String> generalised)
      implements WithTerm {}

  /** {@code induction on term generalizing x y}. */
  record InductionOnMeasure(Expression term, List<String> generalised) implements WithTerm {}

  /** {@code invert term as x y}. */
  record Invert(Expression term, List<String> names) implements WithTerm {}

  /** {@code generalize term as name in equation}. */
  record Generalize(Expression term, String name, @Nullable String equation) implements WithTerm {}

  /** A proof of an equation, to be used from right to left if it is {@code reversed}. */
  record Directed(Expression proof, boolean reversed) {}

  /** {@code rewrite e | ← e in hypothesis}, or the same after {@code simp}. */
  record RewriteBy(StepWord word, List<Directed> equations, @Nullable String hypothesis)
      implements ProofStep {
    @Override
    public List<Expression> terms() {
      return equations.stream().map(Directed::proof).toList();
    }
  }

  /** {@code calc a ≡ b ≡ c}. */
  record Calc(List<Expression> terms) implements ProofStep {}

  /** {@code have name : type = value}, with at least one of the two. */
  record Have(String name, @Nullable Expression type, @Nullable Expression value)
      implements ProofStep {
    @Override
    public List<Expression> terms() {
      return Stream.concat(Stream.ofNullable(type), Stream.ofNullable(value)).toList();
    }
  }

  /** {@code unfold f g in hypothesis}. */
  record Unfold(List<Expression.Name> functions, @Nullable String hypothesis)
      implements ProofStep {}

  /** A step inside another, with its text. */
  record Inner(Span text, ProofStep step) {}

  /** {@code first ; then}. */
  record Sequenced(Inner first, Inner then) implements ProofStep {}

  /** {@code try}, {@code repeat} or {@code all}, and then a step. */
  record Controlled(StepWord word, Inner inner) implements ProofStep {}
}
