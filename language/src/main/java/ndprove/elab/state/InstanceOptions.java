package ndprove.elab.state;

/**
 * What the {@code OPTIONS} of a file change in instance search.
 *
 * @param overlapping whether a candidate is dropped if its own instance arguments cannot be found
 * @param qualified whether an instance counts that is in scope only under a qualified name
 * @param depth how many instances may be nested
 */
public record InstanceOptions(boolean overlapping, boolean qualified, int depth) {
  /** Agda's own. */
  public static final InstanceOptions DEFAULT = new InstanceOptions(false, true, 500);

  private static final String DEPTH = "--instance-search-depth=";

  /** The options after this one, which may be about something else. */
  public InstanceOptions with(String option) {
    return switch (option) {
      case "--overlapping-instances" -> new InstanceOptions(true, qualified, depth);
      case "--no-overlapping-instances" -> new InstanceOptions(false, qualified, depth);
      case "--qualified-instances" -> new InstanceOptions(overlapping, true, depth);
      case "--no-qualified-instances" -> new InstanceOptions(overlapping, false, depth);
      default ->
          option.startsWith(DEPTH)
              ? new InstanceOptions(
                  overlapping, qualified, Integer.parseInt(option.substring(DEPTH.length())))
              : this;
    };
  }
}
