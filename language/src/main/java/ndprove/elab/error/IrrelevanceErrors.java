package ndprove.elab.error;

import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;

/** The words for a use of something irrelevant where its value would matter. */
public final class IrrelevanceErrors {
  private IrrelevanceErrors() {}

  public static DiagnosticException variable(Expression.Name name) {
    return new DiagnosticException(
        ErrorKind.TYPE,
        name.span(),
        name.text() + " is irrelevant, so it cannot be used here",
        "It can stand only inside an irrelevant argument. To use its value, remove the dot where it is declared.");
  }

  public static DiagnosticException field(Expression.Name name) {
    return new DiagnosticException(
        ErrorKind.TYPE,
        name.span(),
        "the field " + name.text() + " is irrelevant, so it cannot be selected",
        "Match on the record to name the field, and use that inside an irrelevant argument.");
  }

  public static DiagnosticException match(Span pattern) {
    return new DiagnosticException(
        ErrorKind.TYPE,
        pattern,
        "this argument is irrelevant, so it cannot be matched",
        "Only a variable or () can stand here.");
  }

  public static DiagnosticException binder(Span binder) {
    return new DiagnosticException(
        ErrorKind.TYPE,
        binder,
        "this variable is marked irrelevant, and the argument that it binds is not");
  }
}
