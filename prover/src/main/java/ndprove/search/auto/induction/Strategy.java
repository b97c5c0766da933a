package ndprove.search.auto.induction;

import java.util.List;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Budget;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** Shares a budget out between ever deeper searches and the discovery of lemmas. */
public final class Strategy {
  /**
   * @param patternSize the largest pattern for discovery before this round, or 0 for none
   * @param depth how deeply lemmas may nest in this round
   * @param share how many thousandths of the budget each of the two may take
   */
  private record Round(int patternSize, int depth, int share) {}

  private static final List<Round> ROUNDS =
      List.of(
          new Round(0, 0, 50),
          new Round(0, 1, 20),
          new Round(0, 2, 20),
          new Round(4, 1, 20),
          new Round(0, 3, 30),
          new Round(5, 2, 50),
          new Round(6, 3, 80),
          new Round(7, 4, 150),
          new Round(8, 5, 1000));
  private static final int CONJECTURES_PER_SHARE = 8;

  private Strategy() {}

  /** The statement as a lemma, or null if the budget of {@code steps} does not reach a proof. */
  public static @Nullable Lemma search(Prover prover, Form statement, long steps) {
    try {
      return prover.proveReduced(statement, part -> deepen(prover, part, steps));
    } catch (Budget.Exhausted exhausted) {
      return null;
    }
  }

  private static @Nullable Lemma deepen(Prover prover, Lemmas.Closure statement, long steps) {
    Theory theory = prover.theory();
    try {
      Law main =
          new Law(theory.statement(statement), Form.of(theory.signature().lemma(statement.type())));
      Discovery discovery = null;
      for (Round round : ROUNDS) {
        long share = steps / 1000 * round.share();
        if (discovery == null && round.depth() > 0) {
          discovery = new Discovery(prover, main.statement());
          Groundwork.lay(prover, main.statement());
        }
        if (discovery != null && round.patternSize() > 0) {
          discover(
              theory, discovery, round, Math.min(share, (steps - theory.budget().spent()) / 2));
        }
        prover.forgetFailures();
        Lemma lemma = theory.budget().within(share, () -> prover.proveMain(main, round.depth()));
        if (lemma != null) {
          return lemma;
        }
      }
      return null;
    } catch (Budget.Exhausted exhausted) {
      return null;
    }
  }

  private static void discover(Theory theory, Discovery discovery, Round round, long share) {
    theory
        .budget()
        .within(
            share,
            () -> {
              discovery.run(
                  round.patternSize(), Math.min(2, round.depth()), share / CONJECTURES_PER_SHARE);
              return discovery;
            });
  }
}
