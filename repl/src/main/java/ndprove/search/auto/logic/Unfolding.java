package ndprove.search.auto.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/**
 * Unfolds a call that is stuck inside a with-function or a pattern λ. No predicate can mention such
 * a function, so the step becomes a small lemma of its own that {@code rewrite} proves.
 */
final class Unfolding {
  private Unfolding() {}

  /** The equation between the call and its result, if the facts decide what it is waiting for. */
  static @Nullable Fact of(Form call, Map<Form, Fact> equations, Theory theory) {
    Form body = equations.isEmpty() ? null : theory.normaliser().run(call).result();
    if (body == null) {
      return null;
    }
    Form result = theory.normalise(body);
    List<Fact> used = new ArrayList<>();
    while (result.isUnnamed()) {
      Fact decided = null;
      for (Form part : Forms.parts(result)) {
        Fact fact = equations.get(part);
        if (fact != null
            && Logic.right(fact.proposition()).isConstructed()
            && !used.contains(fact)) {
          decided = fact;
          break;
        }
      }
      if (decided == null) {
        return null;
      }
      used.add(decided);
      result = Chain.of(result).rewrite(decided, theory.normaliser()).result();
    }
    Form equation = theory.logic().equation(call, result);
    return equation == null || used.isEmpty()
        ? null
        : new Fact(equation, prove(used, equation, theory));
  }

  private static Form prove(List<Fact> used, Form equation, Theory theory) {
    Lemmas.Closure closure =
        theory.lemmas().close(used.stream().map(Fact::proposition).toList(), equation);
    Lemma lemma = theory.lemmas().stating(closure.type());
    if (lemma == null) {
      Statement statement = theory.statement(closure.type());
      Form proof =
          Inference.of(Inference.Kind.COMPUTATION).apply(Local.forms(statement.premises()));
      lemma =
          new Lemma(
              theory.signature().lemma(closure.type()),
              statement,
              List.of(Lemma.Branch.of(statement, proof)));
      theory.lemmas().add(lemma);
    }
    return Form.of(lemma.symbol(), Local.forms(closure.variables()))
        .apply(used.stream().map(Fact::proof).toList());
  }
}
