package ndprove.editing;

import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.kernel.Value;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** A name, and the context in which it has its meaning. */
record NameUse(Expression.Name name, Context context) {
  Context.@Nullable Local local() {
    return context.local(name.text());
  }

  /** What it stands for unless it is local; constructors and fields may be several. */
  List<Entry> entries() {
    return local() != null ? List.of() : context.scope().lookup(name.text());
  }

  List<Value> types() {
    Context.Local local = local();
    return local != null
        ? List.of(local.type())
        : entries().stream()
            .filter(NameUse::hasType)
            .map(entry -> context.use(entry).type())
            .toList();
  }

  // A declaration that is half typed leaves a name and nothing else.
  private static boolean hasType(Entry entry) {
    return entry.constant().isAdmitted() || !Origin.of(entry.constant()).hasFailed();
  }
}
