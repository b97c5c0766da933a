package ndprove.check;

import java.util.List;
import java.util.Locale;
import ndprove.syntax.source.Span;

/**
 * What {@code verify} found out about one property or hole.
 *
 * @param summary the rest of the verdict's line, such as a counterexample; it may be empty
 * @param details further lines, which are shown indented
 */
public record Verdict(Answer answer, String name, Span span, String summary, List<String> details) {
  /** Scripts read the labels. */
  public enum Answer {
    PROVED,
    /** Every case of a Curry property has been run and holds. The kernel has no proof. */
    COMPUTED,
    REFUTED,
    OPEN,
    UNSUPPORTED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Verdict {
    details = List.copyOf(details);
  }

  public Verdict answering(Answer other, String why, List<String> lines) {
    return new Verdict(other, name, span, why, lines);
  }

  public boolean holds() {
    return answer == Answer.PROVED || answer == Answer.COMPUTED;
  }
}
