package ndprove.elab.state;

/**
 * What the {@code OPTIONS} of a file change in the checking of its declarations.
 *
 * @param eta whether a record has η unless it says otherwise
 * @param axiomK whether a match may drop an equation whose sides are the same
 */
public record ModuleOptions(
    int terminationDepth, boolean eta, boolean axiomK, InstanceOptions instances) {
  public static final ModuleOptions DEFAULT =
      new ModuleOptions(1, true, true, InstanceOptions.DEFAULT);

  public ModuleOptions withTerminationDepth(int depth) {
    return new ModuleOptions(depth, eta, axiomK, instances);
  }

  public ModuleOptions withoutEta() {
    return new ModuleOptions(terminationDepth, false, axiomK, instances);
  }

  public ModuleOptions withAxiomK(boolean allowed) {
    return new ModuleOptions(terminationDepth, eta, allowed, instances);
  }

  public ModuleOptions withInstances(InstanceOptions changed) {
    return new ModuleOptions(terminationDepth, eta, axiomK, changed);
  }
}
