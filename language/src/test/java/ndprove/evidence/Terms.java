package ndprove.evidence;

import java.util.List;
import java.util.Map;
import java.util.Random;
import ndprove.elab.core.Typed;
import ndprove.kernel.Value;

/** Writes random well-typed terms over the module {@code base}, with every parenthesis in. */
final class Terms {
  // A form's capital letters stand for subterms: Number, Boolean, List, Function, Pair, Tree, and
  // a type (K). Every binder is one of two, so that they shadow.
  private static final Map<Character, List<String>> FORMS =
      Map.of(
          'N',
          List.of(
              "‹N› + ‹N›",
              "‹N› ∸ ‹N›",
              "‹N› * 2",
              "‹N› !",
              "suc ‹N›",
              "length {ℕ} ‹L›",
              "if ‹B› then ‹N› else ‹N›",
              "‹F› ‹N›",
              "fst {ℕ} {λ _ → 𝔹} ‹P›",
              "let x = ‹N› in (λ (y : ℕ) → x + y) ‹N›"),
          'B',
          List.of(
              "~ ‹B›",
              "‹B› && ‹B›",
              "‹N› ≤ ‹N›",
              "if ‹B› then ‹B› else ‹B›",
              "snd {ℕ} {λ _ → 𝔹} ‹P›"),
          'L',
          List.of("‹N› :: ‹L›", "‹L› ++ ‹L›", "[ ‹N› ]", "map {ℕ} {ℕ} ‹F› ‹L›"),
          'F',
          List.of(
              "λ (x : ℕ) → ‹N›", "λ (y : ℕ) → ‹N›", "_+_ ‹N›", "if_then_else_ {ℕ → ℕ} ‹B› ‹F› ‹F›"),
          'P',
          List.of("‹N› , ‹B›", "if ‹B› then ‹P› else ‹P›"),
          'T',
          List.of("Val ‹N›", "‹T› ?? ‹T›", "_$*_ {ℕ} {ℕ} ‹F› ‹T›"),
          'K',
          List.of(
              "‹K› → ‹K›",
              "(x : ℕ) → ‹K›",
              "{x y : ℕ} → ‹K›",
              "Σ[ y ∈ ℕ ] ‹K›",
              "‹K› × ‹K›",
              "𝕃 ‹K›",
              "‹N› ≡ ‹N›",
              "‹B› ≡ ‹B›",
              "‹N› ∈ ‹T›"));

  private static final Map<Character, List<String>> LEAVES =
      Map.of(
          'N', List.of("x", "y", "x", "zero", "1", "3"),
          'B', List.of("b", "tt", "ff"),
          'L', List.of("xs", "[] {_} {ℕ}"),
          'F', List.of("f", "suc"),
          'P', List.of("p"),
          'T', List.of("t"),
          'K', List.of("ℕ", "𝔹"));

  private static final Map<Character, String> TYPES =
      Map.of(
          'N', "ℕ", 'B', "𝔹", 'L', "𝕃 ℕ", 'F', "ℕ → ℕ", 'P', "ℕ × 𝔹", 'T', "ND ℕ", 'K', "Set");

  private static final String VARIABLES =
      "(x y : ℕ) (b : 𝔹) (xs : 𝕃 ℕ) (f : ℕ → ℕ) (p : ℕ × 𝔹) (t : ND ℕ)";

  private Terms() {}

  /** A function of several variables, so that much of its body is stuck. */
  static Typed generate(long seed) {
    Random random = new Random(seed);
    char sort = "NNBLFPTKK".charAt(random.nextInt(9));
    Value type = Fixtures.infer(VARIABLES + " → " + TYPES.get(sort)).value();
    String text = "λ " + VARIABLES + " → " + term(sort, 4, random);
    return new Typed(Fixtures.elaborate(text, type), type);
  }

  private static String term(char sort, int depth, Random random) {
    boolean leaf = depth == 0 || (depth < 4 && random.nextInt(6) == 0);
    List<String> choices = (leaf ? LEAVES : FORMS).get(sort);
    String form = choices.get(random.nextInt(choices.size()));
    StringBuilder text = new StringBuilder("(");
    for (int index = 0; index < form.length(); index++) {
      if (form.charAt(index) == '‹') {
        text.append(term(form.charAt(index + 1), depth - 1, random));
        index += 2;
      } else {
        text.append(form.charAt(index));
      }
    }
    return text.append(')').toString();
  }
}
