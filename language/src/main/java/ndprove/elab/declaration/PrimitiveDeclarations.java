package ndprove.elab.declaration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.module.DeclarationContext;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.ModuleInterface;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Constant;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/**
 * Gives a library's own {@code primitive} blocks and text types the meanings of the built-in ones.
 */
record PrimitiveDeclarations(Elaboration elaboration, DeclarationContext enclosing) {
  private static final List<String> MODULES =
      List.of(
          "Strict",
          "Equality.Erase",
          "Word",
          "Word.Properties",
          "Char",
          "Char.Properties",
          "String",
          "String.Properties",
          "Int");

  /** The names that pragmas among these declarations make the types of characters or of strings. */
  static Map<String, BuiltinTypes.Role> textTypesIn(List<Declaration> declarations) {
    Map<String, BuiltinTypes.Role> roles = new HashMap<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Builtin pragma
          && (pragma.kind().equals("CHAR") || pragma.kind().equals("STRING"))) {
        roles.put(pragma.name().text(), BuiltinTypes.Role.valueOf(pragma.kind()));
      }
    }
    return roles;
  }

  /** Defines, in place of assuming it, a type that a pragma is going to give this role. */
  void defineTextType(Declaration.Postulate postulate, BuiltinTypes.Role role) {
    enclosing.declare(
        postulate.name(),
        Origin.Role.FUNCTION,
        constant -> {
          BuiltinTypes provided = load("String", postulate.name()).builtins();
          for (BuiltinTypes.Role needed : List.of(BuiltinTypes.Role.CHAR, role)) {
            elaboration.bind(
                elaboration.builtins().with(needed, Objects.requireNonNull(provided.get(needed))),
                enclosing.context().scope());
          }
          define(constant, postulate.type(), Objects.requireNonNull(provided.get(role)).get());
        });
  }

  void check(Declaration.Primitive primitive) {
    enclosing.declare(
        primitive.name(),
        Origin.Role.FUNCTION,
        constant -> define(constant, primitive.type(), definitionOf(primitive.name())));
  }

  private void define(Constant constant, Expression type, Constant meaning) {
    Context context = enclosing.context();
    Value stated = elaboration.checkType(type, context);
    Value value =
        new PrimitiveAdapter(elaboration, type.span(), context)
            .convert(Typed.call(meaning), stated);
    elaboration.block().abbreviate(constant, context, new Typed(value, stated));
    enclosing.bind(constant);
  }

  private Constant definitionOf(Expression.Name name) {
    for (String module : name.text().startsWith("prim") ? MODULES : List.<String>of()) {
      List<Entry> entries = load(module, name).namespace().names().get(name.text());
      if (entries != null) {
        return entries.get(0).constant();
      }
    }
    throw new DiagnosticException(
        ErrorKind.UNSUPPORTED,
        name.span(),
        "ndprove has no primitive " + name.text(),
        "It has those for characters, strings, words, integers and strictness.");
  }

  private ModuleInterface load(String module, Expression.Name user) {
    return elaboration.importer().load("Agda.Builtin." + module, user.span());
  }
}
