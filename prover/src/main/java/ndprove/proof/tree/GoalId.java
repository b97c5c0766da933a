package ndprove.proof.tree;

import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Expression;

/**
 * The identity of a goal, which lasts however often the goal is elaborated. It is a hole at a place
 * of its own, so that it can stand in a term.
 */
public record GoalId(Expression.Hole hole) {
  public static GoalId fresh() {
    return named("?");
  }

  /** A goal whose value the other goals show under this name, such as {@code ?y}. */
  public static GoalId named(String unknown) {
    return new GoalId(new Expression.Hole(new SourceFile("<goal>", unknown).whole()));
  }

  public boolean isNamed() {
    return !unknown().equals("?");
  }

  public String unknown() {
    return hole.span().text();
  }
}
