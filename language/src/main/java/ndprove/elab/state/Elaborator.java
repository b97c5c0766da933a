package ndprove.elab.state;

import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Typed;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The calls by which elaboration recurses. Patterns, clauses, terms, modules and declarations each
 * use the parts named before them directly, and reach the later ones only through this.
 */
public interface Elaborator {
  Value check(Expression expression, Value type, Context context);

  /** {@code insert} says whether implicit arguments after the last given one are filled in. */
  Typed infer(Expression expression, Context context, boolean insert);

  Value checkType(Expression expression, Context context);

  /**
   * Checks a {@code where} block, if there is one, and gives the context of its clause's right-hand
   * side.
   */
  Context checkWhere(Declaration.@Nullable Where where, Context context);

  /** The context after an {@code open} or a module application in a {@code let}. */
  Context openLocally(Declaration.ModuleStatement declaration, Context context);

  /** Adds the declarations to the context's scope; {@code local} is for a {@code where} block. */
  void checkDeclarations(List<Declaration> declarations, Context context, boolean local);
}
