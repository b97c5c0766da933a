package ndprove.elab.declaration;

import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.module.DeclarationContext;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Constant;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/**
 * Checks a line of a {@code primitive} block, which names a definition of a builtin module again.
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

  void check(Declaration.Primitive primitive) {
    enclosing.declare(
        primitive.name(), Origin.Role.FUNCTION, constant -> define(constant, primitive));
  }

  private void define(Constant constant, Declaration.Primitive primitive) {
    Context context = enclosing.context();
    Typed meaning = Typed.call(definitionOf(primitive.name()));
    Value stated = elaboration.checkType(primitive.type(), context);
    elaboration.unify(meaning.type(), stated, primitive.type().span(), context);
    elaboration.block().abbreviate(constant, context, new Typed(meaning.value(), stated));
    enclosing.bind(constant);
  }

  private Constant definitionOf(Expression.Name name) {
    for (String module : name.text().startsWith("prim") ? MODULES : List.<String>of()) {
      Namespace exports =
          elaboration.importer().load("Agda.Builtin." + module, name.span()).namespace();
      List<Entry> entries = exports.names().get(name.text());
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
}
