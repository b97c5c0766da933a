package ndprove.search.auto.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import ndprove.search.auto.term.Form;

/**
 * A term as a sum, and as the prelude's syntax that evaluates to it.
 *
 * @param syntax takes the atoms that have been numbered so far, and adds those that are new
 */
record Reflection(Sum sum, Function<List<Form>, Form> syntax) {
  /** All atoms of the term, also those that cancel in the sum. */
  List<Form> atoms() {
    List<Form> atoms = new ArrayList<>();
    Objects.requireNonNull(syntax.apply(atoms));
    return atoms;
  }
}
