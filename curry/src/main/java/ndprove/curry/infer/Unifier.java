package ndprove.curry.infer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ndprove.curry.infer.Shape.Known;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Solves equations between types, and the class constraints that they bring. */
final class Unifier {
  private final Omissions omissions;
  private final Function<TypeClass, List<ClassInstance>> instances;
  private int level;

  Unifier(Omissions omissions, Function<TypeClass, List<ClassInstance>> instances) {
    this.instances = instances;
    this.omissions = omissions;
  }

  Unknown fresh() {
    return new Unknown("", level);
  }

  Unknown fresh(TypeClass typeClass) {
    Unknown unknown = fresh();
    unknown.classes.add(typeClass);
    return unknown;
  }

  /** A variable of the signature of a definition that is about to be checked. */
  Unknown rigid(Identifier name) {
    Unknown unknown = new Unknown(name.text(), level + 1);
    unknown.origin = name.span();
    omissions.restore(unknown);
    return unknown;
  }

  /** Starts on a definition whose type may be generalised. The result is for {@link #leave}. */
  int enter() {
    return level++;
  }

  /** Ends the definition, and generalises the variables that only it knows. */
  void leave(int outer, Shape shape) {
    level = outer;
    for (Unknown unknown : shape.unknowns()) {
      if (unknown.level > level && !unknown.isRigid()) {
        unknown.level = Unknown.GENERIC;
      }
    }
  }

  /** New variables for those of the symbol's type that each use may choose. */
  Map<Unknown, Shape> instantiate(ValueSymbol symbol) {
    if (symbol instanceof ValueSymbol.Local) {
      return Map.of();
    }
    Set<Unknown> declared =
        symbol instanceof ValueSymbol.Constructor
            ? Set.of()
            : ((FunctionDefinition) symbol).declared;
    Map<Unknown, Shape> instance = new HashMap<>();
    for (Unknown unknown : symbol.shape().unknowns()) {
      if (unknown.level == Unknown.GENERIC || declared.contains(unknown)) {
        Unknown copy = fresh();
        copy.classes.addAll(demanded(unknown));
        instance.put(unknown, copy);
      }
    }
    return instance;
  }

  /** A signature grants a little more than it demands of its callers. */
  private static Set<TypeClass> demanded(Unknown unknown) {
    return unknown.isRigid() ? unknown.demanded : unknown.classes;
  }

