package ndprove.search.auto.recursion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import ndprove.search.auto.conjecture.Strengthening;
import ndprove.search.auto.control.Memo;
import ndprove.search.auto.linear.NumberNames;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.symbolic.Formulas;
import ndprove.search.auto.symbolic.SymbolicSetting;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Proves a claim about a loop on ℕ for all states that meet the polynomial equations which its runs
 * keep.
 */
public final class NaturalLoops implements Strengthening {
  /** The calls that are followed from one start. */
  private static final int MOST_STATES = 12;

  /** For finding them. */
  private static final int STEPS_PER_RUN = 5000;

  private final SymbolicSetting.Source source;
  private final Theory theory;
  private final Formulas formulas;
  private final Memo<Statement, List<Guess>> known = new Memo<>(List.of());

  private NaturalLoops(SymbolicSetting.Source source, NumberNames names) {
    this.source = source;
    this.theory = source.theory();
    this.formulas = new Formulas(theory, names);
  }

  /** The method, if the file uses the prelude's numbers. */
  public static List<Strengthening> using(SymbolicSetting.Source source) {
    NumberNames names = NumberNames.of(source.theory(), source.importable());
    return names == null ? List.of() : List.of(new NaturalLoops(source, names));
  }

  @Override
  public List<Guess> of(Statement statement) {
    Guess start = Guess.of(statement);
    return known.of(
        statement,
        () ->
            Forms.parts(start.claims()).stream()
                .filter(this::isLoop)
                .distinct()
                .map(loop -> generalised(start, loop))
                .filter(Objects::nonNull)
                .toList());
  }

  // All that it changes is a natural, and some of that starts at a numeral.
  private boolean isLoop(Form call) {
    if (!call.isCall() || call.isUnnamed() || !call.hasLocals()) {
      return false;
    }
    List<Form> state = stateOf(call).stream().map(call::argument).toList();
    return state.size() > 1
        && state.stream().allMatch(formulas::isNatural)
        && state.stream().anyMatch(each -> !each.hasLocals());
  }

  private List<Integer> stateOf(Form call) {
    return IntStream.range(0, call.count())
        .filter(at -> theory.calls().varies((Symbol) call.head(), at))
        .boxed()
        .toList();
  }

  private @Nullable Guess generalised(Guess start, Form loop) {
    List<Local> inputs =
        Forms.locals(loop).stream().filter(each -> formulas.isNatural(each.form())).toList();
    List<Form> columns = new ArrayList<>(Local.forms(inputs));
    Form general = loop;
    Guess guess = start;
    for (int at : stateOf(loop)) {
      Local variable = new Local("_", formulas.names().use("ℕ"));
      columns.add(variable.form());
      general = general.with(at, variable.form());
      guess = guess.where(variable, loop.argument(at));
    }
    PolynomialEquations fitter = new PolynomialEquations(formulas);
    List<List<BigInteger>> rows = new ArrayList<>();
    for (Map<Local, Form> values : fitter.samples(inputs, start.premises())) {
      List<Form> states =
          theory.budget().within(STEPS_PER_RUN, () -> reached(Forms.substitute(loop, values)));
      for (Form call : Objects.requireNonNullElse(states, List.<Form>of())) {
        List<Form> terms = new ArrayList<>(Local.forms(inputs));
        stateOf(loop).forEach(at -> terms.add(call.argument(at)));
        Optional.ofNullable(fitter.rowOf(terms, values)).ifPresent(rows::add);
      }
    }
    List<Form> equations = fitter.of(rows, columns);
    guess = guess.replacing(loop, general);
    for (Form equation : equations) {
      guess = guess.assuming(equation);
    }
    Proposal proposal = Proposal.of(guess.premises(), guess.conclusion(), general);
    return equations.isEmpty()
            || RecursionLemmas.byOwnClauses(source, proposal, (facts, goal) -> null) == null
        ? null
        : guess;
  }

  private List<Form> reached(Form start) {
    List<Form> calls = new ArrayList<>(List.of(start));
    for (int at = 0; at < calls.size() && calls.size() < MOST_STATES; at++) {
      addCalls(theory.normaliser().run(calls.get(at)).result(), start, calls);
    }
    return calls;
  }

  // Only those in the branches that the tests select.
  private void addCalls(@Nullable Form part, Form start, List<Form> calls) {
    Symbol loop = (Symbol) start.head();
    if (part == null || !part.isClosed()) {
      return;
    } else if (part.head() == loop && part.count() == start.count()) {
      calls.add(Forms.map(part, theory::normalise));
      return;
    }
    boolean selects =
        part.isCall()
            && (!theory.calls().isRecursive((Symbol) part.head())
                || theory.calls().usedBy((Symbol) part.head()).contains(loop));
    if (selects) {
      addCalls(theory.normaliser().run(part).result(), start, calls);
    } else {
      part.arguments().forEach(each -> addCalls(each, start, calls));
    }
  }
}
