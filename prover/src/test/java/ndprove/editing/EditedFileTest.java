package ndprove.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import ndprove.check.Verdict;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.verify.FilledFile;
import org.junit.jupiter.api.Test;

class EditedFileTest {
  private static final Path FILE = Path.of("Sample.agda");
  private static final String TEXT =
      """
      open import basics
      infixl 6 _⊕_
      _⊕_ : ℕ → ℕ → ℕ
      zero ⊕ n = n
      suc m ⊕ n = suc (m ⊕ n)
      even odd : ℕ → 𝔹
      even zero = tt
      even (suc n) = odd n
      odd zero = ff
      odd (suc n) = even n
      postulate luck : 0 ≡ 1
      three : 1 ⊕ 1 ⊕ 1 ≡ 3
      three = refl
      unit : (n : ℕ) → n ⊕ 0 ≡ n
      unit n = ?
      size : {A : Set} → 𝕃 A → ℕ
      size xs = length xs + ?
      never : 0 ≡ 1 → ℕ
      never p = ?
      """;

  private final Loader loader = new Loader(List.of(), null);

  private static <T> T work(Supplier<T> job) {
    return new Worker(Worker.DEFAULT_TIMEOUT).run(job);
  }

  private static SourceFile source(String text) {
    return new SourceFile(FILE.toString(), text);
  }

  private EditedFile checked(String text) {
    return work(() -> EditedFile.of(FILE, source(text), loader));
  }

  private static List<String> problemsOf(EditedFile file) {
    return file.diagnostics(false).stream().map(Diagnostic::toString).toList();
  }

  private HoleActions holeAfter(String start, String text) {
    return HoleActions.between(checked(text), text.indexOf(start), text.length()).orElseThrow();
  }

  @Test
  void anEditNearTheEndKeepsWhatIsAboveIt() {
    EditedFile first = checked(TEXT);
    EditedFile next =
        work(() -> first.changedTo(source(TEXT.replace("never p = ?", "never p = tt"))));
    assertThat(next.keptDeclarations()).isEqualTo(first.body().size() - 2);
    assertThat(problemsOf(next))
        .anyMatch(line -> line.startsWith("Sample.agda:19:11: error[type]"));
  }

  @Test
  void afterAnyEditTheProblemsAreThoseOfACheckFromTheStart() {
    Random random = new Random(7);
    List<String> insertions =
        List.of("", " ", "\n", "  ", "x", "(", "?", "\ninfixr 1 _⊕_\n", "{-", "\nodd _ = tt\n");
    EditedFile file = checked(TEXT);
    for (int edit = 0; edit < 150; edit++) {
      int place =
          TEXT.offsetByCodePoints(0, random.nextInt(TEXT.codePointCount(0, TEXT.length()) - 3));
      String text =
          TEXT.substring(0, place)
              + insertions.get(random.nextInt(insertions.size()))
              + TEXT.substring(TEXT.offsetByCodePoints(place, random.nextInt(3)));
      EditedFile before = file;
      file = work(() -> before.changedTo(source(text)));
      assertThat(problemsOf(file)).as(text).isEqualTo(problemsOf(checked(text)));
    }
  }

  @Test
  void namesAndHolesAreDescribed() {
    NameQueries names = new NameQueries(checked(TEXT));
    assertThat(names.description(TEXT.indexOf("odd n"))).contains("odd : ℕ → 𝔹");
    assertThat(names.description(TEXT.indexOf("⊕ n)"))).contains("_⊕_ : ℕ → ℕ → ℕ");
    assertThat(names.description(TEXT.indexOf("xs ="))).contains("xs : 𝕃 A");
    assertThat(names.description(TEXT.indexOf('?'))).contains("n : ℕ\n⊢ n ⊕ 0 ≡ n");
    assertThat(names.completions("", TEXT.indexOf("xs + ?"))).contains("xs", "odd", "length");
    assertThat(names.completions("basics.reve", TEXT.indexOf("xs + ?")))
        .contains("basics.reverse")
        .doesNotContain("basics.length");
  }

  @Test
  void aNameWithAHalfTypedSignatureHasNoDescription() {
    assertThat(new NameQueries(checked(TEXT + "half : (x")).description(TEXT.length())).isEmpty();
  }

  @Test
  void definitionsAreFoundHereAndInThePrelude() {
    NameQueries names = new NameQueries(checked(TEXT));
    assertThat(names.definitions(TEXT.indexOf("odd n")))
        .extracting(Span::start)
        .containsExactly(TEXT.indexOf("odd :"));
    assertThat(names.definitions(TEXT.indexOf("xs + ?")))
        .extracting(Span::start)
        .containsExactly(TEXT.indexOf("xs ="));
    Span length = work(() -> names.definitions(TEXT.indexOf("length"))).get(0);
    assertThat(length.source().path()).endsWith("list.agda");
    assertThat(length.source().lineText(length.line())).startsWith("length :");
  }

  @Test
  void aSplitRepeatsTheClauseAndItsUsesOfTheVariable() {
    HoleActions size = holeAfter("size xs", TEXT);
    assertThat(size.splittable()).containsExactly("xs");
    assertThat(work(() -> size.split("xs")))
        .contains("size [] = length [] + ?\nsize (x :: xs) = length (x :: xs) + ?\n");
    HoleActions hidden = holeAfter("hidden", TEXT + "hidden : {n : ℕ} → ℕ\nhidden {n} = ?\n");
    assertThat(work(() -> hidden.split("n"))).endsWith("hidden {zero} = ?\nhidden {suc n} = ?\n");
    HoleActions never = holeAfter("never p", TEXT);
    assertThat(work(() -> never.split("p"))).endsWith("never ()\n");
  }

  @Test
  void autoFillsOneHoleBesideAnError() {
    HoleActions unit = holeAfter("unit n", TEXT.replace("three = refl", "three = tt"));
    FilledFile filled = work(() -> unit.auto(false));
    assertThat(filled.verdicts()).singleElement().matches(Verdict::holds);
    assertThat(filled.text()).doesNotContain("unit n = ?").contains("never p = ?");
  }

  @Test
  void refuteGivesACounterexample() {
    HoleActions unit = holeAfter("unit n", TEXT.replace("n ⊕ 0 ≡ n", "n ⊕ n ≡ n"));
    assertThat(work(unit::refute).get(0)).isEqualTo("refuted  n = 1");
  }
}
