package ndprove.elab.term;

import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.RecordFields;
import ndprove.elab.scope.Entry;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Picks one of several constructors or fields of the same name, by type. */
final class Overloading {
  private Overloading() {}

  /** The constructor of the expected type, or null while that type is not known. */
  static @Nullable Entry constructor(
      Expression.Name name, List<Entry> entries, @Nullable Value expected, Context context) {
    Value result = expected == null ? null : FunctionTypes.resultOf(expected);
    if (result == null || Blockers.of(result) != null) {
      return null;
    }
    for (Entry entry : entries) {
      if (result instanceof Global type
          && FunctionTypes.resultOf(entry.constant().type()) instanceof Global own
          && own.constant() == type.constant()) {
        return entry;
      }
    }
    throw new DiagnosticException(
        ErrorKind.TYPE,
        name.span(),
        name.text() + " is not a constructor of " + context.show(result));
  }

  /** The field of the record that is the first explicit argument. */
  static Entry field(
      Elaboration elaboration,
      Expression.Name name,
      List<Entry> entries,
      List<Argument> arguments,
      Context context) {
    for (Argument argument : arguments) {
      if (!argument.hidden()) {
        Value type = elaboration.infer(argument.expression(), context, true).type();
        for (Entry entry : entries) {
          if (Evaluator.whnf(type) instanceof Global owner
              && owner.constant() == RecordFields.recordOf(entry)) {
            return entry;
          }
        }
        break;
      }
    }
    throw new DiagnosticException(
        ErrorKind.SCOPE,
        name.span(),
        "several records have a field " + name.text() + "; qualify it");
  }
}
