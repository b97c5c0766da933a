package ndprove.search.auto.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;

/**
 * Splits a parameter whose type has indices, such as a proof of m ≼ n, as pattern matching does.
 */
public final class Derivations {
  /** One constructor's case: the patterns of its clause, and what is to be proved there. */
  public record Case(List<Form> patterns, Sequent sequent) {}

  private enum Unification {
    SOLVED,
    CONFLICT,
    STUCK
  }

  private final Theory theory;
  private final List<Local> flexible;
  private final Map<Local, Form> solved = new HashMap<>();

  private Derivations(Theory theory, List<Local> flexible) {
    this.theory = theory;
    this.flexible = flexible;
  }

  /** Whether the type is a recursive family with indices, whose constructors can be written. */
  public static boolean isDerivation(Form type, Logic logic) {
    return type.head() instanceof Symbol data
        && data.isData()
        && type.count() > data.parameters()
        && logic.isRecursive(data)
        && data.constructors().stream().allMatch(Symbol::isNamed);
  }

  /** The cases that are possible; none if the indices cannot be unified for some constructor. */
  public static List<Case> casesOf(Theory theory, Statement statement, Local derivation) {
    Form type = derivation.type();
    List<Case> cases = new ArrayList<>();
    for (Symbol constructor : ((Symbol) type.head()).constructors()) {
      Telescope fields = theory.fields(constructor, type);
      List<Local> variables = new ArrayList<>(statement.parameters());
      variables.addAll(fields.variables());
      Derivations split = new Derivations(theory, variables);
      Unification result = split.unifyArguments(type, fields.result(), constructor.parameters());
      if (result == Unification.STUCK) {
        return List.of();
      }
      if (result == Unification.SOLVED) {
        cases.add(split.caseOf(statement, derivation, fields.construct(constructor)));
      }
    }
    return cases;
  }

  private Unification unifyArguments(Form first, Form second, int from) {
    Unification result = Unification.SOLVED;
    for (int at = from; at < first.count() && result == Unification.SOLVED; at++) {
      result = unify(current(first.argument(at)), current(second.argument(at)));
    }
    return result;
  }

  private Unification unify(Form first, Form second) {
    if (first.equals(second) || assign(first, second) || assign(second, first)) {
      return Unification.SOLVED;
    }
    if (!first.isConstructed() || !second.isConstructed()) {
      return Unification.STUCK;
    }
    return first.head() == second.head()
        ? unifyArguments(first, second, ((Symbol) first.head()).parameters())
        : Unification.CONFLICT;
  }

  private boolean assign(Form target, Form value) {
    Local variable = target.local();
    if (variable == null
        || !flexible.contains(variable)
        || Forms.locals(value).contains(variable)) {
      return false;
    }
    solve(variable, value);
    return true;
  }

  private void solve(Local variable, Form value) {
    solved.replaceAll((other, known) -> Forms.substitute(known, variable, value));
    solved.put(variable, value);
  }

  private Form current(Form form) {
    return theory.normalise(Forms.substitute(form, solved));
  }

  private Case caseOf(Statement statement, Local derivation, Form constructed) {
    Set<Local> forced = new HashSet<>(solved.keySet());
    solve(derivation, Forms.substitute(constructed, solved));
    flexible.forEach(this::retype);
    Map<Local, Form> written = new HashMap<>(solved);
    forced.forEach(
        variable ->
            written.put(variable, Inference.of(Inference.Kind.FORCED, current(variable.form()))));
    written.put(derivation, Forms.substitute(constructed, written));
    List<Form> patterns =
        statement.parameters().stream()
            .map(each -> Forms.substitute(each.form(), written))
            .toList();
    List<Fact> facts = new ArrayList<>();
    for (Local variable : flexible) {
      boolean isFact =
          statement.premises().contains(variable) || theory.logic().isProposition(variable.type());
      if (isFact && variable != derivation && !forced.contains(variable)) {
        facts.add(new Fact(current(variable.type()), current(variable.form())));
      }
    }
    List<Form> values = patterns.stream().map(Inference::unforced).toList();
    return new Case(
        patterns, new Sequent(facts, current(statement.conclusion()), values, List.of()));
  }

  // A variable whose type mentions a solved one gives way to a new variable of the refined type.
  private void retype(Local variable) {
    if (!solved.containsKey(variable)) {
      Forms.locals(current(variable.type())).forEach(this::retype);
      if (!Forms.substitute(variable.type(), solved).equals(variable.type())) {
        solve(variable, new Local(variable.name(), current(variable.type())).form());
      }
    }
  }
}
