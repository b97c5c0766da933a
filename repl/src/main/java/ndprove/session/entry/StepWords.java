package ndprove.session.entry;

import java.util.ArrayList;
import java.util.List;
import ndprove.proof.step.StepWord;

/** The words that start an entry inside a proof. */
public final class StepWords {
  public static final List<String> ALL = all();

  private StepWords() {}

  public static boolean contains(String word) {
    return ALL.contains(word);
  }

  /** Whether another step follows the word. */
  static boolean takesStep(String word) {
    StepWord step = StepWord.of(word);
    return step != null && step.takesStep();
  }

  /** Whether a line that starts with the word is a step, whatever the word may name. */
  static boolean alwaysStarts(String word) {
    StepWord step = StepWord.of(word);
    return contains(word) && (step == null || !step.yieldsToNames());
  }

  private static List<String> all() {
    List<String> words = new ArrayList<>(List.of("auto", "refute", "undo", "abort", "qed"));
    for (StepWord step : StepWord.values()) {
      words.add(step.word());
    }
    return List.copyOf(words);
  }
}
