package ndprove.search.auto;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.elab.Origin;
import ndprove.elab.Primitives;
import ndprove.kernel.Constant;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Unreadable;

/** The lemmas in scope, and which of them speak of the same things as a goal. */
final class Library {
  private final Theory theory;
  private final Map<Form, Symbol> byType = new LinkedHashMap<>();

  Library(Theory theory, List<Constant> visible) {
    this.theory = theory;
    for (Constant constant : visible) {
      Symbol symbol = theory.signature().symbol(constant);
      if (symbol.isNamed()
          && !symbol.isData()
          && !symbol.isConstructor()
          && isEstablished(constant)) {
        try {
          byType.putIfAbsent(atModuleParameters(symbol).proposition(), symbol);
        } catch (Unreadable beyondTheProver) {
          // A lemma about very large universes is of no use here.
        }
      }
    }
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

  /** Makes a law of each lemma that mentions nothing but what the statement involves. */
  void addLawsFor(Form statement) {
    Set<Symbol> involved = new LinkedHashSet<>();
    Forms.addSymbols(theory.normalise(statement), involved);
    for (Symbol symbol : List.copyOf(involved)) {
      involved.addAll(theory.calls().usedBy(symbol));
    }
    byType.forEach(
        (type, lemma) -> {
          Set<Symbol> mentioned = new LinkedHashSet<>();
          Forms.addSymbols(type, mentioned);
          if (mentioned.stream().allMatch(each -> !each.isFunction() || involved.contains(each))) {
            add(atModuleParameters(lemma));
          }
        });
    for (Local parameter : theory.lemmas().fixed()) {
      add(new Fact(parameter.type(), parameter.form()));
    }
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
