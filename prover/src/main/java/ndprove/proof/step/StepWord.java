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
  REWRITE("e [| e…] [in h]", "replace the left side of the equation e by its right side"),
  INDUCTION(
      "x [as P | P…] [generalizing y…]", "one goal for each constructor, with the hypothesis ih"),
  CASES("e [as P | P…] [in eq]", "split on a variable or any expression"),
  HAVE("h : T  or  have h = e", "state a local fact; the first form makes T the first goal"),
  ASSUMPTION("", "close the goal by a hypothesis"),
  ABSURD("e", "close the goal by a proof of an empty type, such as tt ≡ ff"),
  NORMALIZE("", "show the goal computed"),
  UNFOLD("f…", "show the goal with the calls of f unfolded");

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

  boolean takesNothing() {
    return arguments.isEmpty();
  }
}
