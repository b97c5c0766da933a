package ndprove.proof.goal;

import ndprove.elab.context.Context;
import org.jspecify.annotations.Nullable;

/** Where a goal stands in its clause. */
public sealed interface GoalPlace {
  /** As the whole right-hand side, so that a step may change the clause itself. */
  record RightSide(OpenClause clause) implements GoalPlace {}

  /**
   * Inside a term.
   *
   * @param clause the context of the clause's {@code where}, which sees no name that the term binds
   * @param anchor if goals in this term share an unknown, a goal above them all. A step elaborates
   *     from there, so that what it finds out reaches the others.
   */
  record InTerm(Context clause, @Nullable Goal anchor) implements GoalPlace {}
}
