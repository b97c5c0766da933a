package ndprove.elab;

import java.util.List;
import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Typed;
import ndprove.elab.error.CascadingError;
import ndprove.elab.scope.Importer;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.Watch;
import ndprove.elab.unify.MetaSolver;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Elaborates expressions in a context without defining anything that can be named. */
public final class Probe {
  private final Elaboration elaboration;
  private final Context context;

  /** The context is the top level's own, or that of one of its holes. */
  public Probe(TopLevel topLevel, Context context, Importer importer) {
    this.elaboration = new RecursiveElaboration(topLevel, importer, Watch.NONE, List.of());
    this.context = context;
    elaboration.hold();
  }

  /** A complete expression and its type, or a {@link DiagnosticException}. */
  public static Typed evaluate(
      TopLevel topLevel, Context context, Importer importer, Expression expression) {
    Probe probe = new Probe(topLevel, context, importer);
    Typed typed = probe.infer(expression, false);
    probe.finish();
    return typed;
  }

  public MetaSolver solver() {
    return elaboration.solver();
  }

  /** {@code insert} says whether implicit arguments after the last given one become unknowns. */
  public Typed infer(Expression expression, boolean insert) {
    return strictly(() -> elaboration.infer(expression, context, insert));
  }

  public Value check(Expression expression, Value type) {
    return strictly(() -> elaboration.check(expression, type, context));
  }

  public Value checkType(Expression expression) {
    return strictly(() -> elaboration.checkType(expression, context));
  }

  /** A new unknown; {@code what} names it if it stays unsolved. */
  public Value fresh(@Nullable Value type, Span span, String what) {
    return elaboration.fresh(context, type, span, what);
  }

  public void unify(Value expected, Value actual, Span span) {
    strictly(
        () -> {
          elaboration.unify(expected, actual, span, context);
          return expected;
        });
  }

  /** The holes met so far. */
  public List<Hole> holes() {
    return elaboration.block().holes();
  }

  /** Solves what can be solved, and leaves the rest open. */
  public void settle() {
    strictly(
        () -> {
          solver().settle();
          return context;
        });
  }

  /** Throws unless everything is solved, and has the kernel admit any pattern λ. */
  public void finish() {
    for (Hole hole : holes()) {
      throw new DiagnosticException(hole.diagnostic());
    }
    strictly(
        () -> {
          elaboration.release();
          return context;
        });
  }

  private <T> T strictly(Supplier<T> action) {
    T result;
    try {
      result = action.get();
    } catch (CascadingError consequence) {
      throw new DiagnosticException(consequence.diagnostic());
    }
    for (Diagnostic diagnostic : elaboration.log().diagnostics()) {
      if (diagnostic.isError()) {
        throw new DiagnosticException(diagnostic);
      }
    }
    return result;
  }
}
