package ndprove.search.auto.logic;

import java.util.List;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.term.CallGraph;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Normaliser;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** What all parts of one search share. */
public record Theory(
    Signature signature,
    Budget budget,
    Normaliser normaliser,
    Logic logic,
    CallGraph calls,
    Ordering ordering,
    Laws laws,
    Lemmas lemmas) {

  /** The {@code fixed} variables are in scope where lemmas are written, as a module's are. */
  public static Theory of(Signature signature, @Nullable Symbol equality, List<Local> fixed) {
    Budget budget = signature.budget();
    Normaliser normaliser = new Normaliser(budget);
    Logic logic = new Logic(normaliser, equality);
    CallGraph calls = new CallGraph();
    Ordering ordering = new Ordering(calls);
    Laws laws = new Laws(logic, ordering);
    return new Theory(
        signature, budget, normaliser, logic, calls, ordering, laws, new Lemmas(fixed));
  }

  /** The same, for rewriting with facts alone. */
  public Theory withoutLaws() {
    Laws none = new Laws(logic, ordering);
    return new Theory(signature, budget, normaliser, logic, calls, ordering, none, lemmas);
  }

  public Form normalise(Form form) {
    return normaliser.normalise(form);
  }

  /** The type of a closed form, in normal form, or null if it cannot be read off. */
  public @Nullable Form typeOf(Form form) {
    return normaliser.typeOf(form);
  }

  public Telescope telescope(Form type) {
    return Telescope.of(type, normaliser);
  }

  /** The fields of a constructor at the parameters of a type, and the type that it then builds. */
  public Telescope fields(Symbol constructor, Form type) {
    return Telescope.ofConstructor(constructor, type, normaliser);
  }

  public boolean isEquation(Form proposition) {
    return logic.isEquation(proposition);
  }

  public void spend(int steps) {
    budget.spend(steps);
  }

  public Statement statement(Form type) {
    return Statement.of(Telescope.of(type, normaliser), logic);
  }

  /** The statement over the same type variables as the goal that it was closed from. */
  public Statement statement(Lemmas.Closure closure) {
    return Statement.of(Telescope.of(closure.type(), normaliser, closure.variables()), logic);
  }

  public Law law(Fact fact) {
    return new Law(statement(fact.proposition()), fact.proof());
  }
}
