package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Derivations;
import ndprove.search.auto.step.Obstacles;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Says which parameters of a statement are worth an induction. */
record InductionVariables(Theory theory, Statement statement) {

  /** Derivations, and the variables that the functions recurse on, the deepest ones first. */
  List<Local> inOrder() {
    List<Form> premises = Local.types(statement.premises());
    // The tree that a value comes from says more than the functions that look at the value.
    List<Form> sources =
        premises.stream()
            .filter(theory.logic()::isMembership)
            .map(path -> path.fromEnd(0))
            .toList();
    List<Local> blocking = new ArrayList<>(driving(sources));
    // Of several such trees, the one that the wanted tree grows along with comes first.
    if (theory.logic().isMembership(statement.conclusion())) {
      Form wanted = statement.conclusion().fromEnd(0);
      blocking.sort(Comparator.comparing(variable -> !wanted.contains(variable.form())));
    }
    blocking.addAll(driving(List.of(statement.conclusion())));
    blocking.addAll(driving(premises));
    Set<Local> found = new LinkedHashSet<>();
    for (Local variable : blocking.isEmpty() ? statement.variables() : blocking) {
      if (statement.variables().contains(variable)
          && Logic.isPlainData(variable.type())
          && theory.logic().isRecursive((Symbol) variable.type().head())) {
        found.add(variable);
      }
    }
    List<Local> order = new ArrayList<>(found);
    List<Form> calls = Forms.parts(statement.propositions());
    order.sort(
        Comparator.comparing(
            variable -> isElementOfAnother(variable, found) && !drives(variable, sources, calls)));
    order.addAll(
        0,
        statement.parameters().stream()
            .filter(each -> Derivations.isDerivation(each.type(), theory.logic()))
            .filter(each -> !Derivations.casesOf(theory, statement, each).isEmpty())
            .toList());
    return order;
  }

  // A function with fuel may look at another argument first, on which it does not recurse.
  private List<Local> driving(List<Form> propositions) {
    List<Local> variables = new ArrayList<>(new Obstacles(theory, propositions).variables());
    for (Form call : Forms.parts(propositions)) {
      Local fuel = fuelOf(call);
      if (fuel != null) {
        variables.remove(fuel);
        variables.add(0, fuel);
      }
    }
    return variables;
  }

  private @Nullable Local fuelOf(Form call) {
    if (!call.isCall() || call.isUnnamed() || !theory.calls().isRecursive((Symbol) call.head())) {
      return null;
    }
    Symbol function = (Symbol) call.head();
    int first = call.arguments().indexOf(theory.normaliser().run(call).obstacle());
    if (first < 0 || theory.calls().descends(function, first)) {
      return null;
    }
    for (int at = 0; at < call.count(); at++) {
      Local variable = at == first ? null : call.argument(at).local();
      if (variable != null
          && theory.calls().inspects(function, at)
          && variable.type().head() instanceof Symbol type
          && Numbers.isNaturals(type)) {
        return variable;
      }
    }
    return null;
  }

  // A number of steps is not one of the elements, although it has their type.
  private boolean drives(Local variable, List<Form> sources, List<Form> calls) {
    return calls.stream().anyMatch(call -> fuelOf(call) == variable)
        || sources.stream()
            .anyMatch(
                tree ->
                    tree.isCall()
                        && variable.form().equals(theory.normaliser().run(tree).obstacle()));
  }

  // Induction on a list is more likely to succeed than induction on a number that is put in it.
  private static boolean isElementOfAnother(Local variable, Set<Local> candidates) {
    return candidates.stream()
        .anyMatch(other -> other.type().arguments().contains(variable.type()));
  }

  /** The likeliest that is not a derivation, or null. */
  @Nullable Local first() {
    return inOrder().stream()
        .filter(each -> Logic.isPlainData(each.type()))
        .findFirst()
        .orElse(null);
  }
}
