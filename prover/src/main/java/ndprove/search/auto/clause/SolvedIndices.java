package ndprove.search.auto.clause;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/**
 * What matching on the proof of an equation, or on a path into a leaf, does: it solves variables.
 *
 * @param pattern the constructor that is matched, or the absurd pattern if none fits
 * @param proof what the matched proof is afterwards
 */
record SolvedIndices(Map<Local, Form> values, Form pattern, Form proof) {
  private static final SolvedIndices CLASH =
      new SolvedIndices(Map.of(), WithClause.ABSURD_PATTERN, WithClause.ABSURD_PATTERN);

  private enum Unified {
    SOLVED,
    CLASH,
    STUCK
  }

  boolean isAbsurd() {
    return this == CLASH;
  }

  /** Null unless the proposition is one of those, and its indices unify or clash. */
  static @Nullable SolvedIndices of(Form proposition, Theory theory, Predicate<Local> isRigid) {
    Logic logic = theory.logic();
    if (logic.isAbsurd(proposition)) {
      return CLASH;
    }
    Membership membership =
        logic.isMembership(proposition) ? logic.membership((Symbol) proposition.head()) : null;
    Form right = proposition.count() < 2 ? null : proposition.fromEnd(0);
    if (right == null || (membership == null && !logic.isEquation(proposition))) {
      return null;
    }
    if (membership != null && right.head() != membership.leaf()) {
      return right.isConstructed() && right.head() != membership.fork() ? CLASH : null;
    }
    Map<Local, Form> values = new LinkedHashMap<>();
    Form value = membership == null ? right : right.fromEnd(0);
    return switch (unify(proposition.fromEnd(1), value, values, isRigid)) {
      case CLASH -> CLASH;
      case STUCK -> null;
      case SOLVED ->
          membership == null
              ? new SolvedIndices(values, Inference.REFLEXIVITY, Inference.REFLEXIVITY)
              : atLeaf(membership.here(), Forms.substitute(proposition, values), values, theory);
    };
  }

  private static @Nullable SolvedIndices atLeaf(
      Symbol here, Form proposition, Map<Local, Form> values, Theory theory) {
    Telescope type = theory.telescope(here.type());
    Match match = new Match(type.variables());
    if (!match.unify(type.result(), proposition)) {
      return null;
    }
    Form proof = match.instantiate(Form.of(here, Local.forms(type.variables())));
    Form forced = Inference.of(Inference.Kind.FORCED, Form.SET);
    return new SolvedIndices(
        values,
        proof.prefix(here.parameters()).apply(Collections.nCopies(here.fields(), forced)),
        proof);
  }

  // Equal sides are stuck unless they are constructors, since deleting them needs the K rule.
  private static Unified unify(
      Form first, Form second, Map<Local, Form> values, Predicate<Local> isRigid) {
    Form left = Forms.substitute(first, values);
    Form right = Forms.substitute(second, values);
    if (left.isConstructed() && right.isConstructed()) {
      Unified result = left.head() == right.head() ? Unified.SOLVED : Unified.CLASH;
      for (int at = 0; result == Unified.SOLVED && at < left.fields().size(); at++) {
        result = unify(left.fields().get(at), right.fields().get(at), values, isRigid);
      }
      return result;
    }
    Local one = solvable(left, right, isRigid);
    Local other = solvable(right, left, isRigid);
    Local variable = one == null || (other != null && other.compareAge(one) > 0) ? other : one;
    if (variable == null) {
      return Unified.STUCK;
    }
    Form value = variable == one ? right : left;
    values.replaceAll((earlier, old) -> Forms.substitute(old, variable, value));
    values.put(variable, value);
    return Unified.SOLVED;
  }

  private static @Nullable Local solvable(Form side, Form value, Predicate<Local> isRigid) {
    Local variable = side.local();
    return variable == null || isRigid.test(variable) || Forms.locals(value).contains(variable)
        ? null
        : variable;
  }
}
