package ndprove.elab.scope;

import org.jspecify.annotations.Nullable;

/** The types that numerals and {@code rewrite} use. Importing a module brings its own along. */
public record BuiltinTypes(@Nullable Reference naturals, @Nullable Reference equality) {
  public static final BuiltinTypes NONE = new BuiltinTypes(null, null);

  public BuiltinTypes orElse(BuiltinTypes other) {
    return new BuiltinTypes(
        naturals == null ? other.naturals : naturals, equality == null ? other.equality : equality);
  }
}
