package ndprove.search.auto;

import java.util.List;

/** What a search came to. */
public sealed interface Answer {
  /** A proof that the caller's check has accepted. */
  record Proved(Solution solution) implements Answer {}

  /** No proof; the details show where the search was stuck. */
  record Open(String reason, List<String> details) implements Answer {}

  /** The goal is not of a kind that the search takes on. */
  record Unsupported(String reason) implements Answer {}
}
