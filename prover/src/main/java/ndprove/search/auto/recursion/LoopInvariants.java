package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;

/**
 * Premises for the state of a proposal's leading call. All hold where the lemma is wanted, by the
 * facts that are known there.
 */
record LoopInvariants(Recursions recursions, List<Fact> facts) {
  /** That the recursion goes on, which is needed to speak of its last step. */
  List<Form> guardsOf(Proposal proposal) {
    Recursion recursion = recursions.of(proposal.leader());
    return recursion.steps().stream()
        .flatMap(step -> step.guards().stream())
        .map(guard -> recursion.at(guard, proposal.leader()))
        .filter(guard -> holdsAtFirst(proposal, guard))
        .toList();
  }

  /** That the recursion has not started beyond its end. */
  List<Form> domainOf(Proposal proposal) {
    return preserved(proposal, domain(proposal.leader()));
  }

  /** That, and the signs that the state keeps. */
  List<Form> boundsOf(Proposal proposal) {
    return preserved(proposal, bounds(proposal));
  }

  /** Also the equations that it keeps, and that the goal holds of the result so far. */
  List<Form> relationsOf(Proposal proposal) {
    Recursion recursion = recursions.of(proposal.leader());
    List<Form> candidates = bounds(proposal);
    candidates.addAll(new Traces(recursions, proposal).equations());
    for (Recursion.Branch exit : recursion.exits()) {
      Form result = recursion.at(exit.result(), proposal.leader());
      Form soFar = Forms.replace(proposal.conclusion(), proposal.leader(), result);
      for (Form premise : proposal.premises()) {
        boolean isSource =
            recursions.formulas().theory().logic().isMembership(premise)
                && premise.fromEnd(0).equals(proposal.leader());
        if (isSource && result.isConstructed() && result.fields().size() == 1) {
          soFar = Forms.replace(soFar, premise.fromEnd(1), result.fromEnd(0));
        }
      }
      candidates.add(soFar);
    }
    return preserved(proposal, candidates);
  }

  private List<Form> domain(Form call) {
    Formulas formulas = recursions.formulas();
    IntegerMeasure measure = recursions.measureOf(call);
    Form zero = formulas.names().integer(BigInteger.ZERO);
    return measure == null
        ? List.of()
        : List.of(formulas.atMost(zero, recursions.solver().collected(measure.at(call)), true));
  }

  private List<Form> bounds(Proposal proposal) {
    Formulas formulas = recursions.formulas();
    Form zero = formulas.names().integer(BigInteger.ZERO);
    Form leader = proposal.leader();
    List<Form> candidates = new ArrayList<>(domain(leader));
    for (int at : recursions.of(leader).varying()) {
      Local variable = leader.argument(at).local();
      if (variable != null && formulas.names().is("ℤ", variable.type(), 0)) {
        candidates.add(formulas.atMost(variable.form(), zero, false));
        candidates.add(formulas.atMost(zero, variable.form(), true));
      }
    }
    return candidates;
  }

  private boolean holdsAtFirst(Proposal proposal, Form claim) {
    return recursions.solver().prove(facts, proposal.atUse(claim)) != null;
  }

  /** The most of them that each step keeps true together, as Houdini finds them. */
  private List<Form> preserved(Proposal proposal, List<Form> candidates) {
    if (!recursions.of(proposal.leader()).isPlain()) {
      return List.of();
    }
    List<Form> kept = candidates.stream().filter(each -> holdsAtFirst(proposal, each)).toList();
    for (int count = -1; count != kept.size(); ) {
      count = kept.size();
      List<Form> assumed = proposal.assuming(kept).premises();
      kept = kept.stream().filter(each -> isPreserved(each, assumed, proposal.leader())).toList();
    }
    return withoutConsequences(kept);
  }

  private boolean isPreserved(Form claim, List<Form> assumed, Form call) {
    Recursion recursion = recursions.of(call);
    for (Recursion.Branch step : recursion.steps()) {
      Form next = recursion.at(step.result(), call);
      Map<Local, Form> state = new HashMap<>();
      for (int at : recursion.varying()) {
        Optional.ofNullable(call.argument(at).local())
            .ifPresent(variable -> state.put(variable, next.argument(at)));
      }
      List<Form> given = new ArrayList<>(assumed);
      step.guards().forEach(guard -> given.add(recursion.at(guard, call)));
      if (!recursions.solver().follows(given, Forms.substitute(claim, state))) {
        return false;
      }
    }
    return true;
  }

  private List<Form> withoutConsequences(List<Form> claims) {
    List<Form> kept = new ArrayList<>();
    for (Form claim : claims) {
      if (!recursions.solver().follows(kept, claim)) {
        kept.add(claim);
      }
    }
    return kept;
  }
}
