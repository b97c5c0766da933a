package ndprove.search.auto.sorting;

import java.util.List;
import java.util.function.Supplier;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import org.jspecify.annotations.Nullable;

/** The facts that promises add to a sequent, whatever its goal is. */
final class Consequences {
  private final ListFacts.Tools tools;
  private final Theory theory;
  private final ListNames names;

  Consequences(ListFacts.Tools tools) {
    this.tools = tools;
    this.names = tools.names();
    this.theory = names.theory();
  }

  /** One that has not been added yet, or null. {@code facts} include the induction hypotheses. */
  @Nullable Fact next(Sequent sequent, List<Fact> facts) {
    return Alternatives.first(
        List.<Supplier<@Nullable Fact>>of(
            () -> emptyList(sequent),
            () -> pickedElement(sequent, facts),
            () -> pickedArgument(sequent, facts),
            () -> sameAnswer(sequent),
            () -> passedTest(sequent, facts)),
        Supplier::get);
  }

  /** That a loop such as a minimum gives the element which it starts with, in this case. */
  private @Nullable Fact pickedArgument(Sequent sequent, List<Fact> facts) {
    for (Form call : sequent.parts()) {
      Form list = names.onlyListOf(call);
      if (list == null || !names.hasType(call, names.elementOf(list))) {
        continue;
      }
      for (Form start : names.ofType(names.elementOf(list), call.arguments())) {
        Form claim = names.equation(call, start);
        Form proof = sequent.spent().contains(claim) ? null : tools.orders().decide(facts, claim);
        if (proof != null) {
          return Fact.stated(claim, proof);
        }
      }
    }
    return null;
  }

  /** That a call gives the empty list, as the search for a pattern that cannot match does. */
  private @Nullable Fact emptyList(Sequent sequent) {
    for (Form call : sequent.parts()) {
      Fact empty = names.isList(call) ? tools.readings().emptiness(call) : null;
      if (empty != null && !sequent.spent().contains(empty.proposition())) {
        return empty;
      }
    }
    return null;
  }

  /** That an element which is picked from a list and then looked for in it does occur there. */
  private @Nullable Fact pickedElement(Sequent sequent, List<Fact> facts) {
    for (Form call : sequent.parts()) {
      Form list = names.isList(call) ? names.onlyListOf(call) : null;
      if (list == null) {
        continue;
      }
      Form element = names.elementOf(list);
      Fact occurs =
          names.ofType(element, call.arguments()).stream()
              .flatMap(value -> Production.giving(value, facts, theory).stream())
              .flatMap(source -> tools.promises().picking(source, element).stream())
              .filter(promise -> !sequent.spent().contains(promise.conclusion()))
              .map(Promise::unconditional)
              .findFirst()
              .orElse(null);
      if (occurs != null) {
        return occurs;
      }
    }
    return null;
  }

  /** That a test within the goal or a fact succeeds, such as the guard of a search. */
  private @Nullable Fact passedTest(Sequent sequent, List<Fact> facts) {
    for (Form claim : sequent.claims()) {
      for (Form test : tools.readings().testsIn(claim)) {
        Form success = tools.readings().gives(test, names.use("tt"));
        boolean isNew =
            success != null
                && !success.equals(sequent.goal())
                && !sequent.spent().contains(success)
                && !sequent.propositions().contains(success);
        Form proof = success != null && isNew ? new ListFacts(tools, facts).prove(success) : null;
        if (success != null && proof != null) {
          return Fact.stated(success, proof);
        }
      }
    }
    return null;
  }

  /** That another answer of a test that has succeeded is the same. */
  private @Nullable Fact sameAnswer(Sequent sequent) {
    for (Fact answer : sequent.facts()) {
      Form claim = answer.proposition();
      Form success =
          theory.logic().isMembership(claim)
              ? tools.readings().gives(claim.fromEnd(0), names.use("tt"))
              : null;
      int at =
          success == null || success.equals(claim) ? -1 : sequent.propositions().indexOf(success);
      Fact same = at < 0 ? null : tools.readings().onlySuccess(answer, sequent.facts().get(at));
      if (same != null && !sequent.spent().contains(same.proposition())) {
        return same;
      }
    }
    return null;
  }
}
