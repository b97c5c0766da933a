package ndprove.elab.state;

/**
 * What the {@code OPTIONS} of a file change in the checking of its declarations.
 *
 * @param eta whether a record has η unless it says otherwise
 */
public record ModuleOptions(int terminationDepth, boolean eta) {
  public static final ModuleOptions DEFAULT = new ModuleOptions(1, true);
}
