package ndprove.curry.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.curry.tree.TypeTerm;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import org.jspecify.annotations.Nullable;

/** Turns one written type, or the fields of one declaration, into shapes. */
final class TypeReader {
  private final CurryModule module;
  private final java.util.function.Function<Identifier, Unknown> newVariable;
  final Map<String, Unknown> variables = new LinkedHashMap<>();

  /** Why a part could not be read. Such a part becomes a variable that fits anything. */
  @Nullable Unsupported unsupported;

  TypeReader(CurryModule module, java.util.function.Function<Identifier, Unknown> newVariable) {
    this.module = module;
    this.newVariable = newVariable;
  }

  /** The type of a value. */
  Shape read(TypeTerm type) {
    return read(type, false);
  }

  /** {@code mayLackArguments} says whether a type constructor may stand here. */
  Shape read(TypeTerm type, boolean mayLackArguments) {
    try {
      Shape shape = isVariable(type.head()) ? variable(type) : named(type);
      if (shape instanceof Shape.Known known) {
        int missing = known.symbol().parameters().size() - known.arguments().size();
        if (missing < 0 || (missing > 0 && !mayLackArguments)) {
          throw wrongArity(type, type.arguments().size() + missing);
        }
      }
      return shape;
    } catch (DiagnosticException problem) {
      return unreadable(module.report(problem.diagnostic()));
    }
  }

  /** Curry takes any unknown name for a variable, but a long capitalised one is rather a slip. */
  private boolean isVariable(Identifier name) {
    return name.qualifier().isEmpty()
        && (variables.containsKey(name.text())
            || (module.knownType(name) == null
                && (!name.isCapitalised()
                    || (name.text().length() == 1 && !module.mayBeForeign(name)))));
  }

  private Shape variable(TypeTerm type) {
    Identifier head = type.head();
    Unknown variable =
        head.text().equals("_")
            ? newVariable.apply(head)
            : variables.computeIfAbsent(head.text(), name -> newVariable.apply(head));
    if (!type.arguments().isEmpty()) {
      variable.assume(TypeClass.HIGHER);
    }
    return Shape.apply(variable, Lists.map(type.arguments(), argument -> read(argument, true)));
  }

  private Shape named(TypeTerm type) {
    TypeSymbol symbol = module.findType(type.head());
    if (symbol == null) {
      return unreadable(module.foreign(type.head()));
    } else if (symbol.asClass != null) {
      throw new DiagnosticException(
          ErrorKind.TYPE, type.head().span(), "`" + type.head() + "` is a class, not a type");
    }
    Shape expansion = symbol.synonym == null ? null : symbol.synonym.get();
    if (expansion != null && symbol.unsupported != null) {
      return unreadable(symbol.unsupported);
    }
    List<Unknown> parameters = symbol.parameters();
    List<Shape> arguments = new ArrayList<>();
    Map<Unknown, Shape> instance = new HashMap<>();
    for (TypeTerm argument : type.arguments()) {
      int index = arguments.size();
      boolean isHigher = index < parameters.size() && parameters.get(index).has(TypeClass.HIGHER);
      arguments.add(read(argument, isHigher));
      if (isHigher && arguments.get(index) instanceof Unknown variable) {
        variable.assume(TypeClass.HIGHER);
      }
      if (index < parameters.size()) {
        instance.put(parameters.get(index), arguments.get(index));
      }
    }
    if (expansion == null) {
      return new Shape.Known(symbol, arguments);
    } else if (arguments.size() < parameters.size()) {
      throw wrongArity(type, parameters.size());
    }
    return Shape.apply(expansion.substitute(instance), Lists.drop(arguments, parameters.size()));
  }

  private static DiagnosticException wrongArity(TypeTerm type, int arity) {
    return new DiagnosticException(
        ErrorKind.TYPE,
        type.span(),
        "the type `%s` takes %d argument%s, but has %d here"
            .formatted(type.head(), arity, arity == 1 ? "" : "s", type.arguments().size()));
  }

  private Shape unreadable(Unsupported reason) {
    if (unsupported == null) {
      unsupported = reason;
    }
    return new Unknown("", Unknown.GENERIC);
  }

  /** The class that is applied here. Null if it is outside the subset, which is noted. */
  @Nullable TypeSymbol classOf(TypeTerm constraint) {
    Identifier name = constraint.head();
    try {
      TypeSymbol symbol = module.findType(name);
      TypeClass typeClass = symbol == null || symbol.asClass == null ? null : symbol.asClass.get();
      if (symbol == null || symbol.unsupported != null) {
        unreadable(symbol == null ? module.foreign(name) : requireNonNull(symbol.unsupported));
        return null;
      } else if (typeClass == null || symbol.parameters().size() != constraint.arguments().size()) {
        String problem = typeClass == null ? "is no class" : "has another number of parameters";
        throw new DiagnosticException(
            ErrorKind.TYPE, constraint.span(), "`" + name + "` " + problem);
      }
      return symbol;
    } catch (DiagnosticException problem) {
      unreadable(module.report(problem.diagnostic()));
      return null;
    }
  }

  /** Puts the classes of a context on its variables, with {@code show} in place of Show. */
  void constrain(List<TypeTerm> context, TypeClass show) {
    for (TypeTerm constraint : context) {
      TypeSymbol symbol = classOf(constraint);
      List<Shape> subjects = Lists.map(constraint.arguments(), argument -> read(argument, true));
      if (symbol != null && subjects.size() == 1 && subjects.get(0) instanceof Unknown variable) {
        variable.assume(symbol.typeClass().equals(TypeClass.SHOW) ? show : symbol.typeClass());
      } else {
        subjects.forEach(
            subject -> subject.unknowns().forEach(part -> part.assume(TypeClass.GROUND)));
      }
    }
  }
}
