package ndprove.elab;

import ndprove.elab.scope.Reference;
import org.jspecify.annotations.Nullable;

/** The types that numerals and {@code rewrite} use. Importing a module brings its own along. */
public record Builtins(@Nullable Reference naturals, @Nullable Reference equality) {
  public static final Builtins NONE = new Builtins(null, null);

  Builtins orElse(Builtins other) {
    return new Builtins(
        naturals == null ? other.naturals : naturals, equality == null ? other.equality : equality);
  }
}
