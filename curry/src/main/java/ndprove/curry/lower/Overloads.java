package ndprove.curry.lower;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.ClassInstance;
import ndprove.curry.infer.CurryModule;
import ndprove.curry.infer.FunctionDefinition;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.curry.infer.TypeClass;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Decides which definition an overloaded name stands for at the type of its use. */
final class Overloads {
  /** Ends the name of a library function's simpler equivalent where no instance is hand-written. */
  private static final String PLAIN = "'Plain";

  /** As {@link #PLAIN}, on lists of numbers or constants, which cannot be evaluated in part. */
  private static final String FLAT = "'Flat";

  /** An operator's name takes no mark, so its variant goes by this word. */
  private static final String POWER = "power";

  /** The classes whose laws the simpler equivalents rely on. */
  private static final Set<TypeClass> LAWFUL =
      Set.of(TypeClass.EQ, TypeClass.ORD, TypeClass.NUM, TypeClass.INTEGRAL);

  private final Monomorphiser monomorphiser;
  private final Derived derived;
  private final Methods methods;
  private final DerivedText texts;

  Overloads(Monomorphiser monomorphiser, Derived derived, Methods methods) {
    this.monomorphiser = monomorphiser;
    this.derived = derived;
    this.methods = methods;
    this.texts = new DerivedText(monomorphiser, derived);
  }

  /** A method of the Prelude whose type has no other variable than that of its class. */
  FlatTerm call(String name, Type subject, List<FlatTerm> given, Span span) {
    FunctionDefinition method =
        requireNonNull(monomorphiser.modules.library(Name.PRELUDE).definition(name));
    return method(method, method.shape().toType(unknown -> subject), given, span);
  }

  FlatTerm method(FunctionDefinition method, Type type, List<FlatTerm> given, Span span) {
    TypeClass owner = requireNonNull(method.owner());
    Map<Unknown, Type> types = new HashMap<>();
    method.shape().matches(type, types);
    // A method need not mention the parameters that others determine.
    List<Type> subjects =
        Lists.map(method.subjects(), each -> types.getOrDefault(each, ClassInstance.ANY));
    List<ClassInstance> written = written(owner, subjects);
    Type result = type.after(given.size());
    FlatTerm found = null;
    if (written.size() > 1) {
      return TermBuilder.beyond("overlapping instances of " + owner, written.get(1).span(), result);
    } else if (written.size() == 1) {
      Unsupported unsupported = written.get(0).unsupported();
      FunctionDefinition own = written.get(0).methods().getOrDefault(method.name().text(), method);
      if (unsupported != null) {
        return new FlatTerm.Beyond(unsupported, result);
      } else if (own.clauses().isEmpty() && own.unsupported() == null) {
        // Curry raises an error when such a method is called.
        return new FlatTerm.Abort(result);
      }
      found = monomorphiser.callAt(own, type, given);
    } else if (owner.name().module().equals(Name.PRELUDE)) {
      found = builtIn(method, subjects.get(0), type, given, span);
    }
    String where = String.join(" and ", Lists.map(subjects, Type::toString));
    return found != null
        ? found
        : TermBuilder.beyond("%s has no instance for %s".formatted(owner, where), span, result);
  }

  private List<ClassInstance> written(TypeClass typeClass, List<Type> subjects) {
    return monomorphiser.modules.instancesOf(typeClass).stream()
        .filter(each -> each.isFor(subjects))
        .toList();
  }

  /** The method of a primitive or derived instance. */
  private @Nullable FlatTerm builtIn(
      FunctionDefinition method, Type subject, Type type, List<FlatTerm> given, Span span) {
    String name = method.name().text();
    TypeClass owner = requireNonNull(method.owner());
    boolean compares = owner.equals(TypeClass.EQ) || owner.equals(TypeClass.ORD);
    FlatTerm known;
    if (compares && writtenIn(subject, owner.granted()) != null) {
      // As in PAKCS, only these two are derived. It shows once the instance of a field is lawless.
      known =
          name.equals("==") || name.equals("<=")
              ? TermBuilder.saturate(
                  2, type, given, all -> derived.byMethods(name, all.get(0), all.get(1), span))
              : null;
    } else if (name.equals("showsPrec") || name.equals("readsPrec")) {
      known = texts.method(name, subject, given);
    } else {
      known = methods.use(name, type, given, span);
      known = known == null ? variant(method, type, given) : known;
    }
    return known != null || method.clauses().isEmpty()
        ? known
        : monomorphiser.callAt(method, type, given);
  }

  /** The place of a hand-written instance of one of the classes, for the type or a part of it. */
  @Nullable Span writtenIn(Type type, Set<TypeClass> classes) {
    for (TypeClass typeClass : classes) {
      for (ClassInstance instance :
          LAWFUL.contains(typeClass)
              ? monomorphiser.modules.instancesOf(typeClass)
              : List.<ClassInstance>of()) {
        if (new Reach(monomorphiser)
            .type(type, Span.NOWHERE).dataTypes.keySet().stream()
                .anyMatch(name -> instance.concerns(name.generic()))) {
          return instance.span();
        }
      }
    }
    return null;
  }

  /** A call of a library function's equivalent that is easier to reason about, if one applies. */
  @Nullable FlatTerm variant(FunctionDefinition definition, Type type, List<FlatTerm> given) {
    if (!Modules.isBuiltIn(definition.span())) {
      return null;
    }
    Name name = definition.name();
    CurryModule module = monomorphiser.modules.library(name.module());
    FunctionDefinition variant = module.definition(name.text() + FLAT);
    if (variant == null || !isFlat(type.parameters().get(0).parts().get(0))) {
      variant = module.definition((name.text().equals("^") ? POWER : name.text()) + PLAIN);
    }
    Map<Unknown, Type> types = new HashMap<>();
    if (variant == null || !definition.shape().matches(type, types)) {
      return null;
    }
    for (Map.Entry<Unknown, Type> entry : types.entrySet()) {
      Set<TypeClass> classes =
          LAWFUL.stream().filter(entry.getKey()::has).collect(Collectors.toSet());
      if (writtenIn(entry.getValue(), classes) != null) {
        return null;
      }
    }
    return monomorphiser.callAt(variant, type, given);
  }

  private boolean isFlat(Type type) {
    return type.equals(Type.INT) || type.equals(Type.CHAR) || derived.isEnumeration(type);
  }

  /** A variant goes by the name that the user wrote. */
  static String withoutVariantMark(FunctionDefinition definition) {
    String text = definition.name().text();
    return Modules.isBuiltIn(definition.span())
        ? text.replace(POWER + PLAIN, "^").replace(PLAIN, "").replace(FLAT, "")
        : text;
  }

  /** An integer literal. Curry reads -1 as {@code negate (fromInt 1)}. */
  FlatTerm numeral(BigInteger value, Type type, Span span) {
    FlatTerm plain = methods.numeral(value, type);
    if (plain != null) {
      return plain;
    }
    return value.signum() < 0
        ? call("negate", type, List.of(numeral(value.negate(), type, span)), span)
        : call("fromInt", type, List.of(new Literal(value)), span);
  }
}
