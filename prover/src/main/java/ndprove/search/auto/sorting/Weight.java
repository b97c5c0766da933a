package ndprove.search.auto.sorting;

import java.util.List;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import org.jspecify.annotations.Nullable;

/**
 * A function from lists to numbers, such as a length or a count, with its other arguments.
 *
 * @param atEmpty its call on the empty list
 * @param position the place of the list in that call
 */
record Weight(Form atEmpty, int position, Form element) {

  /** Null unless the form is such a call. */
  static @Nullable Weight of(Form call, ListNames names) {
    Form list = names.onlyListOf(call);
    int position = list == null ? -1 : call.arguments().indexOf(list);
    if (list == null || !call.isReplaceable(position) || !names.isNumber(call)) {
      return null;
    }
    Form element = names.elementOf(list);
    return new Weight(call.with(position, names.list(element)), position, element);
  }

  /** With variables for the other arguments. */
  Weight generalised(Theory theory) {
    Form general = theory.normaliser().atVariables(atEmpty);
    return new Weight(general.with(position, atEmpty.argument(position)), position, element);
  }

  /** The lists that it is applied to in the claim. */
  List<Form> listsIn(Form claim) {
    return Forms.parts(claim).stream()
        .filter(part -> part.head() == atEmpty.head() && part.count() == atEmpty.count())
        .filter(part -> part.equals(atEmpty.with(position, part.argument(position))))
        .map(part -> part.argument(position))
        .toList();
  }

  /** The sum over the lists and single elements. */
  Form total(List<Form> values, ListNames names) {
    return names.sum(
        values.stream()
            .map(value -> names.hasType(value, element) ? names.list(element, value) : value)
            .map(list -> atEmpty.with(position, list))
            .toList());
  }
}
