package ndprove.search.auto.recursion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.SymbolicSetting;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Proves a claim about functions that recurse on integers. */
public record RecursionMethod(SymbolicSetting.Source source) {
  /** A proof takes a tenth of this; the rest is for the lemmas that turn out to be too weak. */
  private static final int STEPS = 2_000_000;

  /** Null if the claim involves no such function, or the method does not settle it. */
  public @Nullable Lemma prove(Form claim) {
    Theory theory = source.theory();
    NumberNames names = NumberNames.of(theory, source.importable());
    boolean suits =
        names != null
            && claim.isFunctionType()
            && theory.calls().involvedIn(claim).stream()
                .map(each -> Recursion.of(each, new Formulas(theory, names)))
                .anyMatch(each -> each != null && each.testsIntegers());
    return suits ? theory.budget().within(STEPS, () -> attempt(claim)) : null;
  }

  private @Nullable Lemma attempt(Form claim) {
    SymbolicSetting setting = source.settingFor(claim);
    if (setting == null) {
      return null;
    }
    Theory theory = source.theory();
    RecursionLemmas lemmas =
        new RecursionLemmas(setting, Recursion::testsIntegers, (facts, goal) -> null);
    Statement statement = theory.statement(claim);
    Form conclusion = claim;
    List<Form> premises = new ArrayList<>();
    List<Form> proofs = new ArrayList<>();
    for (Local parameter : statement.parameters()) {
      if (!conclusion.isFunctionType()) {
        break;
      } else if (statement.premises().contains(parameter)) {
        premises.add(conclusion.argument(0));
        proofs.add(parameter.form());
      }
      conclusion = conclusion.open(parameter.form());
    }
    Form proof = withNamedBounds(lemmas, Proposal.of(premises, conclusion, conclusion), proofs);
    return proof == null
        ? null
        : theory.lemmas().add(theory.signature().lemma(claim), statement, proof);
  }

  /**
   * A bound such as {@code suc (steps n)} would let its call take one step, and so hide what the
   * claim is about. The claim is proved for a variable that equals it.
   */
  private static @Nullable Form withNamedBounds(
      RecursionLemmas lemmas, Proposal claim, List<Form> proofs) {
    Formulas formulas = lemmas.recursions().formulas();
    Map<Form, Local> bounds = new LinkedHashMap<>();
    Proposal named = claim.changed(each -> named(each, bounds, lemmas.recursions()));
    List<Form> premises = new ArrayList<>(named.premises());
    List<Form> arguments = new ArrayList<>(proofs);
    Map<Local, Form> values = new HashMap<>();
    bounds.forEach(
        (call, variable) -> {
          Form value = lemmas.recursions().counterOf(call);
          premises.add(formulas.equation(variable.form(), value));
          arguments.add(Inference.REFLEXIVITY);
          values.put(variable, value);
        });
    Lemmas.Closure closure = formulas.theory().lemmas().close(premises, named.conclusion());
    Lemma lemma = lemmas.directly(closure);
    return lemma == null
        ? null
        : Forms.substitute(Form.of(lemma.symbol(), Local.forms(closure.variables())), values)
            .apply(arguments);
  }

  private static Form named(Form form, Map<Form, Local> bounds, Recursions recursions) {
    Theory theory = recursions.formulas().theory();
    boolean isWrapper =
        form.isCall()
            && !theory.calls().isRecursive((Symbol) form.head())
            && theory.calls().usedBy((Symbol) form.head()).stream().anyMatch(recursions::isCounted);
    Form body = isWrapper ? theory.normaliser().run(form).result() : null;
    if (body != null && !body.isUnnamed()) {
      return named(body, bounds, recursions);
    }
    Form inner = Forms.map(form, part -> named(part, bounds, recursions));
    Form counter = recursions.isCall(inner) ? recursions.counterOf(inner) : null;
    if (counter == null || !counter.isClosed() || !counter.hasLocals() || counter.local() != null) {
      return inner;
    }
    Form naturals = recursions.formulas().names().use("ℕ");
    Local bound = bounds.computeIfAbsent(inner, key -> new Local("bound", naturals));
    return inner.with(recursions.of(inner).counter(), bound.form());
  }
}
