package ndprove.search.auto.clause;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/**
 * The goal and the hypotheses at some place in a clause, as {@code with} and {@code rewrite} leave
 * them.
 */
public record ClauseGoal(Theory theory, Form goal, Map<Local, Form> hypotheses) {
  public static ClauseGoal of(LemmaClause clause, Theory theory) {
    Statement statement = clause.lemma().statement();
    Map<Local, Form> hypotheses = new LinkedHashMap<>();
    for (Local premise : statement.premises()) {
      Local name = clause.patterns().get(statement.parameters().indexOf(premise)).local();
      if (name != null) {
        hypotheses.put(name, clause.refine(premise.type(), theory));
      }
    }
    return new ClauseGoal(theory, clause.refine(statement.conclusion(), theory), hypotheses);
  }

  /**
   * After the abstraction of a value, which leaves the hypotheses that {@code cause} uses alone.
   */
  public ClauseGoal replace(Form value, Form replacement, Form cause) {
    Map<Local, Form> changed = new LinkedHashMap<>();
    hypotheses.forEach(
        (name, type) ->
            changed.put(
                name, cause.contains(name.form()) ? type : replaced(type, value, replacement)));
    return new ClauseGoal(theory, replaced(goal, value, replacement), changed);
  }

  private Form replaced(Form type, Form value, Form replacement) {
    return theory.normalise(Forms.replace(type, value, replacement));
  }

  public ClauseGoal assuming(Local name, Form type) {
    Map<Local, Form> more = new LinkedHashMap<>(hypotheses);
    more.put(name, type);
    return new ClauseGoal(theory, goal, more);
  }

  /** After a match has given the variables these values. */
  ClauseGoal substitute(Map<Local, Form> values) {
    Map<Local, Form> changed = new LinkedHashMap<>();
    hypotheses.forEach(
        (name, type) -> changed.put(name, theory.normalise(Forms.substitute(type, values))));
    values.keySet().forEach(changed::remove);
    return new ClauseGoal(theory, theory.normalise(Forms.substitute(goal, values)), changed);
  }

  /** The hypotheses whose types are no longer the same in a later goal. */
  Set<Local> changedIn(ClauseGoal later) {
    Set<Local> changed = new LinkedHashSet<>(hypotheses.keySet());
    changed.removeIf(name -> Objects.equals(hypotheses.get(name), later.hypotheses.get(name)));
    return changed;
  }

  /** After a {@code with} on the proof, if that is a hypothesis. */
  public ClauseGoal without(Form proof) {
    Map<Local, Form> rest = new LinkedHashMap<>(hypotheses);
    rest.keySet().removeIf(name -> name == proof.local());
    return new ClauseGoal(theory, goal, rest);
  }

  /** A proof of the goal by reflexivity or by a hypothesis, or null. */
  public @Nullable Form evidentProof() {
    return evidentProof(goal);
  }

  private @Nullable Form evidentProof(Form proposition) {
    if (theory.logic().isEquation(proposition)
        && Logic.left(proposition).equals(Logic.right(proposition))) {
      return Inference.REFLEXIVITY;
    }
    Local name = hypothesis(proposition::equals);
    return name == null ? null : name.form();
  }

  private @Nullable Local hypothesis(Predicate<Form> test) {
    for (Map.Entry<Local, Form> hypothesis : hypotheses.entrySet()) {
      if (test.test(hypothesis.getValue())) {
        return hypothesis.getKey();
      }
    }
    return null;
  }

  /** The proof, with each part that a hypothesis now states replaced by that hypothesis. */
  public Form shorten(Form proof) {
    if (Inference.is(proof, Inference.Kind.ANNOTATION) && proof.count() == 2) {
      Form evident = evidentProof(theory.normalise(proof.argument(0)));
      return proof.with(1, evident == null ? shorten(proof.argument(1)) : evident);
    }
    return Forms.map(proof, this::shorten);
  }
}
