package ndprove.session.entry;

import java.util.List;

/** The words that start a proof step. */
public final class StepWords {
  public static final List<String> ALL =
      List.of(
          "intro",
          "exact",
          "refine",
          "apply",
          "refl",
          "ndrefl",
          "left",
          "right",
          "exists",
          "split",
          "rewrite",
          "induction",
          "cases",
          "have",
          "assumption",
          "absurd",
          "normalize",
          "unfold",
          "auto",
          "refute",
          "undo",
          "abort",
          "qed");

  private StepWords() {}

  public static boolean contains(String word) {
    return ALL.contains(word);
  }
}
