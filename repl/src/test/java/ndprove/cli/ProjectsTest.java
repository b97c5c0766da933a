package ndprove.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ndprove.limit.Worker;
import ndprove.load.Cache;
import ndprove.load.Loader;
import ndprove.load.library.InstalledLibraries;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Literate files, and projects that an .agda-lib file describes. */
class ProjectsTest {
  private static final String FIRST = "module Notes where\nopen import basics\n";
  private static final String SECOND = "sum : (n : ℕ) → n + 0 + 0 ≡ n\nsum n = %s\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /**
   * Two blocks of code, with prose around them that is no Agda, and a block that is not checked.
   */
  private static String literate(String extension, String proof) {
    String second = SECOND.formatted(proof);
    return switch (extension) {
      case ".lagda.md" ->
          "# 𝔹 {-\n```agda\n%s```\n```text\nwrong\n```\n```\n%s```\nEnd.\n"
              .formatted(FIRST, second);
      case ".lagda.rst" ->
          "𝔹 {- ::\n\n%s\n.. note::\n\n  wrong\n\n::\n\n%s\nEnd.\n"
              .formatted(FIRST.indent(2), second.indent(2));
      case ".lagda.org" ->
          "* 𝔹 {-\n#+BEGIN_SRC agda2\n%s#+END_SRC\nwrong\n#+begin_src agda2\n%s#+end_src\nEnd.\n"
              .formatted(FIRST, second);
      default ->
          "𝔹 {-\n\\begin{code}\n%s\\end{code}\n%% \\begin{code}\nwrong\n\\begin{code}[hide]\n%s\\end{code}\nEnd.\n"
              .formatted(FIRST, second);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {".lagda.md", ".lagda.tex", ".lagda.rst", ".lagda.org", ".lagda"})
  void anErrorIsPlacedInTheFileAndAProofIsWrittenAmongItsProse(String extension)
      throws IOException {
    String wrong = literate(extension, "unknown");
    Path file = write("Notes" + extension, wrong);
    List<String> above = wrong.substring(0, wrong.indexOf("unknown")).lines().toList();
    int column = above.get(above.size() - 1).length() + 1;
    assertThat(ShellRun.command("check", folder).error())
        .startsWith(file + ":" + above.size() + ":" + column + ": error[scope]")
        .containsOnlyOnce("error[");

    String open = literate(extension, "?");
    write("Notes" + extension, open);
    assertThat(ShellRun.command("verify", file, "--out", folder.resolve("out")).status()).isZero();
    assertThat(Files.readString(folder.resolve("out/Notes" + extension)))
        .startsWith(open.substring(0, open.indexOf("sum :")))
        .endsWith(open.substring(open.indexOf('?') + 1));
    assertThat(
            ShellRun.command("check", write("out/User.agda", "open import Notes\nsame = sum\n"))
                .status())
        .isZero();
  }

  @Test
  void theShellWritesAProofBackAndExportsOnlyCode() throws IOException {
    Path file = write("Notes.lagda.md", literate(".lagda.md", "?"));
    ShellRun run =
        ShellRun.piping(
            ":prove sum\nauto\nqed\n:write\n:export " + folder.resolve("Plain.agda") + "\n", file);
    assertThat(run.status()).as(run.out() + run.error()).isZero();
    assertThat(Files.readString(file))
        .startsWith("# 𝔹 {-\n")
        .endsWith("```\nEnd.\n")
        .doesNotContain("?");
    assertThat(ShellRun.command("check", file, folder.resolve("Plain.agda")).status()).isZero();
  }

  private List<Diagnostic> problemsOf(Path file) {
    Loader loader =
        new Loader(
            List.of(),
            new InstalledLibraries(folder.resolve("agda")),
            new Cache(folder.resolve("cache"), folder.resolve("key")));
    try {
      return loader.check(file).diagnostics();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private void install() throws IOException {
    Path old = write("old/base.agda-lib", "name: base-1.9\ninclude: .\n");
    Path base =
        write("base/base.agda-lib", "name: base-1.10 -- the later one\ninclude:\n  my\\ code\n");
    Path middle = write("middle/middle.agda-lib", "name: middle\ndepend: base\ninclude: .\n");
    write("agda/libraries", "-- mine\n" + old + "\n" + base + "\n" + middle + "\n");
    write("base/my code/Base.agda", "postulate A : Set\n");
    write("middle/Middle.agda", "open import Base public\n");
  }

  @Test
  void importsAreFoundInTheProjectAndInWhatItDependsOn() throws IOException {
    install();
    write("work/work.agda-lib", "include: src extra\ndepend: middle, absent\n");
    write("work/extra/Extra.agda", "open import Middle public\n");
    assertThat(problemsOf(write("work/src/Top.agda", "open import Extra\nimport Base\nB = A\n")))
        .isEmpty();
    assertThat(problemsOf(write("work/src/Lost.agda", "import Absent\n")).get(0).details())
        .anyMatch(line -> line.startsWith("The library absent is needed"));
  }

  @Test
  void aFileInNoProjectHasTheDefaultLibraries() throws IOException {
    install();
    Path file = write("loose/Top.agda", "import Middle\n");
    assertThat(problemsOf(file)).isNotEmpty();
    write("agda/defaults", "middle\n");
    assertThat(problemsOf(file)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "flags: --safe, POSTULATE",
    "flags: --type-in-type, UNSUPPORTED",
    "include src, PARSE"
  })
  void aChangeToALibraryFileIsNoticedBehindTheCache(String line, ErrorKind kind)
      throws IOException {
    install();
    write("agda/defaults", "base\n");
    Path file = write("loose/Top.agda", "import Base\n");
    assertThat(problemsOf(file)).isEmpty();
    write("base/base.agda-lib", "name: base\ninclude: my\\ code\n" + line);
    assertThat(problemsOf(file)).extracting(Diagnostic::kind).containsExactly(kind);
  }

  @Test
  void aProofOnTheStandardLibraryChecksFromItsSourcesAndFromTheCache() throws IOException {
    Path library = Path.of("/usr/share/agda-stdlib");
    assumeTrue(Files.isDirectory(library));
    write(
        "agda/libraries",
        write("library.agda-lib", "name: standard-library\ninclude: " + library) + "\n");
    write("work/work.agda-lib", "depend: standard-library\n");
    Path file =
        Files.copy(Path.of("../bench/OnTheLibrary.agda"), folder.resolve("work/OnTheLibrary.agda"));
    assertThat(new Worker(Worker.DEFAULT_TIMEOUT).run(() -> problemsOf(file))).isEmpty();
    assertThat(new Worker(Worker.DEFAULT_TIMEOUT).run(() -> problemsOf(file))).isEmpty();
  }

  @Test
  void aMissingStandardLibraryIsExplained() throws IOException {
    assertThat(problemsOf(write("Top.agda", "import Data.Nat\n")).get(0).details())
        .anyMatch(line -> line.contains("-i agda-stdlib/src"));
  }
}
