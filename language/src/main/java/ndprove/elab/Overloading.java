package ndprove.elab;

import java.util.List;
import ndprove.elab.scope.Entry;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Picks one of several constructors or fields of the same name, by type. */
final class Overloading {
  private Overloading() {}

  /** What a type gives after all its arguments. */
  static Value resultOf(Value type) {
    Value rest = Evaluator.whnf(type);
    while (rest instanceof Value.Pi pi) {
      rest = Evaluator.whnf(pi.instantiate(pi.fresh()));
    }
    return rest;
  }

  /** The constructor of the expected type, or null while that type is not known. */
  static @Nullable Entry constructor(
      Expression.Name name, List<Entry> entries, @Nullable Value expected, Context context) {
    Value result = expected == null ? null : resultOf(expected);
    if (result == null || Blockers.of(result) != null) {
      return null;
    }
    for (Entry entry : entries) {
      if (result instanceof Global type
          && resultOf(entry.constant().type()) instanceof Global own
          && own.constant() == type.constant()) {
        return entry;
      }
    }
    throw new DiagnosticException(
        ErrorKind.TYPE,
        name.span(),
        name.text() + " is not a constructor of " + context.show(result));
  }

  /** The field of the record that is the first explicit argument. */
  static Entry field(
      Elaboration elaboration,
      Expression.Name name,
      List<Entry> entries,
      List<Argument> arguments,
      Context context) {
    for (Argument argument : arguments) {
      if (!argument.hidden()) {
        Value type = elaboration.expressions.infer(argument.expression(), context, true).type();
        for (Entry entry : entries) {
          if (Evaluator.whnf(type) instanceof Global owner && owner.constant() == recordOf(entry)) {
            return entry;
          }
        }
        break;
      }
    }
    throw new DiagnosticException(
        ErrorKind.SCOPE,
        name.span(),
        "several records have a field " + name.text() + "; qualify it");
  }

  static @Nullable Constant recordOf(Entry field) {
    return Names.original(field.constant()).definition() instanceof Definition.Function function
            && function.tree() instanceof CaseTree.Introduce introduce
            && introduce.next() instanceof CaseTree.Leaf leaf
            && leaf.body() instanceof Term.Project project
        ? project.constructor().asConstructor().type()
        : null;
  }
}
