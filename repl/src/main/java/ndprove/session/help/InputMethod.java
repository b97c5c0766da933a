package ndprove.session.help;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The backslash names for symbols that Agda's users know from their editors. */
public final class InputMethod {
  // Each row is a symbol and then its names, the usual one first.
  private static final String SYMBOLS =
      """
      → to -> r rightarrow;← <- l leftarrow gets;↔ <-> lr leftrightarrow;⇒ => Rightarrow
      ⇐ Leftarrow;⇔ <=> iff Leftrightarrow;↦ mapsto r-|;↑ u uparrow;↓ d downarrow;⟶ --> ;↝ r~ leadsto
      ∀ all forall;∃ ex exists;¬ neg lnot;∧ and wedge;∨ or vee;⊤ top;⊥ bot perp;⊢ |- vdash entails
      ⊨ |= models vDash;∈ in member;∉ inn notin;∋ ni;⊆ sub= subseteq;⊂ sub subset;⊇ sup= supseteq
      ⊃ sup supset;∪ cup un union;∩ cap i intersection;∅ 0 emptyset;⊎ u+ uplus;⊔ lub sqcup
      ⊓ glb sqcap;⊑ squb= sqsubseteq;≡ == equiv;≢ ==n nequiv;≠ =n ne neq;≤ <= le leq;≥ >= ge geq
      ≰ <=n len nleq;≱ >=n gen ngeq;≮ <n nless;≯ >n ngtr;≈ ~~ approx;∼ ~ sim;≃ ~- simeq;≅ ~= cong
      ≟ ?=;≔ :=;≺ prec;≻ succ;∷ ::;∘ o circ comp;× x times;· cdot;∙ .;• bu bullet;∸ .- dotminus
      ÷ div;± pm;⊕ o+ oplus;⊗ ox otimes;⊖ o- ominus;⊙ o. odot;⋆ * star;∞ inf infty;∣ | mid
      ∥ || parallel;∎ qed;□ Box square;◇ diamond;⟨ < langle;⟩ > rangle;⟪ <<;⟫ >>;⟦ [[;⟧ ]]
      ⌊ clL lfloor;⌋ clR rfloor;⌈ cuL lceil;⌉ cuR rceil;′ ' prime;″ '';… ... ldots;⋯ cdots
      ℓ ell;∑ sum;∏ prod;♯ # sharp;♭ b flat;† dag dagger;✓ checkmark;ƛ Gl- lambdabar
      ₊ _+;₋ _-;₌ _=;⁺ ^+;⁻ ^-;⁼ ^=""";
  private static final String GREEK =
      """
      α Ga alpha;β Gb beta;γ Gg gamma;δ Gd delta;ε Ge epsilon;ζ Gz zeta;η Gh eta;θ Gth theta
      ι Gi iota;κ Gk kappa;λ Gl lambda;μ Gm mu;ν Gn nu;ξ Gx xi;π Gp pi;ρ Gr rho;σ Gs sigma
      τ Gt tau;υ Gu upsilon;φ Gf phi;χ Gc chi;ψ Gps psi;ω Go omega;Γ GG Gamma;Δ GD Delta
      Θ GTH Theta;Λ GL Lambda;Ξ GX Xi;Π GP Pi;Σ GS Sigma;Φ GF Phi;Ψ GPS Psi;Ω GO Omega""";

  private static final Map<String, String> BY_NAME = table();

  private InputMethod() {}

  /** The symbol for a name given without its backslash. */
  public static Optional<String> symbol(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** The names and symbols whose names start with {@code prefix}. */
  public static Map<String, String> startingWith(String prefix) {
    Map<String, String> found = new LinkedHashMap<>();
    BY_NAME.forEach(
        (name, symbol) -> {
          if (name.startsWith(prefix)) {
            found.put(name, symbol);
          }
        });
    return found;
  }

  /** The ways to type a symbol, each with its backslash, the usual one first. */
  public static List<String> namesOf(String symbol) {
    List<String> names = new ArrayList<>();
    BY_NAME.forEach(
        (name, meaning) -> {
          if (meaning.equals(symbol)) {
            names.add("\\" + name);
          }
        });
    return names;
  }

  private static Map<String, String> table() {
    Map<String, String> table = new LinkedHashMap<>();
    for (String row : (SYMBOLS + ";" + GREEK).replace('\n', ';').split(";", -1)) {
      String[] words = row.strip().split(" ", -1);
      for (int index = 1; index < words.length; index++) {
        table.put(words[index], words[0]);
      }
    }
    series(
        table, "b", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ");
    series(table, "b", "0123456789", "𝟘𝟙𝟚𝟛𝟜𝟝𝟞𝟟𝟠𝟡");
    series(table, "_", "0123456789aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ");
    series(table, "^", "0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹");
    series(table, "^", "abcdefghijklmnoprstuvwxyz", "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ");
    return table;
  }

  private static void series(
      Map<String, String> table, String prefix, String keys, String symbols) {
    int at = 0;
    for (int index = 0; index < keys.length(); index++) {
      int symbol = symbols.codePointAt(at);
      table.put(prefix + keys.charAt(index), Character.toString(symbol));
      at += Character.charCount(symbol);
    }
  }
}
