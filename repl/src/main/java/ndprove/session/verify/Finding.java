package ndprove.session.verify;

import java.util.List;
import ndprove.syntax.Span;

/**
 * What became of one hole.
 *
 * @param name the definition that it is in, with a number if that has several holes
 * @param place the hole in the text as it was given
 * @param summary the counterexample, or why there is no verdict; empty for a proof
 */
public record Finding(Kind kind, String name, Span place, String summary, List<String> details) {
  /** The verdict. */
  public enum Kind {
    PROVED,
    REFUTED,
    OPEN,
    UNSUPPORTED
  }
}
