package ndprove.elab;

import ndprove.kernel.Value;
import ndprove.syntax.Diagnostic;
import ndprove.syntax.ErrorKind;
import ndprove.syntax.Span;

/**
 * A {@code ?} in the source.
 *
 * @param owner the top-level definition that it is in
 * @param value the metavariable; force it to see whether unification has determined it
 */
public record Hole(Span span, String owner, Context context, Value type, Value value) {
  public Diagnostic diagnostic() {
    return Diagnostic.error(
        ErrorKind.UNSOLVED, span, "a hole is left in " + owner, "goal: " + context.show(type));
  }
}
