package ndprove.elab.context;

import ndprove.elab.core.Origin;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/**
 * A {@code ?} in the source.
 *
 * @param owner the top-level definition that it is in
 * @param value the metavariable; force it to see whether unification has determined it
 */
public record Hole(Span span, String owner, Context context, Value type, Value value) {
  /** Whether the rest of the definition leaves the hole's value open. */
  public boolean isOpen() {
    return Occurrences.any(value, Hole::isUnknown);
  }

  /** Whether the value is what a hole, or an argument that waits for one, has left behind. */
  public static boolean isUnknown(Value value) {
    return value instanceof Value.Flexible
        || (value instanceof Global global
            && Origin.of(global.constant()).role() == Origin.Role.HOLE);
  }

  public Diagnostic diagnostic() {
    return Diagnostic.error(
        ErrorKind.UNSOLVED, span, "a hole is left in " + owner, "goal: " + context.show(type));
  }
}
