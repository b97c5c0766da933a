package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.search.auto.testing.TermBank;
import ndprove.search.auto.testing.Tester;
import org.jspecify.annotations.Nullable;

/**
 * Discovers the equations that hold of every value of a non-deterministic function, such as that
 * the two parts of a split make up the whole. They may then stand in for a fact about a member.
 */
final class Postconditions {
  private static final int MOST_EQUATIONS = 3;

  private final Prover prover;
  private final Theory theory;
  private final Form statement;
  private final Map<Form, List<Law>> known = new HashMap<>();

  Postconditions(Prover prover, Form statement) {
    this.prover = prover;
    this.theory = prover.theory();
    this.statement = statement;
  }

  /** The sequent with equations in the place of memberships, or null if it would not stay true. */
  @Nullable Sequent summarise(Sequent sequent) {
    Sequent current = sequent;
    for (Fact fact : sequent.facts()) {
      List<Fact> equations = theory.logic().isMembership(fact.proposition()) ? of(fact) : List.of();
      Sequent shorter = current.spending(fact).assuming(equations);
      if (!equations.isEmpty() && isPlausible(shorter)) {
        current = shorter;
      }
    }
    return current.equals(sequent) ? null : current;
  }

  private boolean isPlausible(Sequent sequent) {
    Tester.Verdict verdict = prover.tester().test(sequent.propositions(), sequent.goal());
    return verdict == Tester.Verdict.LIKELY || verdict == Tester.Verdict.VACUOUS;
  }

  private List<Fact> of(Fact fact) {
    Form general = generalised(fact.proposition());
    List<Fact> equations = new ArrayList<>();
    for (Law law : general == null ? List.<Law>of() : lawsOf(general)) {
      Match match = law.newMatch();
      Local premise = law.statement().premises().get(0);
      if (match.unify(premise.type(), fact.proposition())) {
        match.bind(premise, fact.proof());
        Optional.ofNullable(law.instance(match, theory.normaliser())).ifPresent(equations::add);
      }
    }
    return equations;
  }

  // With a variable for each argument of the function, and for the element or its components.
  private @Nullable Form generalised(Form membership) {
    Form call = membership.fromEnd(0);
    if (!call.isCall() || call.isUnnamed() || !theory.calls().isRecursive((Symbol) call.head())) {
      return null;
    }
    Form type = membership.argument(0);
    Form element = new Local("_", type).form();
    if (membership.fromEnd(1).head() instanceof Symbol constructor
        && constructor.isConstructor()
        && constructor.dataType().constructors().size() == 1) {
      element =
          Telescope.ofConstructor(constructor, type, theory.normaliser()).construct(constructor);
    }
    return membership.with(1, element).with(2, theory.normaliser().atVariables(call));
  }

  private List<Law> lawsOf(Form membership) {
    Form key = theory.lemmas().close(List.of(), membership).type();
    List<Law> laws = known.get(key);
    if (laws == null) {
      // The proofs of the laws ask again, and an exhausted budget must not count as an answer.
      known.put(key, List.of());
      try {
        laws = discover(membership);
      } finally {
        known.remove(key);
      }
      known.put(key, laws);
    }
    return laws;
  }

  private List<Law> discover(Form membership) {
    List<Law> laws = new ArrayList<>();
    List<Form> found = new ArrayList<>();
    Symbol trees =
        Objects.requireNonNull(theory.logic().membership((Symbol) membership.head()))
            .leaf()
            .dataType();
    List<TermBank.Operation> operations =
        Operations.avoiding(trees, theory, List.of(theory.normalise(statement), membership));
    for (Form equation : TermBank.following(theory, prover.tester(), membership, operations)) {
      if (found.size() < MOST_EQUATIONS
          && prover.tester().test(List.of(membership), equation) == Tester.Verdict.LIKELY
          && prover.tester().test(found, equation) == Tester.Verdict.FALSE) {
        found.add(equation);
        Optional.ofNullable(prover.aside(theory.lemmas().close(List.of(membership), equation)))
            .ifPresent(laws::add);
      }
    }
    return laws;
  }
}
