package ndprove.elab.term;

import java.util.List;
import java.util.function.Predicate;
import ndprove.elab.context.Context;
import ndprove.elab.core.Alias;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.RecordFields;
import ndprove.elab.scope.Entry;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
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
      Constant first = entries.get(0).original();
      boolean allAlike = entries.stream().allMatch(entry -> entry.original() == first);
      return allAlike ? preferred(entries, entry -> true) : null;
    }
    Entry found =
        preferred(
            entries,
            entry ->
                result instanceof Global type
                    && FunctionTypes.resultOf(entry.original().type()) instanceof Global own
                    && own.constant() == type.constant());
    if (found != null) {
      return found;
    }
    throw new DiagnosticException(
        ErrorKind.TYPE,
        name.span(),
        name.text() + " is not a constructor of " + context.show(result));
  }

  /** The field of this record type, or null while that type is not known. */
  static @Nullable Entry field(
      Expression.Name name, List<Entry> entries, Value type, Context context) {
    Value head = Evaluator.whnf(type);
    if (Blockers.of(head) != null) {
      return null;
    }
    Entry found =
        preferred(
            entries,
            entry -> head instanceof Global owner && takesRecord(entry, owner.constant(), context));

    if (found == null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          name.span(),
          "several records have a field " + name.text() + "; qualify it",
          "It is used on " + context.show(type) + ", which is none of them.");
    }
    return found;
  }

  // By its type, since a record that opens one of its fields publicly has that one's fields too.
  private static boolean takesRecord(Entry field, Constant record, Context context) {
    return Evaluator.whnf(explicitDomain(context.use(field).type())) instanceof Global domain
        && domain.constant() == record;
  }

  /** How a field takes its record: as an instance after {@code open R ⦃ ... ⦄}. */
  static Visibility visibilityOfRecord(List<Entry> fields, Context context) {
    Constant record = fields.size() == 1 ? RecordFields.recordOf(fields.get(0)) : null;
    Value rest = context.use(fields.get(0)).type();
    while (record != null && Evaluator.whnf(rest) instanceof Value.Pi pi && pi.binder().hidden()) {
      if (pi.binder().visibility() == Visibility.INSTANCE
          && Evaluator.whnf(pi.domain()) instanceof Global domain
          && domain.constant() == record) {
        return Visibility.INSTANCE;
      }
      rest = pi.instantiate(pi.fresh());
    }
    return Visibility.EXPLICIT;
  }

  /** The type of a function's first explicit argument, or else what stands in its place. */
  static Value explicitDomain(Value type) {
    Value rest = Evaluator.whnf(type);
    while (rest instanceof Value.Pi pi) {
      if (!pi.binder().hidden()) {
        return pi.domain();
      }
      rest = Evaluator.whnf(pi.instantiate(pi.fresh()));
    }
    return rest;
  }

  // The original is for all parameters, and its copy in an applied module only for some.
  private static @Nullable Entry preferred(List<Entry> entries, Predicate<Entry> fits) {
    Entry found = null;
    for (Entry entry : entries) {
      if (fits.test(entry) && (found == null || !(entry.reference() instanceof Alias))) {
        found = entry;
      }
    }
    return found;
  }
}
