package ndprove.elab.error;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.unify.Blame;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Reduction;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Answers for an equation between the type that a place expects and the one that it has. */
public record ConstraintBlame(Span span, Context context, Value expected, Value actual)
    implements Blame {
  @Override
  public RuntimeException mismatch(Value expectedPart, Value actualPart) {
    boolean sorts =
        Universes.isSort(Evaluator.whnf(expectedPart))
            && Universes.isSort(Evaluator.whnf(actualPart));
    Diagnostic.Mismatch whole = context.printer().mismatch(expected, actual);
    String wanted = context.show(expectedPart);
    String found = context.show(actualPart);
    List<String> details = new ArrayList<>();
    if (!wanted.equals(found)
        && !(wanted.equals(markedPart(whole.expected()))
            && found.equals(markedPart(whole.actual())))) {
      details.add("After computing, " + found + " is not " + wanted + ".");
    }
    details.addAll(stuckOn(expectedPart, actualPart));
    details.addAll(TypeErrorHints.onMismatch(expected, actual, context));
    Diagnostic diagnostic =
        Diagnostic.error(
                sorts ? ErrorKind.UNIVERSE : ErrorKind.TYPE,
                span,
                sorts ? "this lives in the wrong universe" : "this does not have the expected type")
            .withMismatch(whole)
            .withDetails(details);
    return CascadingError.ifFailed(diagnostic, expectedPart, actualPart);
  }

  // The commonest surprise: `n + 0` does not compute while `n` is a variable.
  private List<String> stuckOn(Value... parts) {
    for (Value part : parts) {
      Value obstacle =
          Evaluator.whnf(part) instanceof Global call ? Reduction.obstacleOf(call) : null;
      if (obstacle instanceof Variable variable && context.variables().contains(variable)) {
        return List.of(
            context.show(part)
                + " computes no further until "
                + context.show(variable)
                + " is known: match on it, or `rewrite` with a lemma.");
      }
    }
    return List.of();
  }

  private static String markedPart(Diagnostic.Marked marked) {
    return marked.end() > marked.start()
        ? marked.text().substring(marked.start(), marked.end())
        : marked.text();
  }

  @Override
  public RuntimeException undecided(@Nullable Value expectedPart, @Nullable Value actualPart) {
    Diagnostic diagnostic =
        Diagnostic.error(
            ErrorKind.UNSOLVED,
            span,
            "these types cannot be compared until more is known; write out an implicit argument");
    if (expectedPart != null && actualPart != null && expectedPart != expected) {
      diagnostic =
          diagnostic.withDetails(
              List.of(
                  "It is open whether "
                      + context.show(actualPart)
                      + " is "
                      + context.show(expectedPart)
                      + "."));
    }
    return new DiagnosticException(
        diagnostic.withMismatch(context.printer().mismatch(expected, actual)));
  }
}
