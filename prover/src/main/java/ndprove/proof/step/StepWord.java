package ndprove.proof.step;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The proof steps that work on a goal. */
public enum StepWord {
  INTRO("[x y …]", "introduce the next explicit arguments; with no names, all of them"),
  EXACT("e", "close the goal with e"),
  REFINE("e", "use e, and make a goal of each ? in it"),
  APPLY("e", "use the function e, and make a goal of each argument that is left open"),
  REFL("", "prove an equation whose sides compute to the same"),
  NDREFL("", "prove x ∈ Val x"),
  LEFT("", "take the left branch of a choice, or the left side of ⊎"),
  RIGHT("", "take the right branch of a choice, or the right side of ⊎"),
  EXISTS("e", "give e as the witness"),
  SPLIT("", "prove both parts of a pair"),
  REWRITE("[←] e [| e…] [in h]", "replace the left side of the equation e by its right side"),
  INDUCTION(
      "x [as P | P…] [generalizing y…]", "one goal for each constructor, with the hypothesis ih"),
  CASES("e [as P | P…] [in eq]", "split on a variable or any expression"),
  HAVE("h [: T] [= e]", "state a local fact; without e, T becomes the first goal"),
  ASSUMPTION("", "close the goal by a hypothesis"),
  ABSURD("e", "close the goal by a proof of an empty type, such as tt ≡ ff"),
  NORMALIZE("", "show the goal computed"),
  UNFOLD("f… [in h]", "show the goal, or h, with the calls of f unfolded"),
  INVERT("h [as x …]", "take one layer off the hypothesis h, such as y ∈ f *$* t"),
  VIA("e", "prove y ∈ f *$* t or y ∈ f $* t through the value e of t"),
  EVERY("y m", "prove t satisfy p ≡ tt or always t ≡ tt for any y with m : y ∈ t"),
  SIMP("[←] e [| e…] [in h]", "rewrite with these equations until none applies, then try refl"),
  ARITH("", "close a goal that follows from the hypotheses by linear arithmetic on ℕ or ℤ"),
  CALC("a ≡ b ≡ …", "prove an equation by a chain, with a goal for each link"),
  CONSTRUCTOR("", "use the first constructor that fits the goal"),
  CONTRADICTION("", "close the goal by hypotheses that cannot hold"),
  REVERT("x…", "move x, and what depends on it, back into the goal"),
  GENERALIZE("e as x [in eq]", "replace e in the goal by a new variable x"),
  CLEAR("h…", "forget the hypothesis h"),
  SHOW("T", "restate the goal as T, which computes to the same"),
  SORRY("", "put the goal off; nothing that rests on it passes"),
  TRY("s", "the step s, or nothing if it fails"),
  REPEAT("s", "the step s until it fails"),
  ALL("s", "the step s on every goal");

  private final String arguments;
  private final String summary;

  StepWord(String arguments, String summary) {
    this.arguments = arguments;
    this.summary = summary;
  }

  public static @Nullable StepWord of(String word) {
    for (StepWord step : values()) {
      if (step.word().equals(word)) {
        return step;
      }
    }
    return null;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String usage() {
    return (word() + " " + arguments).strip();
  }

  public String summary() {
    return summary;
  }

  /** Whether an entry that also reads as an expression or a declaration is that, and no step. */
  public boolean yieldsToNames() {
    return compareTo(INVERT) >= 0;
  }

  /** Whether another step follows the word. */
  public boolean takesStep() {
    return this == TRY || this == REPEAT || this == ALL;
  }

  boolean takesNothing() {
    return arguments.isEmpty();
  }

  boolean mayStandAlone() {
    return takesNothing() || this == INTRO || this == EVERY;
  }
}
