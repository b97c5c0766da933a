package ndprove.curry.infer;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import ndprove.curry.infer.Shape.Known;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.curry.parse.CurryTerm.Identifier;
import ndprove.kernel.Interrupted;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;

/** Solves equations between types, and the class constraints that they bring. */
final class Unifier {
  private final Omissions omissions;
  private int level;

  Unifier(Omissions omissions) {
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

  /** Starts on a definition whose type may be generalised. */
  void enter() {
    level++;
  }

  /** Ends the definition, and generalises the variables that only it knows. */
  void leave(Shape shape) {
    level--;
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
    if (left instanceof Unknown && left.equals(right)) {
      return true;
    } else if (left instanceof Unknown unknown && !unknown.isRigid()) {
      return bind(unknown, right, span);
    } else if (right instanceof Unknown unknown && !unknown.isRigid()) {
      return bind(unknown, left, span);
    } else if (left instanceof Known one
        && right instanceof Known other
        && one.symbol().equals(other.symbol())) {
      for (int index = 0; index < one.arguments().size(); index++) {
        if (!solve(one.arguments().get(index), other.arguments().get(index), span)) {
          return false;
        }
      }
      return true;
    }
    return false;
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
    for (TypeClass typeClass : unknown.classes) {
      require(typeClass, shape, span);
    }
    unknown.solution = shape;
    return true;
  }

  void require(TypeClass typeClass, Shape shape, Span span) {
    if (shape.resolved() instanceof Unknown unknown) {
      if (!unknown.isRigid()) {
        unknown.classes.add(typeClass);
      } else if (typeClass != TypeClass.SHOW
          && !unknown.has(typeClass)
          && !omissions.supplyContext(typeClass, unknown)) {
        String constraint = typeClass + " " + unknown.name();
        throw new DiagnosticException(
            ErrorKind.TYPE, span, "this needs `" + constraint + " =>` in the type signature");
      }
      return;
    }
    Known known = (Known) shape.resolved();
    TypeSymbol symbol = known.symbol();
    if (symbol.handWritten.containsKey(typeClass)) {
      return;
    }
    boolean automatic = typeClass == TypeClass.SHOW || typeClass == TypeClass.DATA;
    boolean derived = automatic || symbol.derived.contains(typeClass);
    if (typeClass != TypeClass.STRICT
        && (symbol.isArrow() || !(derived || omissions.supplyInstance(typeClass, symbol)))) {
      throw missingInstance(typeClass, known, span);
    }
    if (typeClass.isStructural()) {
      known.arguments().forEach(argument -> require(typeClass, argument, span));
    }
  }

  private static DiagnosticException missingInstance(TypeClass typeClass, Known known, Span span) {
    String type = new TypeNames().show(known);
    String message;
    if (typeClass == TypeClass.NUM) {
      message = "a number is used where the type is " + type;
    } else if (known.symbol().isArrow()) {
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
