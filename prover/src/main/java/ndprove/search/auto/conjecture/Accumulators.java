package ndprove.search.auto.conjecture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.conjecture.Strengthening.Guess;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.search.auto.testing.ConjectureTester;
import ndprove.search.auto.testing.TermBank;
import org.jspecify.annotations.Nullable;

/**
 * Guesses what a claim about a loop says of any value of its accumulator. The claim's own base
 * case, with a variable for the accumulator, shows what that value contributes.
 */
public record Accumulators(Theory theory, ConjectureTester tester, List<Symbol> visible) {

  /** The accumulator arguments of a claim that are tried, outermost first. */
  private static final int MOST_ARGUMENTS = 3;

  /** The generalisations that are handed on, each of which costs a whole proof attempt. */
  private static final int MOST_GUESSES = 2;

  private record AccumulatorArgument(Form call, int position) {
    Form value() {
      return call.argument(position);
    }

    Form fill(Form claim, Form value) {
      return Forms.replace(claim, call, call.with(position, value));
    }
  }

  /** The generalisations that pass the tests, if the statement starts a loop with a constant. */
  List<Guess> generalise(Statement statement) {
    List<Form> premises = Local.types(statement.premises());
    List<AccumulatorArgument> arguments = argumentsIn(statement.conclusion());
    List<Guess> guesses = new ArrayList<>();
    for (AccumulatorArgument argument : arguments) {
      Form type = theory.typeOf(argument.value());
      if (type != null) {
        Local accumulator = new Local("acc", type);
        guessesAt(argument, accumulator, premises, statement.conclusion()).stream()
            .filter(guess -> tester.isLikely(guess.premises(), guess.conclusion()))
            .findFirst()
            .ifPresent(guesses::add);
      }
    }
    return Forms.first(MOST_GUESSES, guesses);
  }

  private List<AccumulatorArgument> argumentsIn(Form claim) {
    Set<AccumulatorArgument> arguments = new LinkedHashSet<>();
    for (Form call : Forms.parts(claim)) {
      if (call.isCall() && !call.isUnnamed() && call.count() == ((Symbol) call.head()).arity()) {
        for (int position : theory.calls().accumulators((Symbol) call.head())) {
          Form value = call.argument(position);
          if (call.isReplaceable(position)
              && value.isConstructed()
              && Forms.parts(value).stream().allMatch(part -> part.local() == null)) {
            arguments.add(new AccumulatorArgument(call, position));
          }
        }
      }
    }
    return arguments.stream().limit(MOST_ARGUMENTS).toList();
  }

  private List<Guess> guessesAt(
      AccumulatorArgument argument, Local accumulator, List<Form> premises, Form claim) {
    Form open = argument.fill(claim, accumulator.form());
    Form loop = argument.call().with(argument.position(), accumulator.form());
    Form base = theory.normalise(Forms.replace(open, loop, atBase(loop)));
    List<Form> conclusions =
        new ArrayList<>(List.of(Forms.replace(claim, argument.value(), accumulator.form()), open));
    if (theory.isEquation(open)) {
      int side = open.count() - (Logic.left(open).contains(accumulator.form()) ? 2 : 1);
      int other = 2 * open.count() - 3 - side;
      for (Form value : including(open.argument(other), base.argument(side), open.fromEnd(2))) {
        conclusions.add(open.with(other, value));
      }
    }
    Map<Local, Form> start = Map.of(accumulator, argument.value());
    List<Guess> guesses = new ArrayList<>();
    conclusions.forEach(
        each -> guesses.add(new Guess(Forms.plus(premises, theory.normalise(each)), start)));
    // That a loop keeps an invariant is easier to prove than that it does not change its truth.
    boolean isInvariant = !theory.isEquation(open) || Logic.right(open).isConstructed();
    guesses.add(
        isInvariant ? 2 : guesses.size(),
        new Guess(Forms.plus(Forms.plus(premises, base), open), start));
    return guesses;
  }

  // What the loop gives when it stops at once.
  Form atBase(Form loop) {
    Form obstacle = theory.normaliser().run(loop).obstacle();
    Form type = obstacle == null ? null : theory.typeOf(obstacle);
    List<Form> ends = type == null ? List.of() : theory.logic().constantsOf(type);
    return obstacle == null || ends.isEmpty()
        ? loop
        : theory.normalise(Forms.replace(loop, obstacle, ends.get(0)));
  }

  // The ways to make a value take a contribution in: as its own accumulator, or by an operator.
  private List<Form> including(Form value, Form contribution, Form type) {
    List<Form> found = new ArrayList<>();
    for (AccumulatorArgument argument : argumentsIn(value)) {
      if (type.equals(theory.typeOf(argument.value()))) {
        found.add(argument.fill(value, contribution));
      }
    }
    for (Form operator : operatorsOn(type)) {
      found.add(operator.apply(value, contribution));
      found.add(operator.apply(contribution, value));
    }
    return found;
  }

  /**
   * An equation that moves the accumulator out of the operation, as in rev acc xs ≡ rev [] xs ++
   * acc.
   */
  public @Nullable Form extraction(TermBank.Operation operation) {
    if (!operation.head().isCall()) {
      return null;
    }
    Form call =
        operation
            .head()
            .apply(operation.operands().stream().map(type -> new Local("_", type).form()).toList());
    for (int position : theory.calls().accumulators((Symbol) call.head())) {
      if (position >= call.count()
          || !operation.result().equals(theory.typeOf(call.argument(position)))) {
        continue;
      }
      for (Form start : theory.logic().constantsOf(operation.result())) {
        Form plain = call.with(position, start);
        for (Form operator : operatorsOn(operation.result())) {
          for (Form whole :
              List.of(
                  operator.apply(plain, call.argument(position)),
                  operator.apply(call.argument(position), plain))) {
            Form equation = theory.logic().equation(call, whole);
            if (equation != null && tester.isLikely(List.of(), equation)) {
              return equation;
            }
          }
        }
      }
    }
    return null;
  }

  /** The functions in scope from two values of the type to a third, other than loops. */
  public List<Form> operatorsOn(Form type) {
    List<Form> found = new ArrayList<>();
    for (Symbol function : visible) {
      Form operator =
          function.isFunction() && function.isNamed() ? asOperator(function, type) : null;
      if (operator != null && theory.calls().accumulators(function).isEmpty()) {
        found.add(operator);
      }
    }
    return found;
  }

  private @Nullable Form asOperator(Symbol function, Form type) {
    Form result = function.type().finalResult();
    if (!result.head().equals(type.head()) || function.arity() < 2) {
      return null;
    }
    Telescope shape = theory.telescope(function.type());
    List<Local> all = shape.variables();
    Match match = new Match(all);
    Form head = Form.of(function, Local.forms(all.subList(0, all.size() - 2)));
    boolean fits =
        match.unify(shape.result(), type)
            && all.subList(all.size() - 2, all.size()).stream()
                .allMatch(each -> match.unify(each.type(), type))
            && match.covers(head);
    return fits ? match.instantiate(head) : null;
  }
}
