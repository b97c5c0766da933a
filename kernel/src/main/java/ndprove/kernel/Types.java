package ndprove.kernel;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the type off a value that is already known to be well typed. */
public final class Types {
  private Types() {}

  /** The type, or null for a λ and for what depends on a variable of unknown type. */
  public static @Nullable Value of(Value value) {
    Value forced = Evaluator.force(value);
    if (forced instanceof Variable variable) {
      return variable.typeIfKnown();
    }
    if (forced instanceof Global global) {
      return applied(global.constant().type(), global.spine());
    }
    if (forced instanceof Value.Applied applied) {
      return applied(of(applied.head()), applied.spine());
    }
    if (forced instanceof Value.Flexible flexible) {
      return flexible.meta().typeAt(flexible.arguments());
    }
    if (forced instanceof Value.Projection projection) {
      Value owner = of(projection.subject());
      return owner != null && Evaluator.whnf(owner) instanceof Global type
          ? ofField(type, projection.subject(), projection.constructor(), projection.field())
          : null;
    }
    if (forced instanceof Value.Pi pi) {
      Variable bound = pi.fresh();
      Value domain = sortOf(pi.domain());
      Value codomain = domain == null ? null : sortOf(pi.instantiate(bound));
      return domain == null || codomain == null
          ? null
          : Universes.ofFunction(domain, bound, codomain);
    }
    if (forced instanceof Value.Natural natural) {
      return natural.type().value();
    }
    if (forced instanceof Value.Level) {
      return Universes.LEVEL.value();
    }
    if (forced instanceof Value.Lambda) {
      return null;
    }
    return forced instanceof Value.Sort || forced instanceof Value.Omega
        ? Universes.above(forced)
        : null;
  }

  /** The sort of a type, in weak head normal form, or null if it cannot be told. */
  public static @Nullable Value sortOf(Value type) {
    Value sort = of(type);
    Value head = sort == null ? null : Evaluator.whnf(sort);
    return head != null && Universes.isSort(head) ? head : null;
  }

  /** What is left of a function type after these arguments, or null if it takes fewer. */
  public static @Nullable Value applied(@Nullable Value type, Value[] arguments) {
    Value rest = type;
    for (Value argument : arguments) {
      if (rest == null || !(Evaluator.whnf(rest) instanceof Value.Pi pi)) {
        return null;
      }
      rest = pi.instantiate(argument);
    }
    return rest;
  }

  /** The type of a constructor once it has the parameters of {@code type}. */
  public static Value ofConstructor(Constant constructor, Global type) {
    Value[] parameters = Copy.of(type.spine(), constructor.asConstructor().parameters());
    return Objects.requireNonNull(applied(constructor.type(), parameters));
  }

  /** The type of a field of {@code subject : type}, or null if the type has no such field. */
  public static @Nullable Value ofField(
      Global type, Value subject, Constant constructor, int field) {
    if (!(type.constant().definition() instanceof Definition.Data data)
        || !data.constructors().equals(List.of(constructor))
        || type.spine().length != data.parameters()
        || field < 0
        || field >= constructor.asConstructor().fields()) {
      return null;
    }
    Value.Pi rest = (Value.Pi) Evaluator.whnf(ofConstructor(constructor, type));
    for (int earlier = 0; earlier < field; earlier++) {
      Value value = Evaluator.project(subject, constructor, earlier);
      rest = (Value.Pi) Evaluator.whnf(rest.instantiate(value));
    }
    return rest.domain();
  }

  /** Whether η and irrelevance alone make any two values of the type equal. */
  public static boolean isSingleton(Value type) {
    Value head = Evaluator.whnf(type);
    if (head instanceof Value.Pi pi) {
      return isSingleton(pi.instantiate(pi.fresh()));
    }
    if (!(head instanceof Global global
        && global.constant().definition() instanceof Definition.Data data
        && data.eta()
        && global.spine().length == data.parameters())) {
      return false;
    }
    Value rest = ofConstructor(data.constructors().get(0), global);
    while (Evaluator.whnf(rest) instanceof Value.Pi field) {
      if (!field.binder().irrelevant() && !isSingleton(field.domain())) {
        return false;
      }
      rest = field.instantiate(field.fresh());
    }
    return true;
  }

  /** Whether the value is a whole record of a type with η. */
  public static boolean isEtaRecord(Value value) {
    return value instanceof Global global
        && global.isConstructed()
        && global.constant().asConstructor().type().asData().eta();
  }
}