  void unify(Shape expected, Shape actual, Span span) {
    if (!solve(expected, actual, span)) {
      TypeNames names = new TypeNames();
      Set<Unknown> unknowns = Shape.arrow(expected, actual).unknowns();
      unknowns.stream().filter(Unknown::isRigid).forEach(names::of);
      String found = names.show(actual);
      String wanted = names.show(expected);
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.TYPE, span, "this has type " + found + ", but " + wanted + " is needed")
              .withMismatch(
                  new Diagnostic.Mismatch(
                      Diagnostic.Marked.plain(wanted), Diagnostic.Marked.plain(found))));
    }
  }

  private boolean solve(Shape first, Shape second, Span span) {
    Shape left = first.resolved();
    Shape right = second.resolved();
    int count = Math.min(left.arguments().size(), right.arguments().size());
    if (count == 0 && left.equals(right)) {
      return true;
    } else if (left instanceof Unknown unknown && !unknown.isRigid()) {
      return bind(unknown, right, span);
    } else if (right instanceof Unknown unknown && !unknown.isRigid()) {
      return bind(unknown, left, span);
    }
    boolean same = count > 0 && solve(without(count, left), without(count, right), span);
    for (int index = count; same && index > 0; index--) {
      same = solve(fromEnd(index, left), fromEnd(index, right), span);
    }
    return same;
  }

  private static Shape without(int lastArguments, Shape shape) {
    return shape.withArguments(
        shape.arguments().subList(0, shape.arguments().size() - lastArguments));
  }

  private static Shape fromEnd(int place, Shape shape) {
    return shape.arguments().get(shape.arguments().size() - place);
  }

  private boolean bind(Unknown unknown, Shape shape, Span span) {
    Interrupted.poll();
    for (Unknown inner : shape.unknowns()) {
      if (inner.equals(unknown)) {
        TypeNames names = new TypeNames();
        String equation = names.show(unknown) + " = " + names.show(shape);
        throw new DiagnosticException(
            ErrorKind.TYPE, span, "this needs a type that contains itself: " + equation);
      } else if (inner.isRigid() && inner.level > unknown.level) {
        return false;
      }
      inner.level = Math.min(inner.level, unknown.level);
    }
    for (TypeClass typeClass : List.copyOf(unknown.classes)) {
      require(typeClass, shape, span);
    }
    unknown.solution = shape;
    return true;
  }

  void require(TypeClass typeClass, Shape required, Span span) {
    Shape shape = required.resolved();
    if (shape instanceof Unknown unknown) {
      requireOfVariable(typeClass, unknown, span);
    } else if (typeClass.equals(TypeClass.HIGHER)) {
      return;
    } else if (shape instanceof Known known) {
      requireInstance(typeClass, known, span);
    } else if (!typeClass.equals(TypeClass.TESTABLE)) {
      ((Shape.Applied) shape).unknowns().forEach(part -> require(TypeClass.GROUND, part, span));
    }
  }

  private void requireOfVariable(TypeClass typeClass, Unknown unknown, Span span) {
    if (!unknown.isRigid()) {
      unknown.classes.add(typeClass);
    } else if (!typeClass.equals(TypeClass.TESTABLE)
        && !unknown.has(typeClass)
        && !unknown.has(TypeClass.GROUND)
        && !omissions.supplyContext(typeClass, unknown)) {
      String constraint = typeClass + " " + unknown.name();
      throw new DiagnosticException(
          ErrorKind.TYPE, span, "this needs `" + constraint + " =>` in the type signature");
    }
  }

  private void requireInstance(TypeClass typeClass, Known known, Span span) {
    TypeSymbol symbol = known.symbol();
    boolean onlyTested = typeClass.equals(TypeClass.TESTABLE);
    List<ClassInstance> written =
        instances.apply(onlyTested ? TypeClass.SHOW : typeClass).stream()
            .filter(instance -> instance.concerns(symbol.name()))
            .toList();
    if (!written.isEmpty() && !onlyTested) {
      requireContext(written, known, span);
      return;
    } else if (!written.isEmpty() && !Modules.isBuiltIn(written.get(0).span())) {
      return;
    }
    boolean isMark = typeClass.equals(TypeClass.STRICT) || typeClass.equals(TypeClass.GROUND);
    boolean derived =
        onlyTested || typeClass.equals(TypeClass.DATA) || symbol.derived.contains(typeClass);
    if (!isMark
        && (symbol.isArrow() || !(derived || omissions.supplyInstance(typeClass, symbol)))) {
      throw missingInstance(typeClass, known, span);
    }
    int count = Math.min(known.arguments().size(), symbol.parameters().size());
    for (int index = 0; typeClass.isStructural() && index < count; index++) {
      boolean isHigher = symbol.parameters().get(index).has(TypeClass.HIGHER);
      if (!isHigher || !onlyTested) {
        require(isHigher ? TypeClass.GROUND : typeClass, known.arguments().get(index), span);
      }
    }
  }

  /** Among several instances for one type constructor, only the ground type chooses. */
  private void requireContext(List<ClassInstance> written, Known known, Span span) {
    List<Shape> parameters = written.get(0).heads().get(0).arguments();
    for (int index = 0; index < known.arguments().size(); index++) {
      Shape argument = known.arguments().get(index);
      if (written.size() == 1
          && index < parameters.size()
          && parameters.get(index) instanceof Unknown parameter) {
        List.copyOf(parameter.demanded).forEach(typeClass -> require(typeClass, argument, span));
      } else {
        require(TypeClass.GROUND, argument, span);
      }
    }
  }

  private static DiagnosticException missingInstance(TypeClass typeClass, Known known, Span span) {
    String type = new TypeNames().show(known);
    String message;
    if (typeClass.equals(TypeClass.NUM)) {
      message = "a number is used where the type is " + type;
    } else if (known.symbol().isArrow() && typeClass.isStructural()) {
      message = "this needs data, but " + type + " is a function type; is an argument missing?";
    } else {
      message = "the type " + type + " has no instance of " + typeClass;
      if (typeClass.isStructural() && known.symbol().span().source().equals(span.source())) {
        message += "; add it to the type's `deriving` clause";
      }
    }
    return new DiagnosticException(ErrorKind.TYPE, span, message);
  }
}
