package ndprove.search.auto.clause;

/** How much a clause leaves to the checker. A shorter style does not always check. */
public enum ClauseStyle {
  /** As the next, and equations and paths are matched where that solves their variables. */
  MATCHING,

  /** With {@code with} and {@code rewrite}, which act on every occurrence, in hypotheses too. */
  ABSTRACTING,

  /** One term that says where each rewriting step acts. */
  EXPLICIT;

  /** In nodes. Nobody reads a larger proof, and each refusal of it takes long. */
  private static final int LARGEST_TO_SHORTEN = 5000;

  public static ClauseStyle firstFor(LemmaClause clause) {
    return clause.proof().size() > LARGEST_TO_SHORTEN ? EXPLICIT : MATCHING;
  }

  /** The style to try if this one is refused. */
  public ClauseStyle plainer() {
    return this == MATCHING ? ABSTRACTING : EXPLICIT;
  }
}
