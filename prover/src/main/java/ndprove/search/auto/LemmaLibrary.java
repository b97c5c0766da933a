package ndprove.search.auto;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Primitives;
import ndprove.kernel.Constant;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Unreadable;

/** The lemmas in scope, and which of them speak of the same things as a goal. */
final class LemmaLibrary {
  private final Theory theory;
  private final Map<Form, Symbol> byType = new LinkedHashMap<>();

  LemmaLibrary(Theory theory, List<Constant> visible) {
    this.theory = theory;
    addLemmas(visible, byType);
  }

  private void addLemmas(List<Constant> constants, Map<Form, Symbol> lemmas) {
    for (Constant constant : constants) {
      Symbol symbol = theory.signature().symbol(constant);
      if (symbol.isNamed()
          && !symbol.isData()
          && !symbol.isConstructor()
          && isEstablished(constant)) {
        try {
          lemmas.putIfAbsent(atModuleParameters(symbol).proposition(), symbol);
        } catch (Unreadable beyondTheProver) {
          // A lemma about very large universes is of no use here.
        }
      }
    }
  }

  /** Those in scope and then those of the prelude, unless the file has an equality of its own. */
  Map<Form, Symbol> withImportable(ImportableNames importable) {
    Map<Form, Symbol> lemmas = new LinkedHashMap<>(byType);
    Symbol equality = theory.logic().equality();
    if (equality != null && equality.constant() == importable.find("eq", "_≡_")) {
      addLemmas(importable.all(), lemmas);
    }
    return lemmas;
  }

  private static boolean isEstablished(Constant constant) {
    return constant.isAdmitted()
        && constant.assumptions().stream()
            .noneMatch(assumed -> assumed == Primitives.HOLE || Origin.of(assumed).hasFailed());
  }

  Map<Form, Symbol> byType() {
    return byType;
  }

  private Fact atModuleParameters(Symbol symbol) {
    List<Local> fixed = theory.lemmas().fixed();
    List<Form> parameters =
        Local.forms(fixed.subList(0, Math.min(fixed.size(), symbol.supplied())));
    Form type = theory.normaliser().applied(symbol.type(), parameters);
    return new Fact(Objects.requireNonNull(type), Form.of(symbol, parameters));
  }

  /**
   * Makes a law of each lemma that mentions nothing but what the statement involves. That includes
   * what a lemma such as f (g x) ≡ h (f x) brings in, if it moves one of those past another. A
   * lemma of the user's own needs only to share a function with the statement.
   */
  void addLawsFor(Form statement, String ownModule) {
    Set<Symbol> involved = theory.calls().involvedIn(theory.normalise(statement));
    List<Form> exchanges =
        byType.keySet().stream().filter(type -> isExchange(type, involved)).toList();
    exchanges.forEach(type -> Forms.addSymbols(type, involved));
    byType.forEach(
        (type, lemma) -> {
          if (isAbout(type, involved) || isHint(lemma, involved, ownModule)) {
            add(atModuleParameters(lemma));
          }
        });
    for (Local parameter : theory.lemmas().fixed()) {
      add(Fact.of(parameter));
    }
  }

  private boolean isHint(Symbol lemma, Set<Symbol> involved, String ownModule) {
    return isOwn(lemma, ownModule)
        && theory.logic().isProposition(lemma.type())
        && Forms.symbols(theory.normalise(lemma.type())).stream()
            .anyMatch(
                each ->
                    each.isFunction()
                        && involved.contains(each)
                        && (isOwn(each, ownModule) || theory.calls().isRecursive(each)));
  }

  private static boolean isOwn(Symbol symbol, String ownModule) {
    return Origin.of(symbol.declared()).module().equals(ownModule);
  }

  private static boolean isAbout(Form form, Set<Symbol> functions) {
    return Forms.symbols(form).stream()
        .allMatch(each -> !each.isFunction() || functions.contains(each));
  }

  private boolean isExchange(Form type, Set<Symbol> involved) {
    Form claim = type.finalResult();
    if (!theory.isEquation(claim)) {
      return false;
    }
    Form left = Logic.left(claim);
    Form right = Logic.right(claim);
    return left.isCall()
        && right.isCall()
        && left.count() > 0
        && right.count() > 0
        && left.fromEnd(0).isCall()
        && right.fromEnd(0).head() == left.head()
        && isAbout(left, involved);
  }

  private void add(Fact lemma) {
    Law law = theory.law(lemma);
    Form conclusion = law.statement().conclusion();
    if (conclusion.head() instanceof Symbol
        && theory.logic().isProposition(conclusion)
        && !conclusion.isUnnamed()) {
      theory.laws().add(law);
    }
  }
}
