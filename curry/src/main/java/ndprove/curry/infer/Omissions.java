package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/**
 * The contexts and {@code deriving} clauses that a program leaves out, as programs did before Curry
 * had type classes. Callers that were checked earlier must see a context too, so the modules are
 * checked again until none is added.
 */
public final class Omissions {
  private static final Set<TypeClass> ONCE_UNIVERSAL =
      Set.of(TypeClass.DATA, TypeClass.EQ, TypeClass.ORD, TypeClass.SHOW);

  /** No program writes the marks, and a written {@code Show} counts only once it is needed. */
  private static final Set<TypeClass> SILENT =
      Set.of(TypeClass.STRICT, TypeClass.GROUND, TypeClass.HIGHER, TypeClass.SHOW);

  // Keyed by the text of a place, since each pass reads the imported files anew.
  private final Map<String, Set<TypeClass>> contexts = new HashMap<>();
  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();
  private boolean grown;

  /** Whether a context has been added since this was last asked. */
  public boolean needAnotherPass() {
    boolean answer = grown;
    grown = false;
    return answer;
  }

  public List<Diagnostic> warnings() {
    return new ArrayList<>(warnings.values());
  }

  /** Gives a signature's variable the classes that earlier passes have found it to need. */
  void restore(Shape.Unknown variable) {
    for (TypeClass typeClass : contexts.getOrDefault(variable.origin.toString(), Set.of())) {
      variable.assume(typeClass);
    }
  }

  /** Adds the class to the signature's variable, if it is one that may be left out. */
  boolean supplyContext(TypeClass typeClass, Shape.Unknown variable) {
    if (!SILENT.contains(typeClass)) {
      if (!ONCE_UNIVERSAL.contains(typeClass)) {
        return false;
      }
      String context = typeClass + " " + variable.name();
      warn(variable.origin, "this signature is read as if it started with `" + context + " =>`");
    }
    variable.assume(typeClass);
    grown |=
        contexts
            .computeIfAbsent(variable.origin.toString(), key -> new LinkedHashSet<>())
            .add(typeClass);
    return true;
  }

  /** Whether the type may be taken to derive the class. */
  boolean supplyInstance(TypeClass typeClass, TypeSymbol type) {
    boolean supplied = ONCE_UNIVERSAL.contains(typeClass) && !Modules.isBuiltIn(type.span());
    if (supplied) {
      warn(
          type.span(), "`%s` is read as if it had `deriving %s`".formatted(type.name(), typeClass));
    }
    return supplied;
  }

  private void warn(Span span, String message) {
    warnings.putIfAbsent(
        span + message,
        Diagnostic.warning(
            ErrorKind.TYPE, span, message, "a Curry system with type classes needs it written"));
  }
}
