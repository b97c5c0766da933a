package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.conjecture.Operations;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import ndprove.search.auto.testing.TermBank;
import org.jspecify.annotations.Nullable;

/**
 * Discovers the equations that hold of every result of a function that chooses or fails, such as
 * that the two parts of a split make up the whole. They may then stand in for a fact about a
 * result.
 */
final class Postconditions {

  /** The independent equations that are proved of one function. */
  private static final int MOST_EQUATIONS = 3;

  private final Prover prover;
  private final Theory theory;
  private final Form statement;
  private final List<Law> hints;
  private final Memo<Form, List<Law>> known = new Memo<>(List.of());

  Postconditions(Prover prover, Form statement) {
    this.prover = prover;
    this.theory = prover.theory();
    this.statement = statement;
    this.hints =
        theory.laws().all().stream()
            .filter(law -> theory.isEquation(law.statement().conclusion()))
            .filter(
                law ->
                    Local.types(law.statement().premises()).stream()
                        .anyMatch(
                            each -> theory.logic().isMembership(each) && each.fromEnd(0).isCall()))
            .toList();
  }

  /**
   * The sequent with equations in the place of the facts that they follow from, or null. A fact
   * that is still needed stays, and gains only what it says of a function that was passed along.
   */
  @Nullable Sequent summarise(Sequent sequent) {
    Sequent current = sequent;
    for (Fact fact : sequent.facts()) {
      List<Fact> equations = new ArrayList<>(of(fact, sequent));
      equations.addAll(new Preservation(prover, theory).of(fact, sequent));
      Sequent shorter = current.spending(fact).assuming(equations);
      if (!equations.isEmpty() && isPlausible(shorter)) {
        current = shorter;
      } else if (!equations.isEmpty()
          && passesFunction(fact.proposition())
          && !current.spent().contains(fact.proposition())) {
        current = current.barring(fact.proposition()).assuming(equations);
      }
    }
    return current.equals(sequent) ? null : current;
  }

  private boolean passesFunction(Form claim) {
    Form call = callOf(claim);
    return IntStream.range(0, call.count())
        .filter(call::isReplaceable)
        .mapToObj(at -> theory.normaliser().parameterType(call, at))
        .anyMatch(type -> type != null && type.isFunctionType());
  }

  private Form callOf(Form claim) {
    return claim.fromEnd(theory.logic().isMembership(claim) ? 0 : 1);
  }

  private Form resultOf(Form claim) {
    return claim.fromEnd(theory.logic().isMembership(claim) ? 1 : 0);
  }

  private boolean isPlausible(Sequent sequent) {
    ConjectureTester.Verdict verdict = prover.tester().test(sequent.propositions(), sequent.goal());
    return verdict == ConjectureTester.Verdict.LIKELY
        || verdict == ConjectureTester.Verdict.VACUOUS;
  }

  private List<Fact> of(Fact fact, Sequent sequent) {
    Form general = generalised(fact.proposition());
    List<Law> laws = general == null ? List.of() : lawsOf(general);
    return Stream.concat(
            laws.stream().map(law -> law.from(fact, theory.normaliser())), byHints(fact, sequent))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  // What the user's own lemmas say of the members of the same tree.
  private Stream<@Nullable Fact> byHints(Fact fact, Sequent sequent) {
    List<@Nullable Fact> found = new ArrayList<>();
    for (Law law : theory.logic().isMembership(fact.proposition()) ? hints : List.<Law>of()) {
      for (Local premise : law.statement().premises()) {
        Match match = law.newMatch();
        if (match.unify(premise.type(), fact.proposition())) {
          found.add(
              new Rewriter(theory, sequent.facts())
                  .complete(law, match.bind(premise, fact.proof())));
        }
      }
    }
    return found.stream();
  }

  // With a variable for each argument of the function, and for the result or its components.
  private @Nullable Form generalised(Form claim) {
    boolean isMembership = theory.logic().isMembership(claim);
    if (!isMembership && !(theory.isEquation(claim) && isWrapped(Logic.right(claim)))) {
      return null;
    }
    Form call = callOf(claim);
    if (!call.isCall() || call.isUnnamed() || !theory.calls().isRecursive((Symbol) call.head())) {
      return null;
    }
    Form type = claim.fromEnd(2);
    Form result = new Local("_", type).form();
    if (isWrapped(resultOf(claim))) {
      Symbol constructor = (Symbol) resultOf(claim).head();
      result = theory.fields(constructor, type).construct(constructor);
    }
    Form general = theory.normaliser().atVariables(call);
    return isMembership
        ? Logic.withSides(claim, result, general)
        : Logic.withSides(claim, general, result);
  }

  // As in a pair, or in the just of a computation that may fail.
  private boolean isWrapped(Form value) {
    return value.isConstructed()
        && !value.fields().isEmpty()
        && !theory.logic().isRecursive(((Symbol) value.head()).dataType())
        && !theory.logic().isOpaque(Form.of(((Symbol) value.head()).dataType()));
  }

  private List<Law> lawsOf(Form premise) {
    Form key = theory.lemmas().close(List.of(), premise).type();
    return known.of(key, () -> discover(premise));
  }

  private List<Law> discover(Form premise) {
    List<Law> laws = new ArrayList<>();
    List<Form> found = new ArrayList<>();
    List<TermBank.Operation> operations =
        Operations.onData(
            theory,
            List.of(theory.normalise(statement), premise),
            Objects.requireNonNull(theory.typeOf(callOf(premise))));
    for (Form equation :
        TermBank.following(theory, prover.tester(), premise, resultOf(premise), operations)) {
      if (found.size() < MOST_EQUATIONS
          && prover.tester().isLikely(List.of(premise), equation)
          && prover.tester().test(found, equation) == ConjectureTester.Verdict.FALSE) {
        found.add(equation);
        Optional.ofNullable(prover.aside(theory.lemmas().close(List.of(premise), equation)))
            .ifPresent(laws::add);
      }
    }
    for (Form bound : laws.isEmpty() ? boundsOn(premise) : List.<Form>of()) {
      Optional.ofNullable(prover.aside(theory.lemmas().close(List.of(premise), bound)))
          .ifPresent(laws::add);
    }
    return laws;
  }

  /** For each number in the result and each among the arguments, the best bound that passes. */
  private List<Form> boundsOn(Form premise) {
    List<Form> bounds = new ArrayList<>();
    for (Local result : Forms.locals(resultOf(premise))) {
      for (Local input : Forms.locals(callOf(premise))) {
        if (result.type().equals(input.type()) && !result.isTypeOrLevel()) {
          Stream.of(
                  theory.logic().less(result.form(), input.form(), true),
                  theory.logic().less(input.form(), result.form(), false))
              .filter(Objects::nonNull)
              .filter(bound -> prover.tester().isLikely(List.of(premise), bound))
              .findFirst()
              .ifPresent(bounds::add);
        }
      }
    }
    return bounds;
  }
}
