package ndprove.elab.core;

import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Reduction;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** Recognises the records that copatterns define, whose fields are functions of their own. */
public final class CopatternValues {
  private CopatternValues() {}

  /**
   * A field of a record that is still being defined, as a call of that field's function; any other
   * value as it is. So a field may use an earlier one without the whole record calling itself.
   */
  public static Value selectEarly(Value value) {
    if (value instanceof Value.Applied applied) {
      Value head = selectEarly(applied.head());
      return head == applied.head() ? value : Evaluator.apply(head, applied.arguments());
    }
    if (value instanceof Value.Projection projection
        && projection.subject() instanceof Global call
        && !call.constant().isAdmitted()) {
      Value unfolded = Reduction.unfoldOnce(call);
      if (unfolded != null && firstFieldOf(unfolded) != null) {
        return Evaluator.project(unfolded, projection.constructor(), projection.field());
      }
    }
    return value;
  }

  /** Whether a record without η that copatterns define is compared with one that they do not. */
  public static boolean areApart(Value left, Value right) {
    return firstFieldOf(left) != firstFieldOf(right)
        && !Types.isEtaRecord(left)
        && !Types.isEtaRecord(right);
  }

  private static @Nullable Constant firstFieldOf(Value value) {
    if (!(value instanceof Global whole && whole.isConstructed())) {
      return null;
    }
    Definition.Constructor constructor = whole.constant().asConstructor();
    return constructor.fields() > 0
            && whole.argument(constructor.parameters()) instanceof Global field
            && Origin.of(field.constant()).role() == Origin.Role.COPATTERN
            && RecordFields.isRecord(constructor.type())
        ? field.constant()
        : null;
  }
}
