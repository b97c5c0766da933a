package ndprove.search.auto.clause;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/**
 * A clause as it will stand in the text, under the patterns of its lemma or of its {@code with}.
 *
 * @param refinement the patterns that take the place of variables of the left side
 */
public record WithClause(Map<Local, Form> refinement, List<Step> steps, End end) {
  /** The pattern {@code ()}. */
  public static final Form ABSURD_PATTERN = Inference.of(Inference.Kind.EXCLUDED);

  /** {@code with pattern ← value in equation}, or without a pattern, {@code rewrite value}. */
  public record Step(@Nullable Form pattern, Form value, @Nullable Local equation) {
    Step(@Nullable Form pattern, Form value) {
      this(pattern, value, null);
    }
  }

  /** What follows the steps. */
  public sealed interface End {}

  /** A right side; null in a clause with an absurd pattern. */
  public record RightSide(@Nullable Form proof) implements End {}

  /** {@code with subject | subject in equation}, and the clauses below it. */
  public record Abstraction(List<Form> subjects, @Nullable Local equation, List<Arm> arms)
      implements End {}

  /** A pattern for each subject of a {@code with}, and the rest of its clause. */
  public record Arm(List<Form> patterns, WithClause clause) {}

  static WithClause of(End end) {
    return new WithClause(Map.of(), List.of(), end);
  }

  public static WithClause proving(Form proof) {
    return of(new RightSide(proof));
  }

  static WithClause refuting(Local hypothesis) {
    return new WithClause(Map.of(hypothesis, ABSURD_PATTERN), List.of(), new RightSide(null));
  }

  boolean isAbsurd() {
    return end instanceof RightSide right && right.proof() == null;
  }

  /** This clause under a pattern, which takes over what it says of the pattern's variables. */
  Arm under(Form pattern, List<Local> variables) {
    Map<Local, Form> inner = new LinkedHashMap<>(refinement);
    inner.keySet().retainAll(variables);
    Map<Local, Form> outer = new LinkedHashMap<>(refinement);
    variables.forEach(outer::remove);
    return new Arm(List.of(Forms.substitute(pattern, inner)), new WithClause(outer, steps, end));
  }

  /** With a pattern in the place of a variable of the left side. */
  WithClause refining(Local variable, Form pattern) {
    Map<Local, Form> more = new LinkedHashMap<>(refinement);
    more.put(variable, pattern);
    return new WithClause(more, steps, end);
  }

  /** An absurd clause needs no step. */
  WithClause after(Step first) {
    return isAbsurd()
        ? this
        : new WithClause(refinement, Stream.concat(Stream.of(first), steps.stream()).toList(), end);
  }

  /** Whether this clause or one below it puts a pattern in the place of the variable. */
  boolean refines(Local variable) {
    return refinement.containsKey(variable)
        || (end instanceof Abstraction with
            && with.arms().stream().anyMatch(arm -> arm.clause().refines(variable)));
  }

  /** The terms of this clause and of those below it, in the order of the text. */
  public Stream<Form> terms() {
    Stream<Form> last =
        end instanceof Abstraction with
            ? Stream.concat(
                with.subjects().stream(), with.arms().stream().flatMap(arm -> arm.clause().terms()))
            : Stream.ofNullable(((RightSide) end).proof());
    return Stream.concat(steps.stream().map(Step::value), last);
  }

  /** With a change to each of those terms. */
  WithClause map(UnaryOperator<Form> change) {
    List<Step> changed =
        steps.stream()
            .map(step -> new Step(step.pattern(), change.apply(step.value()), step.equation()))
            .toList();
    if (end instanceof Abstraction with) {
      List<Form> subjects = with.subjects().stream().map(change).toList();
      List<Arm> arms =
          with.arms().stream()
              .map(arm -> new Arm(arm.patterns(), arm.clause().map(change)))
              .toList();
      return new WithClause(refinement, changed, new Abstraction(subjects, with.equation(), arms));
    }
    Form proof = ((RightSide) end).proof();
    return new WithClause(
        refinement, changed, proof == null ? end : new RightSide(change.apply(proof)));
  }
}
