package ndprove.elab.state;

import ndprove.elab.core.Typed;
import ndprove.elab.scope.Entry;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Expression;

/** Gives a meaning to the names from {@code variable} blocks, while a signature is checked. */
public interface VariableUses {
  /** For every other place. */
  VariableUses REFUSED =
      (name, entry) -> {
        throw new DiagnosticException(
            ErrorKind.SCOPE,
            name.span(),
            name.text()
                + " is declared by `variable`, and can only be used in a signature or among parameters",
            "To use it in a clause, bind it on the left: {"
                + name.base()
                + " = "
                + name.base()
                + "}");
      };

  Typed use(Expression.Name name, Entry entry);
}
