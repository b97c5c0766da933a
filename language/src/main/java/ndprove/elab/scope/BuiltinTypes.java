package ndprove.elab.scope;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import ndprove.kernel.Constant;
import org.jspecify.annotations.Nullable;

/**
 * What literals and {@code rewrite} use. Importing a module brings its own along.
 *
 * @param anyAbstract whether the module, or any below it, has an abstract definition
 */
public record BuiltinTypes(Map<Role, Reference> bound, boolean anyAbstract) {
  public static final BuiltinTypes NONE = new BuiltinTypes(Map.of(), false);

  /** Each is named as in a {@code BUILTIN} pragma. */
  public enum Role {
    NATURAL,
    EQUALITY,
    TRUE,
    CHAR,
    STRING,
    FROMNAT,
    FROMNEG,
    FROMSTRING
  }

  public @Nullable Reference get(Role role) {
    return bound.get(role);
  }

  /** Whether this is the constant with that role. No other constant is loaded to find out. */
  public boolean is(Role role, Constant constant) {
    Reference reference = get(role);
    return reference != null
        && reference.name().equals(constant.name())
        && reference.get() == constant;
  }

  public @Nullable Reference naturals() {
    return get(Role.NATURAL);
  }

  public @Nullable Reference equality() {
    return get(Role.EQUALITY);
  }

  public BuiltinTypes with(Role role, Reference reference) {
    return new BuiltinTypes(Map.of(role, reference), anyAbstract).orElse(this);
  }

  public BuiltinTypes orElse(BuiltinTypes other) {
    Map<Role, Reference> both = new EnumMap<>(Role.class);
    both.putAll(other.bound);
    both.putAll(bound);
    return new BuiltinTypes(Collections.unmodifiableMap(both), anyAbstract || other.anyAbstract);
  }

  public BuiltinTypes withAbstract() {
    return new BuiltinTypes(bound, true);
  }
}
