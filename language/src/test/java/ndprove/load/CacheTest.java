package ndprove.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.check.AgdaCheck;
import ndprove.check.Checker;
import ndprove.check.Judgement;
import ndprove.check.Status;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.kernel.Kernel;
import ndprove.kernel.Step;
import ndprove.kernel.Term;
import ndprove.kernel.Universes;
import ndprove.limit.Worker;
import ndprove.load.image.Envelope;
import ndprove.syntax.source.Span;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache saves work and never changes a verdict. */
class CacheTest {
  private static final String BASE = "open import basics\nnumber = %d\n";

  @TempDir Path folder;

  @BeforeEach
  void writeProject() throws IOException {
    Files.writeString(folder.resolve("Base.agda"), BASE.formatted(1));
    Files.writeString(
        folder.resolve("Middle.agda"),
        "open import basics\nopen import Base\ntwice = number + number\n");
    Files.writeString(
        folder.resolve("Top.agda"),
        "open import basics\nopen import Middle\n_ : twice ≡ 2\n_ = refl\n");
  }

  private Cache cache() {
    return new Cache(folder.resolve("cache"), folder.resolve("key"));
  }

  private Status check() {
    Loader loader = new Loader(List.of(folder.resolve("library")), cache());
    Checker checker =
        new Checker(Map.of(".agda", new AgdaCheck(false)), loader, Worker.DEFAULT_TIMEOUT);
    try {
      return checker.check(List.of(folder.resolve("Top.agda")), report -> {}).get(0).status();
    } catch (InterruptedException stopped) {
      throw new IllegalStateException(stopped);
    }
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.sorted().toList();
    }
  }

  @Test
  void anUnchangedImportIsNotCheckedAgain() throws IOException {
    assertThat(check()).isEqualTo(Status.PASSED);
    assertThat(entries()).hasSize(2);
    FileTime longAgo = FileTime.fromMillis(0);
    for (Path entry : entries()) {
      Files.setLastModifiedTime(entry, longAgo);
    }
    assertThat(check()).isEqualTo(Status.PASSED);
    for (Path entry : entries()) {
      assertThat(Files.getLastModifiedTime(entry)).isEqualTo(longAgo);
    }
  }

  @Test
  void synonymsAppliedModulesAndAbstractDefinitionsComeBackFromAnEntry() throws IOException {
    Files.writeString(
        folder.resolve("Base.agda"),
"""
open import basics
pattern two+ n = suc (suc n)
module Plus (m : ℕ) where
  module Also (n : ℕ) where
    total = m + n
abstract
  secret = 3
""");
    Files.writeString(
        folder.resolve("Middle.agda"), "open import Base public\nmodule One = Plus 1\n");
    String top =
        "open import basics\nopen import Middle\nopen One.Also 2\n_ : %s ≡ two+ 1\n_ = refl\n";
    Files.writeString(folder.resolve("Top.agda"), top.formatted("total"));
    assertThat(check()).isEqualTo(Status.PASSED);
    assertThat(entries()).hasSize(2);
    assertThat(check()).isEqualTo(Status.PASSED);
    Files.writeString(folder.resolve("Top.agda"), top.formatted("secret"));
    assertThat(check()).isEqualTo(Status.FAILED);
  }

  @Test
  void aChangeBehindAnImportIsNoticedAtTheSameSizeAndDate() throws IOException {
    assertThat(check()).isEqualTo(Status.PASSED);
    Path base = folder.resolve("Base.agda");
    FileTime date = Files.getLastModifiedTime(base);
    Files.setLastModifiedTime(Files.writeString(base, BASE.formatted(2)), date);
    assertThat(check()).isEqualTo(Status.FAILED);
    Files.setLastModifiedTime(Files.writeString(base, BASE.formatted(1)), date);
    assertThat(check()).isEqualTo(Status.PASSED);
  }

  @Test
  void aCopyOfALibrarysModuleIsAnotherModule() throws IOException {
    Path library = Files.createDirectory(folder.resolve("library"));
    Files.writeString(
        library.resolve("Types.agda"), "data Empty : Set where\nrecord Unit : Set where\n");
    Files.writeString(library.resolve("Other.agda"), "open import Types\nClaim = Unit\n");
    Files.writeString(
        folder.resolve("Middle.agda"), "open import Types\nimport Other\nClaim = Empty\n");
    Files.writeString(folder.resolve("Top.agda"), "open import Middle\nproof : Claim\nproof = _\n");
    assertThat(check()).isEqualTo(Status.FAILED);
    Files.copy(library.resolve("Types.agda"), folder.resolve("Types.agda"));
    assertThat(check()).isEqualTo(Status.FAILED);
    Files.writeString(
        folder.resolve("Top.agda"), "import Middle\nopen import Other\nproof : Claim\nproof = _\n");
    assertThat(check()).isEqualTo(Status.PASSED);
  }

  @Test
  void theEntryOfAnotherFileWithTheSameTextIsIgnored() throws IOException {
    String text =
        "```\nopen import basics\nnumber = 1\n```\n\\begin{code}\nopen import basics\nnumber = 2\n\\end{code}\n";
    Files.delete(folder.resolve("Base.agda"));
    Files.writeString(
        folder.resolve("Top.agda"),
        "open import basics\nopen import Base\n_ : number ≡ 1\n_ = refl\n");
    Path markdown = Files.writeString(folder.resolve("Base.lagda.md"), text);
    assertThat(check()).isEqualTo(Status.PASSED);
    byte[] entry = Files.readAllBytes(entries().get(0));
    Files.move(markdown, folder.resolve("Base.lagda.tex"));
    assertThat(check()).isEqualTo(Status.FAILED);
    for (Path each : entries()) {
      Files.write(each, entry);
    }
    assertThat(check()).isEqualTo(Status.FAILED);
  }

  @Test
  void aTruncatedOrDamagedEntryIsIgnored() throws IOException {
    assertThat(check()).isEqualTo(Status.PASSED);
    for (Path entry : entries()) {
      byte[] whole = Files.readAllBytes(entry);
      for (int at = 0; at < whole.length; at += whole.length / 8) {
        Files.write(entry, Arrays.copyOf(whole, at));
        assertThat(check()).isEqualTo(Status.PASSED);
        byte[] damaged = whole.clone();
        damaged[at]++;
        Files.write(entry, damaged);
        assertThat(check()).isEqualTo(Status.PASSED);
      }
    }
  }

  @Test
  void aStaleEntryCannotMakeAFalseClaimPass() throws IOException {
    assertThat(check()).isEqualTo(Status.PASSED);
    Map<Path, byte[]> old = new HashMap<>();
    for (Path entry : entries()) {
      old.put(entry, Files.readAllBytes(entry));
    }
    Files.writeString(folder.resolve("Base.agda"), BASE.formatted(2));
    for (Path entry : entries()) {
      assertThat(check()).isEqualTo(Status.FAILED);
      Files.write(entry, old.get(entry));
    }
    assertThat(check()).isEqualTo(Status.FAILED);
  }

  @Test
  void checksMayShareTheCacheAtOneTime() throws IOException {
    assertThat(IntStream.range(0, 16).parallel().mapToObj(round -> check()))
        .containsOnly(Status.PASSED);
    assertThat(entries()).hasSize(2);
  }

  @Test
  void anEntryThatSomebodyElseWroteIsIgnored() throws IOException {
    assertThat(check()).isEqualTo(Status.PASSED);
    // The image of the old text, under the stamp of the new one.
    Map<Path, Envelope> old = new HashMap<>();
    for (Path entry : entries()) {
      old.put(entry, Envelope.read(Files.readAllBytes(entry)));
    }
    Files.writeString(folder.resolve("Base.agda"), BASE.formatted(2));
    assertThat(check()).isEqualTo(Status.FAILED);
    for (Path entry : entries()) {
      String stamp = Envelope.read(Files.readAllBytes(entry)).stamp();
      Files.write(entry, old.get(entry).stamped(stamp).toBytes());
    }
    assertThat(check()).isEqualTo(Status.FAILED);
  }

  @Test
  void aPostulateIsFoundWhateverItsLabelSays() {
    Constant cheat =
        new Constant("cheat", new Origin("Base", Origin.Role.FUNCTION, 0, Span.NOWHERE));
    Kernel.admit(List.of(new Step.Postulate(cheat, new Term.Call(Universes.LEVEL, Term.NONE))), 1);
    assertThat(Judgement.of(cheat).postulates()).containsExactly(cheat);
    assertThat(Judgement.of(cheat).passes(false)).isFalse();
  }

  @Test
  void aCacheThatCannotBeWrittenDoesNoHarm() throws IOException {
    Files.writeString(folder.resolve("cache"), "a file in the folder's place");
    assertThat(check()).isEqualTo(Status.PASSED);
  }
}
