package ndprove.search.auto.term;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A way to build a proof that is not the name of anything in the user's scope.
 *
 * @param subject the data type or constructor that the step is about
 * @param index the field of an injectivity step, or how many places a congruence has
 */
public record Inference(Kind kind, @Nullable Symbol subject, int index) implements Head {
  /** Each kind is described by the arguments that it takes. */
  public enum Kind {
    /** None. */
    REFLEXIVITY,
    /** A proof of an equation. */
    SYMMETRY,
    /** A proof of l ≡ r, a predicate P and a proof of P r. It proves P l. */
    REWRITE,
    /** A proof of l ≡ r, a predicate P and a proof of P l. It proves P r. */
    TRANSPORT,
    /** A proposition and a proof of it. The equation of each rewriting step has one. */
    ANNOTATION,
    /** A proof of something that is plainly empty. */
    ABSURDITY,
    /** A function, and an equation for each of its arguments. */
    CONGRUENCE,
    /** A proof that two uses of one constructor are equal. */
    INJECTIVITY,
    /** A value, then for each constructor a function of its fields and of an equation. */
    CASES,
    /** A proof, then for each constructor a function of its fields and an equation per index. */
    INVERSION,
    /** A pattern variable, then for each constructor a function of its fields. */
    SPLIT,
    /** None. It is the branch of a split that the indices rule out, and has no clause. */
    EXCLUDED,
    /**
     * A value in a pattern that the other patterns determine; without one, a term to be inferred.
     */
    FORCED,
    /** Equations that make the goal hold by computation. It can only be a whole lemma. */
    COMPUTATION
  }

  public static final Form REFLEXIVITY = Form.constant(new Inference(Kind.REFLEXIVITY, null, 0));

  public static Form of(Kind kind, Form... arguments) {
    return Form.of(new Inference(kind, null, 0), arguments);
  }

  public static Form about(Kind kind, Symbol subject, Form first, List<Form> branches) {
    return Form.of(new Inference(kind, subject, 0), first).apply(branches);
  }

  public static Form absurd(Form proof) {
    return of(Kind.ABSURDITY, proof);
  }

  public static Form symmetry(Form proof) {
    return is(proof, Kind.SYMMETRY) ? proof.argument(0) : of(Kind.SYMMETRY, proof);
  }

  /** The value that a pattern stands for. */
  public static Form unforced(Form pattern) {
    if (is(pattern, Kind.FORCED)) {
      return unforced(pattern.argument(0));
    }
    return pattern.count() == 0
        ? pattern
        : Form.of(pattern.head(), pattern.arguments().stream().map(Inference::unforced).toList());
  }

  /** The proof without the annotation at its top, if it has one. */
  public static Form bare(Form proof) {
    return is(proof, Kind.ANNOTATION) && proof.count() == 2 ? proof.argument(1) : proof;
  }

  public static boolean is(Form form, Kind kind) {
    return form.head() instanceof Inference inference && inference.kind == kind;
  }

  public Symbol requiredSubject() {
    return Objects.requireNonNull(subject);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Inference that
        && kind == that.kind
        && subject == that.subject
        && index == that.index;
  }

  @Override
  public int hashCode() {
    return 31 * kind.name().hashCode() + index;
  }
}
