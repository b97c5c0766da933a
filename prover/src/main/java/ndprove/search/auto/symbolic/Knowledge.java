package ndprove.search.auto.symbolic;

import java.util.List;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.logic.WithUnfolding;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What is known on one branch of a symbolic execution.
 *
 * @param cases equations that give a value a constructor or eliminate a variable; all else is
 *     rewritten with them
 * @param clauses implications that wait for a case
 * @param specified the calls whose specification has been added
 * @param contradiction a proof of anything, if the facts are plainly absurd
 */
public record Knowledge(
    List<Fact> cases,
    List<Fact> facts,
    List<Fact> clauses,
    List<Form> specified,
    @Nullable Form contradiction) {
  public static final Knowledge NONE =
      new Knowledge(List.of(), List.of(), List.of(), List.of(), null);

  /** Ends the rewriting with cases, which need not terminate together. */
  private static final int MOST_PASSES = 6;

  Chain simplify(Form proposition, Theory theory) {
    Chain chain = Chain.of(theory.normalise(proposition));
    Chain before = null;
    for (int pass = 0; pass < MOST_PASSES && !chain.equals(before); pass++) {
      before = chain;
      for (Fact each : cases) {
        theory.spend(Budget.MATCH);
        chain = chain.rewrite(each, theory.normaliser());
      }
      for (Form part : cases.isEmpty() ? List.<Form>of() : Forms.parts(chain.result())) {
        Fact unfolded =
            isStuckInWith(part, theory)
                ? WithUnfolding.of(part, new Rewriter(theory.withoutLaws(), cases), theory)
                : null;
        chain = unfolded == null ? chain : chain.rewrite(unfolded, theory.normaliser());
      }
    }
    return chain;
  }

  /** Whether a normal form is a call that has found its clause, and waits in a with-function. */
  static boolean isStuckInWith(Form call, Theory theory) {
    return call.isCall()
        && !theory.normaliser().isFolded(call)
        && theory.calls().usedBy((Symbol) call.head()).stream().anyMatch(each -> !each.isNamed())
        && theory.normaliser().run(call).result() != null;
  }

  @Nullable Fact caseOf(Form subject) {
    return Alternatives.first(
        cases, each -> Logic.left(each.proposition()).equals(subject) ? each : null);
  }

  Knowledge withCase(Fact equation) {
    return new Knowledge(Forms.plus(cases, equation), facts, clauses, specified, contradiction);
  }

  public Knowledge withFacts(List<Fact> others) {
    return new Knowledge(cases, others, clauses, specified, contradiction);
  }

  Knowledge withClause(Fact clause) {
    return new Knowledge(cases, facts, Forms.plus(clauses, clause), specified, contradiction);
  }

  public Knowledge specifying(Form call) {
    return new Knowledge(cases, facts, clauses, Forms.plus(specified, call), contradiction);
  }

  Knowledge refutedBy(Form proof) {
    return new Knowledge(cases, facts, clauses, specified, proof);
  }
}
