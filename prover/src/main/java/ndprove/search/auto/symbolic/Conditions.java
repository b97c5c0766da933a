package ndprove.search.auto.symbolic;

import java.util.List;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.linear.LinearLemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Obstacles;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the value to split so that a conditional, or a function like one, goes on. */
record Conditions(Formulas formulas, LinearLemmas solver, Summaries summaries) {
  /** For the first call in the term that is not better known by its summary; or null. */
  @Nullable Form within(Form term) {
    return Alternatives.first(Forms.parts(term), part -> isOpaque(part) ? null : awaitedBy(part));
  }

  /** For a meaning that goes by cases, such as that of a signed number; or null. */
  @Nullable Form underMeaning(Form term) {
    return Alternatives.first(
        Forms.parts(term),
        part ->
            part.isCall() && summaries.isMeaning((Symbol) part.head()) ? awaitedBy(part) : null);
  }

  private boolean isOpaque(Form part) {
    return !part.isCall()
        || isTest(part)
        || summaries.isMeaning((Symbol) part.head())
        || summaries.covers(part);
  }

  /** Null if the call is recursive, or waits for a number. */
  @Nullable Form awaitedBy(Form call) {
    Theory theory = formulas.theory();
    if (Knowledge.isStuckInWith(call, theory)) {
      return new Obstacles(theory, List.of(call)).conditions().stream().findFirst().orElse(null);
    } else if (!call.isCall() || theory.calls().isRecursive((Symbol) call.head())) {
      return null;
    }
    theory.spend(Budget.MATCH);
    Form obstacle = theory.normaliser().run(call).obstacle();
    Form type = obstacle == null || !obstacle.isClosed() ? null : theory.typeOf(obstacle);
    if (obstacle == null || type == null || !Logic.isPlainData(type) || formulas.isNumber(type)) {
      return null;
    }
    // The solver takes a comparison apart by itself, and with fewer cases.
    Form inner =
        isTest(obstacle) ? within(obstacle) : isOpaque(obstacle) ? null : awaitedBy(obstacle);
    return inner == null ? obstacle : inner;
  }

  private boolean isTest(Form term) {
    Form type = formulas.theory().typeOf(term);
    return type != null
        && formulas.names().is("𝔹", type, 0)
        && solver.isComparison(formulas.equation(term, formulas.names().answer(true)));
  }
}
