package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Symbol;
import ndprove.syntax.token.Words;

/** Names a lemma after the functions that it relates, outermost first, as in sorted-insert. */
final class LemmaNames {
  /** More words would be the statement over again. */
  private static final int MOST_WORDS = 3;

  private LemmaNames() {}

  static String of(Lemma lemma, Theory theory) {
    List<Form> claims = lemma.statement().propositions();
    String law = LawNames.of(lemma.statement(), theory.logic());
    if (law != null && isWord((Symbol) Logic.left(claims.get(0)).head())) {
      String name = word((Symbol) Logic.left(claims.get(0)).head()) + "-" + law;
      return Words.isName(name) ? name : "lemma";
    }
    List<Symbol> symbols = Forms.symbols(claims).stream().filter(LemmaNames::isWord).toList();
    // The connectives, and whatever else does not recurse, say the least.
    List<Symbol> telling =
        symbols.stream()
            .filter(
                each ->
                    each.isFunction()
                        && (theory.calls().isRecursive(each)
                            || theory.normaliser().isFolded(Form.of(each))))
            .toList();
    Set<Symbol> chosen = new LinkedHashSet<>(Forms.first(MOST_WORDS, telling));
    Stream.concat(
            symbols.stream().filter(Symbol::isFunction),
            symbols.stream()
                .filter(
                    each ->
                        each.isConstructor()
                            && (each.fields() > 0 || isMatched(each, claims.get(0)))))
        .filter(each -> !telling.contains(each))
        .limit(Math.max(0, 2 - telling.size()))
        .forEach(chosen::add);
    List<String> words = new ArrayList<>(chosen.stream().map(LemmaNames::word).toList());
    if (words.size() < 2) {
      Form claim = claims.get(0);
      boolean isAbsurd = theory.logic().isAbsurd(claim);
      words.add(isAbsurd ? "absurd" : theory.logic().isMembership(claim) ? "member" : "law");
    }
    String name = String.join("-", words);
    return Words.isName(name) ? name : "lemma";
  }

  // As `none` is in matches none xs ≡ ff, where `ff` would say nothing.
  private static boolean isMatched(Symbol constant, Form claim) {
    return claim.arguments().stream()
        .anyMatch(
            side ->
                side.isCall()
                    && side.arguments().stream().anyMatch(each -> each.head() == constant));
  }

  private static String word(Symbol symbol) {
    return symbol.name().replace("_", "");
  }

  // The parts of a name such as if_then_else_ make no word.
  private static boolean isWord(Symbol symbol) {
    String name = symbol.name();
    return name.length() < 3 || name.substring(1, name.length() - 1).indexOf('_') < 0;
  }
}
