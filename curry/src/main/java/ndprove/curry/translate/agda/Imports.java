package ndprove.curry.translate.agda;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Lists;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Trees;

/**
 * The import lines of a translation. Each lists its names, so that the program keeps nearly all of
 * its own, and brings along the lemmas that proofs about those names need.
 */
final class Imports {
  /** The module is imported if one of the triggers is used, or if there are none. */
  private record Line(String module, List<String> triggers, List<String> names) {
    Line(String module, String triggers, String names) {
      this(module, words(triggers), words(names));
    }
  }

  private static final String TREES = "ND Val _??_ _$*_ _*$*_ vals-of _satisfy_ always eventually";
  private static final String PATHS = "_∈_ ndrefl left right ∈-$*";
  private static final String PATH_LEMMAS =
      "∈-bind ∈-Val-inverse ∈-??-cases ∈-$*-cases ∈-*$*-cases"
          + " satisfy-from-∈ always-from-∈ eventually-from-∈";
  private static final String INTEGERS = "ℤ pos -ℤ_ _+ℤ_ _*ℤ_ _divℤ_ _modℤ_ _≤ℤ_ _=ℤ_";
  private static final String PLANS = "Choice choose lchoice rchoice _$?_ _?$?_";
  private static final String LISTS = "𝕃 [] _::_ _++_ list-member";
  private static final String MEASURES = "lengthℕ _<ℕ_ stepsℤ absℤ";
  private static final String NATURALS = "ℕ zero suc _+_ _*_ _=ℕ_";

  private static final List<Line> COMMON =
      List.of(
          new Line("bool", "", "𝔹 tt ff ~_ _&&_ _||_ if_then_else_"),
          new Line("empty", "", "⊥ ⊥-elim"),
          new Line("eq", "", "_≡_ refl sym trans cong"),
          new Line("product", "", "Σ _×_ _,_"),
          new Line("unit", "⊤", "⊤ triv"),
          new Line(
              "nat", NATURALS + " " + INTEGERS + " " + MEASURES + " #distinct #passing", NATURALS),
          new Line(
              "nat-thms", "_+_ _*_ _=ℕ_ #passing", "+0 +suc +comm +assoc +perm =ℕ-refl =ℕ-to-≡"),
          new Line("list", LISTS + " vals-of", LISTS),
          new Line("list-thms", "_++_", "++[] ++-assoc"),
          new Line("maybe", "maybe just nothing _$?_ _?$?_", "maybe just nothing"),
          new Line("curry.int", INTEGERS, INTEGERS + " negsuc is-natural"),
          new Line(
              "curry.int-thms",
              "-ℤ_ _+ℤ_ _≤ℤ_ _=ℤ_",
              "+ℤ-zero +ℤ-comm +ℤ-assoc +ℤ-swap +ℤ-inverse +ℤ-cancel -ℤ-twice -ℤ-+ natural-+"
                  + " natural-ff natural-to-ff ≡-to-≤ℤ ≤ℤ-antisym"),
          new Line(
              "curry.int-products",
              "_*ℤ_",
              "*ℤ-zero *ℤ-one *ℤ-sum *ℤ-negated sum-*ℤ negated-*ℤ *ℤ-comm *ℤ-assoc *ℤ-swap"),
          new Line("curry.int-division", "_divℤ_ _modℤ_", "modℤ-natural modℤ-below modℤ-shrinks"),
          new Line("curry.counting", "#distinct #passing", "#distinct #passing #passing-++"),
          new Line("curry.measures", MEASURES, MEASURES),
          new Line("curry.plans", PLANS, PLANS + " leftmost plan"));
  private static final List<Line> WITHOUT_FAILURE =
      List.of(
          new Line("nondet", TREES + " _∈_", TREES),
          new Line("nondet-thms", TREES + " _∈_", PATHS),
          new Line("nondet-membership", TREES + " _∈_", PATH_LEMMAS),
          new Line("nondet-membership", "#distinct", "vals-of-$*"));
  private static final List<Line> WITH_FAILURE =
      List.of(
          new Line("curry.nondet", "", TREES + " Fail " + PATHS + " " + PATH_LEMMAS),
          new Line("curry.nondet", "#distinct", "vals-of-$*"));

  private Imports() {}

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }

  /** Every name that a translation may import. */
  static List<String> names() {
    List<String> names = new ArrayList<>();
    Lists.joined(COMMON, WITH_FAILURE).forEach(line -> names.addAll(line.names()));
    return names;
  }

  static List<Declaration> of(Set<String> used) {
    List<Declaration> imports = new ArrayList<>();
    boolean fails = used.contains(PreludeNames.FAIL.name());
    for (Line line : Lists.joined(COMMON, fails ? WITH_FAILURE : WITHOUT_FAILURE)) {
      if (line.triggers().isEmpty() || !Collections.disjoint(line.triggers(), used)) {
        imports.add(Trees.openImport(line.module(), line.names()));
      }
    }
    return imports;
  }
}
