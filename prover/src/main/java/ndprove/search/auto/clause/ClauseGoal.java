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
import ndprove.search.auto.term.Symbol;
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
    Form result = type;
    for (Form part : new LinkedHashSet<>(Forms.parts(type))) {
      Form body = part.isCall() && !part.equals(value) ? hiddenBody(part) : null;
      if (body != null && body.contains(value)) {
        result = Forms.replace(result, part, body);
      }
    }
    return theory.normalise(Forms.replace(result, value, replacement));
  }

  // What Agda sees in the place of a call that the search keeps folded, as one stuck in a with is.
  private @Nullable Form hiddenBody(Form call) {
    Form body = theory.normaliser().run(call).result();
    return body == null || theory.normaliser().isFolded(call) ? body : theory.normalise(body);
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

  /** The proof, without the steps that have since been done to the hypotheses themselves. */
  Form shorten(Form proof) {
    if (Inference.is(proof, Inference.Kind.ANNOTATION) && proof.count() == 2) {
      return proof.with(1, shorten(proof.argument(1), theory.normalise(proof.argument(0))));
    }
    Form type = proof.head() instanceof Local name ? hypotheses.get(name) : null;
    if (type == null) {
      return Forms.map(proof, this::shorten);
    }
    Form call = proof;
    for (int at = 0; at < proof.count() && type.isFunctionType(); at++) {
      Form argument = proof.argument(at);
      boolean isProof = theory.logic().isProposition(type.argument(0));
      call =
          call.with(at, isProof ? shorten(Inference.bare(argument), type.argument(0)) : argument);
      type = theory.normalise(type.open(argument));
    }
    return call;
  }

  /** The same for a proof of the goal. */
  Form shortenWhole(Form proof) {
    return shorten(proof, goal);
  }

  private Form shorten(Form proof, Form proposition) {
    Form evident = evidentProof(proposition);
    if (evident != null) {
      return evident;
    }
    Local reversed =
        theory.isEquation(proposition) ? hypothesis(Logic.flipped(proposition)::equals) : null;
    if (reversed != null) {
      return Inference.symmetry(reversed.form());
    }
    Form start = Inference.bare(proof);
    while (Tidying.isReplacement(start) && start.count() == 3) {
      start = Inference.bare(start.argument(2));
    }
    return shorten(proposition.equals(provedBy(start)) ? start : proof);
  }

  /** What a use of a hypothesis proves here; null for any other proof. */
  private @Nullable Form provedBy(Form proof) {
    Form type = proof.head() instanceof Local name ? hypotheses.get(name) : null;
    return type == null ? null : theory.normaliser().applied(type, proof.arguments());
  }

  /** False if the proof needs a hypothesis as it was before some abstraction. */
  boolean allows(Form proof) {
    for (int at = 0; at < proof.count(); at++) {
      Form argument = proof.argument(at);
      Form proved = argument.isClosed() ? provedBy(Inference.bare(argument)) : null;
      Form wanted = proved == null ? null : wantedAt(proof, at);
      if ((wanted != null && !wanted.equals(proved)) || !allows(argument)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Form wantedAt(Form proof, int position) {
    if (Inference.is(proof, Inference.Kind.ANNOTATION) && position == 1) {
      return theory.normalise(proof.argument(0));
    }
    boolean isSpelledOut =
        proof.prefix(position).arguments().stream()
            .allMatch(each -> each.isClosed() && !Inference.is(each, Inference.Kind.FORCED));
    return proof.head() instanceof Symbol && isSpelledOut
        ? theory.normaliser().parameterType(proof, position)
        : null;
  }
}
