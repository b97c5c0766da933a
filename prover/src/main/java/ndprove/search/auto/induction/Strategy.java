package ndprove.search.auto.induction;

import java.util.List;
import java.util.function.BooleanSupplier;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.meaning.MeaningMethod;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** Shares a budget out between ever deeper searches and the discovery of lemmas. */
public final class Strategy {
  /**
   * @param patternSize the largest pattern for discovery before this round, or 0 for none
   * @param depth how deeply lemmas may nest in this round
   * @param percent how much of the budget each of the two may take
   */
  private record Round(int patternSize, int depth, int percent) {
    static Round ofDepth(int depth) {
      return new Round(0, depth, 100);
    }

    Round withPercent(int share) {
      return new Round(patternSize, depth, share);
    }

    Round afterPatternsUpTo(int size) {
      return new Round(size, depth, percent);
    }
  }

  /**
   * Most goals need no lemma or only what generalising gives, so the first rounds are short and
   * have no discovery. Then patterns grow by a node in each round, and the last round takes what is
   * left.
   */
  private static final List<Round> ROUNDS =
      List.of(
          Round.ofDepth(0).withPercent(5),
          Round.ofDepth(1).withPercent(2),
          Round.ofDepth(2).withPercent(2),
          Round.ofDepth(1).withPercent(2).afterPatternsUpTo(4),
          Round.ofDepth(3).withPercent(3),
          Round.ofDepth(2).withPercent(5).afterPatternsUpTo(5),
          Round.ofDepth(3).withPercent(8).afterPatternsUpTo(6),
          Round.ofDepth(4).withPercent(15).afterPatternsUpTo(7),
          Round.ofDepth(5).afterPatternsUpTo(8));

  /** The rules in reserve get their turn after this round, the last before any discovery. */
  private static final Round BEFORE_RESERVE = ROUNDS.get(2);

  /** How much of the budget they may take. */
  private static final int RESERVE_PERCENT = 30;

  /** How deeply the lemmas of a discovered equation may nest. */
  private static final int DISCOVERY_DEPTH = 2;

  /** No discovered equation may take more than one in this many of a round's steps. */
  private static final int CONJECTURES_PER_SHARE = 8;

  /** Most proofs take less of the budget than this, and less time than the caller's doubts do. */
  private static final int PERCENT_UNASKED = 3;

  /** Unless data consists of digits, its meaning waits for this round: such proofs are long. */
  private static final Round ROUND_FOR_MEANINGS = ROUNDS.get(3);

  private Strategy() {}

  /**
   * The statement as a lemma, or null if the budget of {@code steps} does not reach a proof. The
   * long rounds are begun only if the caller {@code goesOn}.
   */
  public static @Nullable Lemma search(
      Prover prover, MeaningMethod meanings, Form statement, long steps, BooleanSupplier goesOn) {
    try {
      return prover.proveReduced(statement, part -> deepen(prover, meanings, part, steps, goesOn));
    } catch (Budget.Exhausted exhausted) {
      return null;
    }
  }

  private static @Nullable Lemma deepen(
      Prover prover,
      MeaningMethod meanings,
      Lemmas.Closure statement,
      long steps,
      BooleanSupplier goesOn) {
    Theory theory = prover.theory();
    try {
      Law main =
          new Law(theory.statement(statement), Form.of(theory.signature().lemma(statement.type())));
      Discovery discovery = null;
      for (Round round : ROUNDS) {
        long share = steps / 100 * round.percent();
        if (theory.budget().spent() > steps / 100 * PERCENT_UNASKED && !goesOn.getAsBoolean()) {
          return null;
        }
        if (discovery == null && round.depth() > 0) {
          discovery = new Discovery(prover, main.statement());
          AlgebraicLaws.proveFor(prover, main.statement());
        }
        Lemma direct =
            round.equals(ROUND_FOR_MEANINGS) && !meanings.suits(statement.type())
                ? theory.budget().within(2 * share, () -> meanings.prove(statement.type()))
                : null;
        if (direct != null) {
          return direct;
        }
        if (discovery != null && round.patternSize() > 0) {
          // Half of what is left is kept for the goal itself.
          discover(
              theory, discovery, round, Math.min(share, (steps - theory.budget().spent()) / 2));
        }
        prover.forgetFailures();
        Lemma lemma =
            round.depth() == 0
                ? null
                : theory.budget().within(share, () -> prover.proveMutually(main, round.depth()));
        if (lemma == null) {
          lemma = theory.budget().within(share, () -> prover.proveMain(main, round.depth()));
        }
        if (lemma == null && round.depth() > 0) {
          lemma =
              theory
                  .budget()
                  .within(share / 2, () -> prover.proveStrengthened(main, round.depth()));
        }
        if (lemma == null && round.equals(BEFORE_RESERVE)) {
          lemma = withReserve(prover, main, steps / 100 * RESERVE_PERCENT);
        }
        if (lemma != null) {
          return lemma;
        }
      }
      return null;
    } catch (Budget.Exhausted exhausted) {
      return null;
    }
  }

  private static @Nullable Lemma withReserve(Prover prover, Law main, long share) {
    prover.forgetFailures();
    return prover.theory().budget().within(share, () -> prover.proveWithReserve(main, 0));
  }

  private static void discover(Theory theory, Discovery discovery, Round round, long share) {
    theory
        .budget()
        .within(
            share,
            () -> {
              discovery.run(
                  round.patternSize(),
                  Math.min(DISCOVERY_DEPTH, round.depth()),
                  share / CONJECTURES_PER_SHARE);
              return discovery;
            });
  }
}
