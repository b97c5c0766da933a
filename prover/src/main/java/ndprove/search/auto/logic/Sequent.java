package ndprove.search.auto.logic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;

/**
 * A goal under hypotheses, somewhere in the proof of a lemma.
 *
 * @param patterns what the lemma's parameters have been split into. A variable in them may be split
 *     further, which makes clauses; the induction hypotheses are read off them.
 * @param spent propositions that have been taken apart already, and must not be brought back
 */
public record Sequent(List<Fact> facts, Form goal, List<Form> patterns, List<Form> spent) {
  /** Where the proof of a statement starts. */
  public static Sequent of(Statement statement, Logic logic) {
    return new Sequent(
        statement.hypotheses(logic),
        statement.conclusion(),
        Local.forms(statement.parameters()),
        List.of());
  }

  public Sequent withGoal(Form other) {
    return new Sequent(facts, other, patterns, spent);
  }

  public Sequent withFacts(List<Fact> others) {
    return new Sequent(others, goal, patterns, spent);
  }

  public Sequent assuming(Fact fact) {
    return withFacts(Forms.plus(facts, fact));
  }

  public Sequent assuming(List<Fact> more) {
    List<Fact> all = new ArrayList<>(facts);
    all.addAll(more);
    return withFacts(all);
  }

  /** Without a fact that has been taken apart. */
  public Sequent spending(Fact fact) {
    List<Fact> rest = new ArrayList<>(facts);
    rest.remove(fact);
    return new Sequent(rest, goal, patterns, Forms.plus(spent, fact.proposition()));
  }

  /** With a proposition that is not to be brought in from here on. */
  public Sequent barring(Form proposition) {
    return new Sequent(facts, goal, patterns, Forms.plus(spent, proposition));
  }

  public List<Form> propositions() {
    return Fact.propositions(facts);
  }

  /** The parts of the goal, and then those of the facts. */
  public Set<Form> parts() {
    Set<Form> parts = new LinkedHashSet<>(Forms.parts(goal));
    parts.addAll(Forms.parts(propositions()));
    return parts;
  }

  /** The propositions of the facts, and last the goal. */
  public List<Form> claims() {
    return Forms.plus(propositions(), goal);
  }

  public boolean isPatternVariable(Local variable) {
    return patterns.stream().anyMatch(pattern -> pattern.contains(variable.form()));
  }

  /** Whether the value is a variable that the proof has brought in, and no induction can be on. */
  public boolean isInnerVariable(Form value) {
    Local variable = value.local();
    return variable != null && !isPatternVariable(variable);
  }

  public Sequent substitute(Local variable, Form value) {
    UnaryOperator<Form> change = form -> Forms.substitute(form, variable, value);
    return new Sequent(
        facts.stream().map(fact -> fact.substitute(variable, value)).toList(),
        change.apply(goal),
        patterns.stream().map(change).toList(),
        spent.stream().map(change).toList());
  }
}
