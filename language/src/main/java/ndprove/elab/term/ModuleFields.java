package ndprove.elab.term;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.ResolvedName;
import ndprove.elab.state.Elaboration;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Turns the modules in a record expression into assignments of the fields that they define. */
record ModuleFields(List<Expression.Assignment> assignments, Context context) {
  static ModuleFields of(
      Elaboration elaboration,
      Expression.RecordLiteral literal,
      List<String> fields,
      Context outer) {
    List<Expression.Assignment> assignments = new ArrayList<>(literal.fields());
    List<String> open = new ArrayList<>(fields);
    literal.fields().forEach(given -> open.remove(given.field().text()));
    Context context = outer;
    for (Declaration.ModuleApplication module : literal.modules()) {
      // No name of the user's has a semicolon, so this one hides nothing.
      Expression.Name alias = new Expression.Name(module.span(), "record;" + module.span().start());
      context =
          elaboration.openLocally(
              new Declaration.ModuleApplication(
                  module.span(),
                  alias,
                  List.of(),
                  module.target(),
                  module.arguments(),
                  false,
                  module.directives()),
              context);
      for (String field : open) {
        List<Entry> entries = context.scope().lookup(alias.text() + "." + field);
        if (!entries.isEmpty()) {
          assignments.add(
              new Expression.Assignment(
                  new Expression.Name(module.span(), field),
                  ResolvedName.of(module.span(), field, entries)));
        }
      }
    }
    return new ModuleFields(assignments, context);
  }
}
