package ndprove.elab.declaration;

import java.util.List;
import java.util.Objects;
import ndprove.elab.context.Context;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.error.CascadingError;
import ndprove.elab.error.Suggestions;
import ndprove.elab.module.DeclarationContext;
import ndprove.elab.scope.Entry;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Constant;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** Checks a clause that has no signature, which only a name without arguments may lack. */
record InferredDefinitions(Elaboration elaboration, DeclarationContext enclosing) {
  /** Says whether a name was defined; if not, an error has been reported. */
  boolean check(Declaration declaration) {
    if (!(declaration instanceof Declaration.Clause clause)) {
      elaboration.log().excuse(ClauseHeads.wordsOf(declaration));
      return false;
    }
    Expression left =
        clause.left() instanceof Expression.Underscore
            ? new Expression.Name(clause.left().span(), "_")
            : clause.left();
    if (left instanceof Expression.Name name
        && !name.isQualified()
        && clause.right() != null
        && clause.steps().isEmpty()
        && clause.withPatterns().isEmpty()) {
      return enclosing.declare(name, Origin.Role.FUNCTION, constant -> define(constant, clause));
    }
    elaboration.attempt("the clause", clause.span(), () -> refuse(clause));
    return false;
  }

  private void define(Constant constant, Declaration.Clause clause) {
    Context context = enclosing.context();

    Context inner = elaboration.checkWhere(clause.where(), context);
    Typed meaning = elaboration.infer(Objects.requireNonNull(clause.right()), inner, false);
    elaboration.solver().settle();
    elaboration.block().abbreviate(constant, context, meaning);
    enclosing.bind(constant);
  }

  private void refuse(Declaration.Clause clause) {
    List<String> words = ClauseHeads.wordsOf(clause);
    List<Entry> known = enclosing.context().scope().lookup(words.get(0));
    boolean late =
        !known.isEmpty()
            && known.get(0).kind() != Entry.Kind.FIELD
            && Origin.of(known.get(0).constant()).module().equals(elaboration.module());
    Diagnostic diagnostic =
        Diagnostic.error(
            clause.right() == null && clause.steps().isEmpty() ? ErrorKind.PARSE : ErrorKind.SCOPE,
            clause.left().span(),
            late
                ? "the clauses of " + words.get(0) + " must stand together, after its signature"
                : "this clause has no signature before it",
            "A function with arguments needs its type first, as in `f : A → B`.");
    if (!late) {
      diagnostic =
          diagnostic.withDetails(
              Suggestions.closest(words.get(0), enclosing.context().scope().names()));
    }
    boolean followsError = elaboration.log().isExcused(words.get(0));
    elaboration.log().excuse(words);
    throw followsError ? new CascadingError(diagnostic) : new DiagnosticException(diagnostic);
  }
}
