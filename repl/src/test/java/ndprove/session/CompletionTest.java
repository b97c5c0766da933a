package ndprove.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import ndprove.check.Verdict;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Hole;
import ndprove.elab.state.Watch;
import ndprove.kernel.Interrupted;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.search.auto.Answer;
import ndprove.search.auto.Auto;
import ndprove.search.auto.Problem;
import ndprove.search.auto.Solution;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Trees;
import ndprove.verify.FilledFile;
import ndprove.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Proof search on whole files. */
class CompletionTest {
  private static final long SMALL_BUDGET = 100_000;
  private static final String HEADER =
      """
      module sample where
      open import bool
      open import eq
      open import nat
      """;
  private static final String ADD =
      """
      add : ℕ → ℕ → ℕ
      add zero m = m
      add (suc n) m = suc (add n m)
      """;
  private static final String FLIPS =
      """
      flips : ℕ → 𝔹 → 𝔹
      flips zero b = b
      flips (suc n) b = ~ ~ flips n b
      z : ∀ n → flips n tt ≡ tt
      z = ?
      """;
  private static final Map<String, FilledFile> COMPLETED = new HashMap<>();

  private static Outcome check(SourceFile source) {
    return TopLevel.checkFile("sample", Parser.file(source), Loader.preludeImporter(), Watch.NONE);
  }

  private static FilledFile complete(String text, long steps) {
    SourceFile source = new SourceFile("sample.agda", text);
    return new Worker(Worker.DEFAULT_TIMEOUT.multipliedBy(10))
        .run(() -> Verifier.fill(source, steps, Map.of()));
  }

  private static FilledFile completed(String module) throws IOException {
    FilledFile known = COMPLETED.get(module);
    if (known == null) {
      try (InputStream input =
          CompletionTest.class.getResourceAsStream("holes/" + module + ".agda")) {
        known =
            complete(new String(Objects.requireNonNull(input).readAllBytes(), UTF_8), Auto.STEPS);
      }
      COMPLETED.put(module, known);
    }
    return known;
  }

  @ParameterizedTest
  @CsvSource({
    "setvalues, 5",
    "planned, 4",
    "members, 2",
    "loops, 7",
    "kinds, 22",
    "places, 14",
    "systems, 5",
    "idioms, 7",
    "spellings, 8",
    "bare, 2"
  })
  void provesEveryHole(String module, int holes) throws IOException {
    FilledFile completion = completed(module);
    assertThat(completion.verdicts()).hasSize(holes).allMatch(Verdict::holds);
    Outcome outcome =
        new Worker(Worker.DEFAULT_TIMEOUT)
            .run(() -> check(new SourceFile("sample.agda", completion.text())));
    assertThat(outcome.problems()).isEmpty();
    assertThat(outcome.defined()).allMatch(constant -> constant.assumptions().isEmpty());
  }

