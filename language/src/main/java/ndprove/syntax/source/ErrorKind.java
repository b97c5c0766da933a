package ndprove.syntax.source;

import java.util.Locale;

/** What a diagnostic is about. Scripts read the labels. */
public enum ErrorKind {
  PARSE,
  SCOPE,
  TYPE,
  COVERAGE,
  TERMINATION,
  POSITIVITY,
  UNIVERSE,
  UNSOLVED,
  BUILTIN,
  POSTULATE,
  UNSUPPORTED,
  TACTIC,
  REPLAY,
  LIMIT,
  INTERNAL;

  /** The word between the brackets of {@code error[…]}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
