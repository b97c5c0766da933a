package ndprove.elab.unify;

import java.util.List;
import ndprove.kernel.Conversion;
import ndprove.kernel.Value;

/** An equation that waits for one of its metavariables. */
final class EquationTask implements Task {
  private final Solver solver;
  private final Value expected;
  private final Value actual;
  private final Blame blame;
  private final List<MetaVariable> awaited;

  EquationTask(Solver solver, Value expected, Value actual, Blame blame) {
    this.solver = solver;
    this.expected = expected;
    this.actual = actual;
    this.blame = blame;
    this.awaited = Blockers.unsolvedIn(expected, actual);
  }

  @Override
  public boolean isReady() {
    return Blockers.anySolved(awaited);
  }

  @Override
  public void run() {
    solver.unify(expected, actual, blame);
  }

  @Override
  public boolean insist() {
    // The metavariable may sit in a definition of the same block, which `awaited` does not see.
    return Conversion.equal(expected, actual);
  }

  @Override
  public RuntimeException failure() {
    return blame.undecided(expected, actual);
  }
}
