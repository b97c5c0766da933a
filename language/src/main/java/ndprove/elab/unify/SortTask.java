package ndprove.elab.unify;

import java.util.Objects;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/** The requirement that a type belongs to a sort, which waits until the type's own is known. */
record SortTask(MetaSolver solver, Value type, Value sort, Blame blame) implements Task {
  @Override
  public boolean isReady() {
    Value actual = Types.sortOf(type);
    // An unknown level seems to depend on every variable, which would make a function type large.
    return actual != null && !(actual instanceof Value.Omega && Blockers.hasUnsolved(type));
  }

  @Override
  public void run() {
    solver.unify(sort, Objects.requireNonNull(Types.sortOf(type)), blame);
  }

  @Override
  public @Nullable RuntimeException failure() {
    return null;
  }
}
