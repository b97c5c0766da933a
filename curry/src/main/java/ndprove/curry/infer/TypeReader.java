package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.Shape.Unknown;
import ndprove.curry.parse.CurryTerm.Identifier;
import ndprove.curry.parse.TypeTerm;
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

  Shape read(TypeTerm type) {
    Identifier head = type.head();
    if (!head.isConstructor()) {
      if (!type.arguments().isEmpty()) {
        return unreadable(new Unsupported("a type variable with arguments", type.span()));
      }
      return head.text().equals("_")
          ? newVariable.apply(head)
          : variables.computeIfAbsent(head.text(), name -> newVariable.apply(head));
    }
    TypeSymbol symbol = module.findType(head);
    if (symbol == null) {
      return unreadable(module.foreign(head));
    }
    List<Shape> arguments = new ArrayList<>();
    Map<Unknown, Shape> instance = new HashMap<>();
    int arity = symbol.parameters().size();
    if (arity != type.arguments().size()) {
      throw new DiagnosticException(
          ErrorKind.TYPE,
          type.span(),
          "the type `%s` takes %d argument%s, but has %d here"
              .formatted(head, arity, arity == 1 ? "" : "s", type.arguments().size()));
    }
    for (int index = 0; index < arity; index++) {
      arguments.add(read(type.arguments().get(index)));
      instance.put(symbol.parameters().get(index), arguments.get(index));
    }
    if (symbol.synonym == null) {
      return new Shape.Known(symbol, arguments);
    }
    Shape expansion = symbol.synonym.get();
    return symbol.unsupported == null
        ? expansion.substitute(instance)
        : unreadable(symbol.unsupported);
  }

  private Shape unreadable(Unsupported reason) {
    if (unsupported == null) {
      unsupported = reason;
    }
    return new Unknown("", Unknown.GENERIC);
  }

  /** Puts the built-in classes of a context on the variables that have been read. */
  void constrain(List<TypeTerm> context) {
    for (TypeTerm constraint : context) {
      TypeClass typeClass = TypeClass.named(constraint.head().text());
      for (TypeTerm argument : constraint.arguments()) {
        Unknown variable = variables.get(argument.head().text());
        if (variable != null && typeClass != null) {
          variable.assume(typeClass);
        } else if (variable != null && !constraint.head().text().equals("Read")) {
          // The superclasses of the user's class are not known, so the rules cannot be checked.
          unreadable(new Unsupported("the class `" + constraint.head() + "`", constraint.span()));
        }
      }
    }
  }
}
