package ndprove.search.auto.recursion;

import java.util.ArrayList;
import java.util.List;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.linear.LinearLemmas;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** Arithmetic that also knows that a function gives equal results for equal arguments. */
record Congruence(Formulas formulas, LinearLemmas solver) {
  /** Whether the claim follows from the others, for a guess that needs no proof yet. */
  boolean follows(List<Form> given, Form claim) {
    Theory theory = formulas.theory();
    List<Fact> facts =
        given.stream().map(each -> Fact.of(new Local("h", theory.normalise(each)))).toList();
    return prove(facts, claim) != null;
  }

  Form collected(Form integer) {
    return solver.collected(integer);
  }

  @Nullable Form prove(List<Fact> facts, Form claim) {
    Form goal = formulas.theory().normalise(claim);
    boolean isEquation = formulas.theory().isEquation(goal);
    if (isEquation && Logic.left(goal).equals(Logic.right(goal))) {
      return Inference.REFLEXIVITY;
    }
    for (Fact fact : facts) {
      if (fact.proposition().equals(goal)) {
        return fact.proof();
      }
    }
    if (isAboutData(goal)) {
      return byArguments(facts, Logic.left(goal), Logic.right(goal));
    }
    Form proof = solver.prove(facts, goal);
    return proof == null ? byEqualCalls(facts, goal) : proof;
  }

  /** Whether the goal equates values that are neither numbers nor plainly different. */
  boolean isAboutData(Form goal) {
    Logic logic = formulas.theory().logic();
    return logic.isEquation(goal) && !solver.isComparison(goal) && !logic.isAbsurd(goal);
  }

  /** For a goal that arithmetic alone has left open. */
  @Nullable Form byEqualCalls(List<Fact> facts, Form goal) {
    List<Form> calls =
        solver.atomsOf(Forms.plus(Fact.propositions(facts), goal)).stream()
            .filter(Form::isCall)
            .toList();
    List<Fact> more = new ArrayList<>(facts);
    for (int at = 0; at < calls.size(); at++) {
      for (Form earlier : calls.subList(0, at)) {
        Form same = byArguments(facts, earlier, calls.get(at));
        if (same != null) {
          more.add(new Fact(formulas.equation(earlier, calls.get(at)), same));
          break;
        }
      }
    }
    return more.size() == facts.size() ? null : solver.prove(more, goal);
  }

  /** A proof that the terms are equal, or null. */
  @Nullable Form equal(List<Fact> facts, Form left, Form right) {
    if (left.equals(right)) {
      return Inference.REFLEXIVITY;
    }
    Form type = left.isClosed() && right.isClosed() ? formulas.theory().typeOf(left) : null;
    if (type == null) {
      return null;
    }
    return formulas.isNumber(type)
        ? solver.prove(facts, formulas.equation(left, right))
        : byFactOrArguments(facts, left, right);
  }

  private @Nullable Form byFactOrArguments(List<Fact> facts, Form left, Form right) {
    Form wanted = formulas.equation(left, right);
    Form known =
        Alternatives.first(facts, fact -> fact.proposition().equals(wanted) ? fact.proof() : null);
    return known == null ? byArguments(facts, left, right) : known;
  }

  private @Nullable Form byArguments(List<Fact> facts, Form left, Form right) {
    if (left.symbol() == null || left.head() != right.head() || left.count() != right.count()) {
      return null;
    }
    Form context = left;
    List<Local> places = new ArrayList<>();
    List<Form> proofs = new ArrayList<>();
    for (int at = 0; at < left.count(); at++) {
      if (!left.argument(at).equals(right.argument(at))) {
        Form same =
            left.isReplaceable(at) ? equal(facts, left.argument(at), right.argument(at)) : null;
        if (same == null) {
          return null;
        }
        Local place = new Local("z", Form.SET);
        places.add(place);
        proofs.add(same);
        context = context.with(at, place.form());
      }
    }
    Head step = new Inference(Inference.Kind.CONGRUENCE, null, places.size());
    return Form.of(step, Binders.lambdas(places, context)).apply(proofs);
  }
}
