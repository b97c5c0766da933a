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

  private static List<String> all() {
    List<String> words = new ArrayList<>(List.of("auto", "refute", "undo", "abort", "qed"));
    for (StepWord step : StepWord.values()) {
      words.add(step.word());
    }
    return List.copyOf(words);
  }
}
