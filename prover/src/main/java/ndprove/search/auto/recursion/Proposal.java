package ndprove.search.auto.recursion;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;

/**
 * A lemma that may be proved by induction.
 *
 * @param leader the call whose counter the induction is on
 * @param unfoldsAll whether its {@link #followers} take a step along with it
 * @param values what the new variables are where the lemma is wanted
 */
record Proposal(
    List<Form> premises,
    Form conclusion,
    Form leader,
    boolean unfoldsAll,
    Map<Local, Form> values) {

  static Proposal of(List<Form> premises, Form conclusion, Form leader) {
    return new Proposal(premises, conclusion, leader, false, new HashMap<>());
  }

  List<Form> claims() {
    return Forms.plus(premises, conclusion);
  }

  /** The calls with another counter whose measure changes with the state of the leading one. */
  List<Form> followers(Recursions recursions) {
    Set<Local> state = new HashSet<>();
    recursions.of(leader).varying().forEach(at -> Forms.addLocals(leader.argument(at), state));
    return recursions.callsIn(claims()).stream()
        .filter(call -> !recursions.counterOf(call).equals(recursions.counterOf(leader)))
        .filter(
            call -> {
              IntegerMeasure measure = recursions.measureOf(call);
              return measure != null
                  && !Collections.disjoint(state, Forms.locals(measure.at(call)));
            })
        .toList();
  }

  Proposal assuming(List<Form> more) {
    List<Form> all = Stream.concat(premises.stream(), more.stream()).distinct().toList();
    return new Proposal(all, conclusion, leader, unfoldsAll, values);
  }

  Proposal concluding(Form other, boolean isInStep) {
    return new Proposal(premises, other, leader, isInStep, values);
  }

  Proposal changed(UnaryOperator<Form> change) {
    return new Proposal(
        premises.stream().map(change).toList(),
        change.apply(conclusion),
        change.apply(leader),
        unfoldsAll,
        values);
  }

  /** With a variable that stands for the term, in the places that the change gives it. */
  Proposal generalised(Local variable, Form term, UnaryOperator<Form> change) {
    Map<Local, Form> more = new HashMap<>(values);
    more.put(variable, atUse(term));
    Proposal general = changed(change);
    return new Proposal(general.premises, general.conclusion, general.leader, unfoldsAll, more);
  }

  Form atUse(Form form) {
    return Forms.substitute(form, values);
  }
}
