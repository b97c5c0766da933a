package ndprove.search.auto.meaning;

import java.util.List;
import ndprove.kernel.Visibility;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;

/**
 * What a function does to the numbers that its arguments stand for.
 *
 * @param parameters the function's own
 * @param premises where it has a value, and how much fuel is enough
 * @param conclusion for a tree, that it has a value of which the rest holds
 */
record Specification(
    Symbol function, List<Local> parameters, List<Form> premises, Form conclusion) {
  Form type() {
    Form type = conclusion;
    for (int at = premises.size() - 1; at >= 0; at--) {
      type = Binders.arrow(premises.get(at), type);
    }
    for (int at = parameters.size() - 1; at >= 0; at--) {
      type = Binders.forAll(parameters.get(at), Visibility.EXPLICIT, type);
    }
    return type;
  }
}
