package ndprove.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.stream.Stream;
import ndprove.shell.Shell;

/**
 * Runs each command once in a scratch folder. The launcher notes which classes that loads, and puts
 * them in its class-data archive.
 */
public final class Rehearsal {
  private static final String MODULE =
      """
      open import basics
      open import nat-thms
      record Pair : Set where
        field first second : ℕ
      true : ∀ n → n + 0 ≡ n
      true zero = refl
      true (suc n) rewrite true n = let p = record { first = 1 ; second = 2 } in refl
      false : ∀ n → n + 1 ≡ n
      false n with n
      ... | zero = refl
      ... | suc m = ?
      """;

  private static final String TRANSCRIPT =
      """
      > :values Val 1 ?? Val 2
      > theorem t : (n : ℕ) → n + 0 ∈ Val n ?? Val 0
      > intro n
      > left
      > induction n as zero | suc m
      > ndrefl
      > cases m < 1
      > rewrite +0
      > ndrefl
      > rewrite +0
      > apply ndrefl
      > qed
      """;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("ndprove");
    try {
      String library = folder.resolve("library").toString();
      String module = Files.writeString(folder.resolve("sample.agda"), MODULE).toString();
      run("library", library);
      run("check", "--no-cache", library + "/examples", module);
      run("check", "--no-cache", "--format", "json", module);
      run("check", "--no-cache", "--format", "junit", module);
      run("replay", Files.writeString(folder.resolve("sample.ndt"), TRANSCRIPT).toString());
      Shell.rehearse(folder);
      MessageDigest.getInstance("SHA-256").digest();
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    Main.main(new String[] {"--version"});
  }

  private static void run(String... words) {
    Main.run(Streams.standard(), words);
  }
}
