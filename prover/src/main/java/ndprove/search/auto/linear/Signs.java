package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the size of an atom: from the laws that compare it, or because its function,
 * such as a length in ℤ, can be proved to be positive, or not negative unless an argument is.
 */
final class Signs {
  private final Theory theory;
  private final NumberNames names;
  private final LinearLemmas lemmas;
  private final Memo<Symbol, Optional<Law>> known = new Memo<>(Optional.empty());
  private final Map<Head, List<Trigger>> triggers = new HashMap<>();
  private final List<Trigger> premiseTriggers = new ArrayList<>();
  private int lawsSeen;

  /** An atom of the law's conclusion, or a premise, that has all its variables. */
  private record Trigger(Law law, Form atom) {}

  Signs(Theory theory, NumberNames names, LinearLemmas lemmas) {
    this.theory = theory;
    this.names = names;
    this.lemmas = lemmas;
  }

  /** The facts, and what is known of the atoms in them and in the goal. */
  List<Fact> extend(List<Fact> facts, Form goal, Subgoals subgoals) {
    List<Fact> all = byLaws(facts, goal);
    for (Form atom : callsIn(facts, goal)) {
      Optional.ofNullable(signOf(atom, facts, subgoals)).ifPresent(all::add);
    }
    return all;
  }

  private List<Form> callsIn(List<Fact> facts, Form goal) {
    return lemmas.atomsOf(Forms.plus(Fact.propositions(facts), goal)).stream()
        .filter(atom -> atom.isCall() && lemmas.comparisons().definition(atom) == null)
        .toList();
  }

  /** The same from the laws that there are, without proving any. */
  List<Fact> byLaws(List<Fact> facts, Form goal) {
    fileNewLaws();
    List<Fact> all = new ArrayList<>(facts);
    for (Form atom : triggers.isEmpty() ? List.<Form>of() : callsIn(facts, goal)) {
      for (Trigger trigger : triggers.getOrDefault(atom.head(), List.of())) {
        theory.spend(Budget.MATCH);
        Match match = trigger.law().newMatch();
        if (match.unify(trigger.atom(), atom)) {
          Optional.ofNullable(new Rewriter(theory, facts).complete(trigger.law(), match))
              .ifPresent(all::add);
        }
      }
    }
    return all;
  }

  /** The comparisons that laws draw from the other facts, such as one that names a result. */
  List<Fact> following(List<Fact> facts) {
    fileNewLaws();
    List<Fact> found = new ArrayList<>();
    for (Trigger trigger : premiseTriggers) {
      for (Fact fact : facts) {
        theory.spend(1);
        Match match = trigger.law().newMatch().extended(trigger.atom(), fact.proposition());
        Fact instance = match == null ? null : withPremises(trigger.law(), match, facts);
        Optional.ofNullable(instance).ifPresent(found::add);
      }
    }
    return found;
  }

  private @Nullable Fact withPremises(Law law, Match match, List<Fact> facts) {
    Rewriter rewriter = new Rewriter(theory, facts);
    for (Local premise : law.statement().premises()) {
      Form claim = theory.normalise(match.instantiate(premise.type()));
      Form proof = rewriter.prove(claim);
      if (proof == null && lemmas.comparisons().isComparison(claim)) {
        proof = lemmas.prove(facts.stream().filter(this::compares).toList(), claim);
      }
      if (proof == null) {
        return null;
      }
      match.bind(premise, proof);
    }
    return law.instance(match, theory.normaliser());
  }

  private boolean compares(Fact fact) {
    return lemmas.comparisons().isComparison(fact.proposition());
  }

  private void fileByPremise(Law law) {
    Local.types(law.statement().premises()).stream()
        .filter(premise -> !premise.isFunctionType() && !lemmas.comparisons().isComparison(premise))
        .filter(premise -> Forms.locals(premise).containsAll(law.statement().variables()))
        .findFirst()
        .ifPresent(premise -> premiseTriggers.add(new Trigger(law, premise)));
  }

  // Equations between numbers are left to rewriting, and signs in ℤ to signOf.
  private void fileNewLaws() {
    List<Law> laws = theory.laws().all();
    for (Law law : laws.subList(lawsSeen, laws.size())) {
      Form claim = law.statement().conclusion();
      if (lemmas.comparisons().isComparison(claim)) {
        fileByPremise(law);
      }
      if (!names.equates("𝔹", claim) || !Logic.right(claim).isConstructed()) {
        continue;
      }
      lemmas.atomsOf(List.of(claim)).stream()
          .filter(
              atom -> atom.isCall() && Forms.locals(atom).containsAll(law.statement().variables()))
          .max(Comparator.comparing(Form::size))
          .ifPresent(
              atom ->
                  triggers
                      .computeIfAbsent(atom.head(), key -> new ArrayList<>())
                      .add(new Trigger(law, atom)));
    }
    lawsSeen = laws.size();
  }

  private @Nullable Fact signOf(Form atom, List<Fact> facts, Subgoals subgoals) {
    Symbol function = (Symbol) atom.head();
    Law law = known.of(function, () -> Optional.ofNullable(find(function, subgoals))).orElse(null);
    if (law == null) {
      return null;
    }
    Match match = law.newMatch();
    if (!match.unify(
        lemmas.atomsOf(List.of(law.statement().conclusion())).iterator().next(), atom)) {
      return null;
    }
    for (Local premise : law.statement().premises()) {
      Form claim = match.instantiate(premise.type());
      List<Fact> all = new ArrayList<>(facts);
      for (Form inner : lemmas.atomsOf(List.of(claim))) {
        Optional.ofNullable(inner.isCall() ? signOf(inner, facts, subgoals) : null)
            .ifPresent(all::add);
      }
      Form proof = lemmas.prove(all, claim);
      if (proof == null) {
        return null;
      }
      match.bind(premise, proof);
    }
    return law.instance(match, theory.normaliser());
  }

  private @Nullable Law find(Symbol function, Subgoals subgoals) {
    Telescope parameters = theory.telescope(function.type());
    if (function.supplied() > 0 || !names.is("ℤ", parameters.result(), 0)) {
      return null;
    }
    Form call = Form.of(function, Local.forms(parameters.variables()));
    if (!theory.normalise(call).equals(call)) {
      return null;
    }
    List<Form> operands =
        parameters.variables().stream()
            .filter(each -> names.is("ℤ", each.type(), 0))
            .map(each -> names.isNatural(each.form()))
            .toList();
    Law law = prove(List.of(), names.minus(call, names.integer(BigInteger.ONE)), subgoals);
    law = law == null ? prove(List.of(), call, subgoals) : law;
    return law == null && !operands.isEmpty() ? prove(operands, call, subgoals) : law;
  }

  private @Nullable Law prove(List<Form> premises, Form value, Subgoals subgoals) {
    return subgoals.asideIfLikely(premises, names.isNatural(value));
  }
}
