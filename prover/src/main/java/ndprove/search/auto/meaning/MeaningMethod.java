package ndprove.search.auto.meaning;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.SymbolicProver;
import ndprove.search.auto.symbolic.SymbolicSetting;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.write.Predicates;
import org.jspecify.annotations.Nullable;

/** Proves a claim about data that stands for numbers, by way of those numbers. */
public final class MeaningMethod {
  /** Enough for one induction without lemmas. */
  private static final int STEPS_FOR_PLAIN_PROOF = 20_000;

  private final Theory theory;
  private final SymbolicSetting.Source source;
  private final Predicates definitions;

  public MeaningMethod(SymbolicSetting.Source source, Predicates definitions) {
    this.theory = source.theory();
    this.source = source;
    this.definitions = definitions;
  }

  /** Whether the claim is about numbers in digits, on which plain induction is mostly lost. */
  public boolean suits(Form claim) {
    return claim.isFunctionType()
        && theory.calls().involvedIn(claim).stream()
            .filter(Symbol::isFunction)
            .flatMap(each -> each.type().domains().stream())
            .anyMatch(type -> Numeration.isPositional(type) || Numeration.isSigned(type));
  }

  /**
   * Null unless it {@link #suits} the claim. The {@code plain} search gets a moment first, since
   * what it finds at once is much shorter.
   */
  public @Nullable Lemma proveIfSuited(Form claim, Supplier<@Nullable Lemma> plain) {
    if (!suits(claim)) {
      return null;
    }
    Lemma lemma = theory.budget().within(STEPS_FOR_PLAIN_PROOF, plain);
    return lemma == null ? theory.budget().briefly(() -> prove(claim)) : lemma;
  }

  /** Null if the claim involves no such data, or the specifications do not settle it. */
  public @Nullable Lemma prove(Form claim) {
    if (suits(claim)) {
      source.importable().addArithmetic();
    }
    SymbolicSetting setting = source.settingFor(claim);
    if (setting == null) {
      return null;
    }
    Formulas formulas = setting.formulas();
    Set<Symbol> involved = theory.calls().involvedIn(claim);
    Observations observations = new Observations(formulas, setting.trees());
    Meanings meanings =
        new Meanings(formulas, observations, definitions, involved, source.visible());
    SpecificationFitter fitter =
        new SpecificationFitter(
            formulas, setting.conjunctions(), observations, meanings, setting.trees());
    Statement statement = theory.statement(claim);
    Form proof =
        new SymbolicProver(setting, new Specifications(fitter, setting))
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
