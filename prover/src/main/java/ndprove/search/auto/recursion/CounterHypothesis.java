package ndprove.search.auto.recursion;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** The lemma that is being proved, as it may be used for the calls that have a smaller counter. */
final class CounterHypothesis {
  private final Recursions recursions;
  private final Theory theory;
  private final Symbol lemma;
  private final Proposal proposal;
  private final List<Local> variables;
  private final Map<Local, Form> own;
  private final Set<Form> smaller = new HashSet<>();

  /** The {@code patterns} are what the proposal's variables are in this case of the induction. */
  CounterHypothesis(
      Recursions recursions,
      Symbol lemma,
      Proposal proposal,
      List<Local> variables,
      Map<Local, Form> patterns) {
    this.recursions = recursions;
    this.theory = recursions.formulas().theory();
    this.lemma = lemma;
    this.proposal = proposal;
    this.variables = variables;
    this.own = patterns;
    noteSmaller(Forms.substitute(recursions.counterOf(proposal.leader()), own));
  }

  /** What is within this pattern for a counter is smaller too. */
  void noteSmaller(Form pattern) {
    smaller.addAll(Forms.parts(pattern.arguments()));
  }

  boolean isAbout(Form call) {
    return call.head() == proposal.leader().head();
  }

  boolean isSmaller(Form call) {
    return smaller.contains(recursions.counterOf(call));
  }

  /** The other counters that go down along with that of the induction. */
  List<Form> countersInStep() {
    return proposal.followers(recursions).stream()
        .filter(call -> proposal.unfoldsAll())
        .map(call -> Forms.substitute(recursions.counterOf(call), own))
        .filter(counter -> counter.local() != null)
        .distinct()
        .toList();
  }

  /** Whether it says that a tree has a value. */
  boolean isTotality() {
    return proposal.conclusion().head() instanceof Symbol claim && Logic.isExistential(claim);
  }

  /**
   * Values for the variables that make the call the leading one, or null. The lemma's other calls
   * become those of the {@code claims} where they can, and must if they share the counter.
   */
  @Nullable Match matching(Form call, List<Fact> facts, List<Form> claims) {
    Match match = new Match(variables);
    if (!isSmaller(call) || !match.unify(proposal.leader(), call)) {
      return null;
    }
    List<Form> present = recursions.callsIn(claims);
    for (Form other : recursions.callsIn(proposal.claims())) {
      Match before = match;
      Match found = Alternatives.first(present, each -> aligned(before, other, each, facts));
      if (found == null
          && recursions.counterOf(other).equals(recursions.counterOf(proposal.leader()))) {
        return null;
      }
      match = found == null ? match : found;
    }
    return match;
  }

  private @Nullable Match aligned(Match before, Form pattern, Form call, List<Fact> facts) {
    if (pattern.head() != call.head()) {
      return null;
    }
    Match match = before.copy();
    for (int at = 0; at < call.count(); at++) {
      Form argument = pattern.argument(at);
      Local variable = argument.local();
      boolean isFree =
          at == recursions.of(call).counter() || proposal.values().containsKey(variable);
      if (variable != null && isFree && !match.covers(argument)) {
        match.bind(variable, call.argument(at));
      } else if (recursions.solver().equal(facts, at(match, argument), call.argument(at)) == null) {
        return null;
      }
    }
    return match;
  }

  /** The memberships among its premises, over its variables. */
  List<Form> memberships() {
    return proposal.premises().stream().filter(theory.logic()::isMembership).toList();
  }

  /** A form over its variables. One that the match leaves open stays what it is in this case. */
  Form at(Match match, Form form) {
    return theory.normalise(Forms.substitute(form, values(match)));
  }

  private Map<Local, Form> values(Match match) {
    Map<Local, Form> values = new HashMap<>(own);
    values.replaceAll(
        (variable, value) -> Objects.requireNonNullElse(match.valueOf(variable), value));
    return values;
  }

  /** The call of the lemma, without its premises. */
  Form use(Match match) {
    return Forms.substitute(Form.of(lemma, Local.forms(variables)), values(match));
  }
}
