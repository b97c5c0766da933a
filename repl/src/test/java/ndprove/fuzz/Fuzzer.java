package ndprove.fuzz;

/** Jazzer's entry point; .ci/fuzz runs it. */
public final class Fuzzer {
  private static final Target TARGET = Target.named(System.getProperty("ndprove.fuzz", "source"));

  private Fuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    TARGET.run(input);
  }
}
