package ndprove.search.auto.recursion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.linear.LinearLemmas;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.step.Subgoals;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.SymbolicSetting;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Lets arithmetic see through a program's own quotients and remainders on ℕ. */
public final class DivisionRule implements Rule {
  /** For the lemma about one function, at any depth of the search. */
  private static final int STEPS_PER_LEMMA = 1_000_000;

  private final SymbolicSetting.Source source;
  private final Theory theory;
  private final NumberNames names;
  private final LinearLemmas solver;
  private final Memo<Symbol, Optional<CallLemma>> known = new Memo<>(Optional.empty());

  DivisionRule(SymbolicSetting.Source source, NumberNames names) {
    this.source = source;
    this.theory = source.theory();
    this.names = names;
    this.solver = new LinearLemmas(theory, names);
  }

  /** The rule, if the file uses the prelude's numbers. */
  public static List<Rule> using(SymbolicSetting.Source source) {
    NumberNames names = NumberNames.of(source.theory(), source.importable());
    return names == null ? List.of() : List.of(new DivisionRule(source, names));
  }

  @Override
  public @Nullable Form prove(Sequent sequent, Subgoals subgoals) {
    return subgoals.isThorough() ? prove(sequent.facts(), sequent.goal()) : null;
  }

  // The premise of an induction hypothesis at half a number is that the half is small enough.
  @Override
  public @Nullable Form decide(List<Fact> facts, Form goal) {
    return solver.atomsOf(List.of(goal)).stream().anyMatch(atom -> lemmaAbout(atom) != null)
        ? prove(facts, goal)
        : null;
  }

  private @Nullable CallLemma lemmaAbout(Form atom) {
    return atom.isCall() && !atom.isUnnamed() && !solver.knows(atom)
        ? known
            .of((Symbol) atom.head(), () -> Optional.ofNullable(find((Symbol) atom.head())))
            .orElse(null)
        : null;
  }

  /** By arithmetic, if there is such a function in the goal or the facts. */
  @Nullable Form prove(List<Fact> facts, Form goal) {
    List<Fact> all = new ArrayList<>(facts);
    for (Form atom : solver.atomsOf(Forms.plus(Fact.propositions(facts), goal))) {
      CallLemma lemma = lemmaAbout(atom);
      Fact fact = lemma == null ? null : lemma.at(atom, theory);
      while (fact != null && fact.proposition().isFunctionType()) {
        Form premise =
            new Congruence(new Formulas(theory, names), solver)
                .prove(facts, fact.proposition().argument(0));
        fact = premise == null ? null : fact.given(premise);
      }
      Optional.ofNullable(fact).ifPresent(all::add);
    }
    return all.size() == facts.size() ? null : solver.prove(all, goal);
  }

  private @Nullable CallLemma find(Symbol function) {
    Form call = Form.of(function, Local.forms(theory.telescope(function.type()).variables()));
    return theory
        .budget()
        .apart(
            STEPS_PER_LEMMA,
            () -> {
              Proposal claim = new Divisions(theory, names).about(call);
              Form proof =
                  claim == null ? null : RecursionLemmas.byOwnClauses(source, claim, this::prove);
              return proof == null ? null : new CallLemma(call, proof);
            });
  }
}