  @Test
  void agdaAcceptsTheCompletedFiles(@TempDir Path folder) throws Exception {
    assumeTrue(Agda.isInstalled());
    List<String> modules =
        List.of(
            "setvalues",
            "planned",
            "members",
            "loops",
            "kinds",
            "places",
            "systems",
            "idioms",
            "spellings",
            "bare");
    for (String module : modules) {
      Files.writeString(folder.resolve(module + ".agda"), completed(module).text());
    }
    Agda.accepts(folder, modules);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "place-length x (n :: xs) ys (left _ _ ndrefl) = refl",
        "with us , path₁ , refl ← ∈-$*-inverse",
        "leading-all p (x :: xs) h with tt ← p x rewrite leading-all p xs h = refl",
        "transfer = decide 3 (λ a b k → k ≤′ a is tt ⇒ a ∸′ k +′ (b +′ k) ≡′ b +′ a) refl",
        "with ih ← put-ordered x (m :: xs)",
        "... | ff = ex-falso (tt-and-ff (≤-total {y} {x} eq₁) eq)"
      })
  void writesTheIdiomsOfAgda(String idiom) throws IOException {
    assertThat(completed("idioms").text()).contains(idiom);
  }

  @Test
  void declaresALemmaOfAMutualInductionAheadOfItsClauses() throws IOException {
    assertThat(completed("spellings").text())
        .containsPattern(
            "(?s)list-all-keep :.*list-all-skip :.*\\nlist-all-skip [^:].*\\nlist-all-keep [^:]");
  }

  @Test
  void needsNoLemmaToUnfoldAFunctionThatUsesWith() throws IOException {
    assertThat(completed("idioms").text()).doesNotContain("passing-::");
  }

  @Test
  void namesALemmaAfterItsLaw() {
    String text =
        "twice : (m n k : ℕ) → add (add (m * m) n) k ≡ add (m * m) (add n k)\ntwice = ?\n";
    assertThat(complete(HEADER + ADD + text, Auto.STEPS).text()).contains("add-assoc :");
  }

  @Test
  void writesClausesAndPutsLemmasAboveTheComment() {
    String theorem =
        """
        module _ where
          -- Half of it.
          twice : (n : ℕ) → add n (suc n) ≡ suc (add n n)
        """;
    assertThat(complete(HEADER + ADD + theorem + "  twice = ? -- to do\n", Auto.STEPS).text())
        .contains(
            "module _ where\n  add-suc : (n m : ℕ) → add n (suc m) ≡ suc (add n m)\n  add-suc zero")
        .contains("\n\n  -- Half of it.\n  twice : ")
        .endsWith(" -- to do\n");
  }

  @Test
  void avoidsNamesThatAreDefinedLater() {
    String text =
        """
        twice : (n : ℕ) → add n (suc n) ≡ suc (add n n)
        twice = ?
        add-suc = tt
        """;
    assertThat(complete(HEADER + ADD + text, Auto.STEPS).text()).contains("add-suc₁ :");
  }

  @Test
  void importsALemmaOfThePreludeInsteadOfProvingIt() {
    String text = "twice : (n : ℕ) → n + suc n ≡ suc (n + n)\ntwice = ?\n";
    assertThat(complete(HEADER + text, Auto.STEPS).text())
        .contains("open import nat-thms using (+suc)\n")
        .endsWith("twice n = +suc n n\n");
  }

  @Test
  void usesALemmaAboutAFunctionThatTheGoalDoesNotMention() {
    String text =
        """
        hint : (m n : ℕ) → iszero m ≡ tt → add n m ≡ n
        hint zero zero _ = refl
        hint zero (suc n) h = cong suc (hint zero n h)
        hint (suc _) _ ()
        claim : (n : ℕ) → add n 0 ≡ n
        claim = ?
        """;
    assertThat(complete(HEADER + ADD + text, SMALL_BUDGET).text())
        .contains("claim n = hint 0 n refl");
  }

  @Test
  void usesNoTheoremThatIsStillOpen() {
    String text =
        """
        hard : (n : ℕ) → n =ℕ 100000 ≡ ff
        hard = ?
        again : (n : ℕ) → n =ℕ 100000 ≡ ff
        again = ?
        """;
    FilledFile completion = complete(HEADER + text, SMALL_BUDGET);
    assertThat(completion.verdicts()).hasSize(2).noneMatch(Verdict::holds);
    assertThat(completion.text()).isEqualTo(HEADER + text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        squared : ℕ → ℕ → ℕ
        squared zero x = x
        squared (suc n) x = squared n (x * x)
        claim : (n : ℕ) → 2 ≤ squared (40 + n) 3 ≡ tt
        """,
        """
        data Tree : Set where
          fork : Tree → Tree → Tree
          leaf : Tree
        grow : ℕ → Tree → Tree
        grow zero t = t
        grow (suc n) t = grow n (fork t t)
        claim : (n : ℕ) (t : Tree) → grow (40 + n) t ≡ grow 40 (grow n t)
        """
      })
  void theBudgetBoundsTheWorkOnHugeNumbersAndTerms(String text) {
    assertThat(complete(HEADER + text + "claim = ?\n", SMALL_BUDGET).verdicts().get(0).summary())
        .endsWith("the budget");
  }

  @Test
  void showsWhereItWasStuckAndRepeatsItself() {
    String text =
        """
        mul : ℕ → ℕ → ℕ
        mul zero _ = zero
        mul (suc m) n = n + mul m n
        squares : (m n : ℕ) → mul (mul m n) (mul m n) ≡ mul (mul m m) (mul n n)
        squares = ?
        """;
    Verdict verdict = complete(HEADER + text, 3 * SMALL_BUDGET).verdicts().get(0);
    assertThat(verdict.answer()).isEqualTo(Verdict.Answer.OPEN);
    assertThat(verdict.details()).startsWith("stuck at").anyMatch(line -> line.contains("⊢ "));
    assertThat(complete(HEADER + text, 3 * SMALL_BUDGET).verdicts().get(0).details())
        .isEqualTo(verdict.details());
  }

  @Test
  void showsTheCaseThatLemmasDidNotSettleWithItsHypothesis() {
    String text =
        """
        total : ℕ → ℕ
        total n = loop 0 n + 0
          where
          loop : ℕ → ℕ → ℕ
          loop sum zero = sum
          loop sum (suc n) = loop (suc sum) n
        local : (n m : ℕ) → total n + m ≡ m + n
        local = ?
        """;
    assertThat(complete(HEADER + text, 10 * SMALL_BUDGET).verdicts().get(0).details())
        .anyMatch(line -> line.contains("total n") && !line.contains("⊢"))
        .anyMatch(line -> line.contains("⊢") && line.contains("total (suc n)"));
  }

  @Test
  void suggestsALemmaForTheCaseThatItCouldNotSettle() {
    String text =
        """
        flip : ℕ → ℕ → 𝔹
        flip m n = parity (add (m * n) (m * n))
        even : (m n : ℕ) → flip m n ≡ ff
        even = ?
        """;
    assertThat(complete(HEADER + ADD + text, SMALL_BUDGET / 10).verdicts().get(0).details())
        .contains("this lemma would close it, and passes the tests");
  }

  private static Problem easyProblem() {
    Hole hole = check(new SourceFile("sample.agda", HEADER + FLIPS)).holes().get(0);
    return new Problem(
        hole.context(),
        hole.type(),
        hole.owner(),
        true,
        name -> false,
        TopLevel.empty("sample"),
        Loader.preludeImporter());
  }

  @Test
  void aProofThatDoesNotCheckIsNoProof() {
    Diagnostic refusal =
        Diagnostic.error(ErrorKind.TYPE, new SourceFile("other", "x").whole(), "refused");
    assertThat(
            Auto.prove(
                easyProblem(), Auto.STEPS, solution -> List.of(new Auto.Objection(refusal, null))))
        .isInstanceOfSatisfying(
            Answer.Open.class, open -> assertThat(open.details()).contains(refusal.headline()));
  }

  @ParameterizedTest
  @CsvSource({"0, true", "1, false"})
  void onlyARejectedClauseGivesUpItsRewrite(int rejected, boolean keepsRewrite) {
    Diagnostic refusal =
        Diagnostic.error(ErrorKind.TYPE, new SourceFile("other", "x").whole(), "refused");
    List<Solution> offered = new ArrayList<>();
    Auto.prove(
        easyProblem(),
        Auto.STEPS,
        solution -> {
          offered.add(solution);
          return offered.size() > 2
              ? List.of()
              : List.of(new Auto.Objection(refusal, solution.clauseAt(rejected)));
        });
    assertThat(offered.get(0).clauses().get(1).steps()).isNotEmpty();
    assertThat(!offered.get(2).clauses().get(1).steps().isEmpty()).isEqualTo(keepsRewrite);
  }

  @Test
  void eachLineOfTheLemmasLeadsBackToItsDeclaration() {
    Declaration first = Trees.signature("a", Trees.SET);
    Declaration wrapped = Trees.clause(Trees.name("a"), Trees.name("x".repeat(200)));
    Declaration second = Trees.signature("b", Trees.SET);
    Solution solution = new Solution(List.of(first, wrapped, second), List.of(), Trees.HOLE);
    assertThat(solution.lemmas().lines()).hasSize(5);
    assertThat(IntStream.rangeClosed(0, 5).mapToObj(solution::lemmaAt))
        .containsExactly(first, wrapped, wrapped, second, second, null);
    assertThat(solution.lemmaAt(-1)).isNull();
  }

  @Test
  void stopsWhenInterrupted() {
    Problem problem = easyProblem();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Auto.prove(problem, Auto.STEPS, solution -> List.of()))
          .isInstanceOf(Interrupted.class);
    } finally {
      Thread.interrupted();
    }
  }
}
