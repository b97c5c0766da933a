package ndprove.search.auto.meaning;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.linear.LinearLemmas;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/** Proves a claim about data that stands for numbers, by way of those numbers. */
public final class MeaningMethod {
  private final Theory theory;
  private final ImportableNames importable;
  private final Predicates definitions;
  private final List<Symbol> visible;
  private final Map<Form, Symbol> lemmasInScope;

  public MeaningMethod(
      Theory theory,
      ImportableNames importable,
      Predicates definitions,
      List<Symbol> visible,
      Map<Form, Symbol> lemmasInScope) {
    this.theory = theory;
    this.importable = importable;
    this.definitions = definitions;
    this.visible = visible;
    this.lemmasInScope = lemmasInScope;
  }

  /** Whether the claim is about numbers in digits, on which plain induction is mostly lost. */
  public boolean suits(Form claim) {
    return claim.isFunctionType()
        && theory.calls().involvedIn(claim).stream()
            .filter(Symbol::isFunction)
            .flatMap(each -> each.type().domains().stream())
            .anyMatch(type -> Numeration.isPositional(type) || Numeration.isSigned(type));
  }

  /** Null if the claim involves no such data, or the specifications do not settle it. */
  public @Nullable Lemma prove(Form claim) {
    if (suits(claim)) {
      importable.addArithmetic();
    }
    NumberNames names = NumberNames.of(theory, importable);
    if (names == null) {
      return null;
    }
    importable.addArithmetic();
    Conjunctions conjunctions = Conjunctions.of(theory, importable);
    if (conjunctions == null) {
      return null;
    }
    Set<Symbol> involved = theory.calls().involvedIn(claim);
    Membership trees =
        Alternatives.first(
            visible,
            each -> {
              Membership found = theory.logic().membership(each);
              return found != null && involved.contains(each) ? found : null;
            });
    Formulas formulas = new Formulas(theory, names);
    Observations observations = new Observations(theory, names, trees);
    Meanings meanings = new Meanings(formulas, observations, definitions, involved, visible);
    LinearLemmas solver = new LinearLemmas(theory, names);
    MembershipLemmas memberships =
        trees == null ? null : new MembershipLemmas(theory, trees, lemmasInScope);
    Function<Specifications, SymbolicProver> provers =
        known -> {
          Conditions conditions = new Conditions(formulas, solver, meanings, known);
          Learning learning = new Learning(formulas, conjunctions, solver, known, conditions);
          return new SymbolicProver(learning, memberships, trees);
        };
    SpecificationFitter fitter =
        new SpecificationFitter(formulas, conjunctions, observations, meanings, trees);
    Statement statement = theory.statement(claim);
    Form proof =
        provers
            .apply(new Specifications(fitter, provers))
            .prove(Sequent.of(statement, theory.logic()));
    if (proof == null) {
      return null;
    }
    Lemma lemma =
        new Lemma(
            theory.signature().lemma(claim), statement, List.of(Lemma.Branch.of(statement, proof)));
    theory.lemmas().add(lemma);
    return lemma;
  }
}
