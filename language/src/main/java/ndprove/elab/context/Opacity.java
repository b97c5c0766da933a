package ndprove.elab.context;

import java.util.Arrays;
import java.util.IdentityHashMap;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.reduction.CaseRunner;
import ndprove.reduction.ValueRunner;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Keeps abstract definitions closed. The kernel unfolds them like any other, which is sound, so
 * this only refuses an equation that plainly needs one unfolded, and passes whatever it cannot
 * tell.
 */
public final class Opacity {
  // Ample for types as people write them; a long computation is left to the unifier.
  private static final int MOST_STEPS = 2000;

  private final ValueRunner runner = new ValueRunner(this::head);
  private int stepsLeft = MOST_STEPS;
  // For each value that has been found stuck on an abstract definition, that definition.
  private final IdentityHashMap<Value, Constant> stuck = new IdentityHashMap<>();

  private Opacity() {}

  /** Throws if the two differ for somebody who cannot see into abstract definitions. */
  public static void require(Value expected, Value actual, Span span, Context context) {
    if (!context.scope().builtins().anyAbstract() || context.seesAbstract()) {
      return;
    }
    Constant closed = new Opacity().obstacle(expected, actual);
    if (closed != null) {
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.TYPE,
                  span,
                  "this does not have the expected type",
                  closed
                      + " is abstract, so it unfolds only in the bodies of abstract definitions.")
              .withMismatch(context.printer().mismatch(expected, actual)));
    }
  }

  /** Throws if this is the constructor of an abstract type, in a place that cannot see into it. */
  public static void requireVisible(Entry entry, Expression.Name name, Context context) {
    if (entry.kind() == Entry.Kind.CONSTRUCTOR
        && Origin.of(entry.original()).isAbstract()
        && !context.seesAbstract()) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          name.span(),
          "the constructor "
              + name.text()
              + " is abstract, so only the bodies of abstract definitions can use it");
    }
  }

  /** An abstract definition that would have to unfold for the two to be equal, or null. */
  private @Nullable Constant obstacle(Value one, Value other) {
    if (one == other || stepsLeft <= 0) {
      return null;
    }
    stepsLeft--;
    Value left = Naturals.expose(head(one));
    Value right = Naturals.expose(head(other));
    if (stuck.containsKey(left) && differs(left, right)) {
      return stuck.get(left);
    }
    if (stuck.containsKey(right) && differs(right, left)) {
      return stuck.get(right);
    }
    Constant found = null;
    if (left instanceof Value.Pi first && right instanceof Value.Pi second) {
      Variable bound = first.fresh();
      found = obstacle(first.domain(), second.domain());
      return found != null ? found : obstacle(first.instantiate(bound), second.instantiate(bound));
    }
    if (left instanceof Global first
        && right instanceof Global second
        && first.constant() == second.constant()
        && isRigid(first)) {
      for (int index = 0;
          found == null && index < Math.min(first.argumentCount(), second.argumentCount());
          index++) {
        found =
            first.constant().ignores(index)
                ? null
                : obstacle(first.argument(index), second.argument(index));
      }
    }
    return found;
  }

  private static boolean differs(Value closed, Value other) {
    boolean anotherAbstract =
        closed instanceof Global own
            && other instanceof Global call
            && isAbstract(own)
            && isAbstract(call)
            && own.constant() != call.constant();
    return (anotherAbstract
            || other instanceof Variable
            || other instanceof Value.Pi
            || (other instanceof Global global && isRigid(global)))
        && !Types.isEtaRecord(other)
        && !Conversion.hasSingletonType(closed);
  }

  private static boolean isRigid(Global value) {
    return value.isConstructed() || value.constant().definition() instanceof Definition.Data;
  }

  private static boolean isAbstract(Global call) {
    return Origin.of(call.constant()).isAbstract();
  }

  /**
   * Computes up to an abstract call. A metavariable's solution may have been unfolded, and is not
   * read.
   */
  private Value head(Value value) {
    Value current = value;
    while (stepsLeft-- > 0
        && current instanceof Global call
        && call.constant().definition() instanceof Definition.Function function) {
      if (isAbstract(call)) {
        stuck.put(call, call.constant());
        return call;
      }
      CaseRunner.Run<Value> run = runner.run(function, call);
      if (!(run.node() instanceof CaseTree.Leaf leaf)) {
        Constant closed = stuck.get(run.obstacle());
        if (closed != null
            && run.node() instanceof CaseTree.Split split
            && !split.type().asData().eta()) {
          stuck.put(call, closed);
        }
        return call;
      }
      Value body =
          Evaluator.evaluate(leaf.body(), Environment.of(Arrays.copyOf(run.slots(), run.filled())));
      current =
          Evaluator.apply(
              body, Arrays.copyOfRange(call.arguments(), run.consumed(), call.argumentCount()));
    }
    return current;
  }
}
