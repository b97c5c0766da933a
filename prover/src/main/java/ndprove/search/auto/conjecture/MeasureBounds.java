package ndprove.search.auto.conjecture;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/**
 * Makes a variable of a measure that a call recurses on, such as a size or a bound that is
 * computed, and assumes of the variable as little as the tests allow. Induction on it is induction
 * on the measure.
 */
public record MeasureBounds(Theory theory, ConjectureTester tester) implements Strengthening {
  @Override
  public List<Guess> of(Statement statement) {
    Guess start = new Detachment(theory, tester).of(Guess.of(statement));
    for (Form call : Forms.parts(start.claims())) {
      if (!call.isCall() || call.isUnnamed() || !theory.calls().isRecursive((Symbol) call.head())) {
        continue;
      }
      for (int at = 0; at < call.count(); at++) {
        Guess guess = isMeasure(call, at) ? generalise(start, call, at) : null;
        if (guess != null) {
          return List.of(guess);
        }
      }
    }
    return List.of();
  }

  // It is computed from what the call takes elsewhere, unlike the first operand of a sum.
  private boolean isMeasure(Form call, int position) {
    Form value = call.argument(position);
    boolean isComputed =
        value.isCall()
            || (value.isConstructed() && value.count() == 1 && value.argument(0).isCall());
    Form type = isComputed && call.isReplaceable(position) ? theory.typeOf(value) : null;
    Symbol function = (Symbol) call.head();
    return type != null
        && type.head() instanceof Symbol data
        && Numbers.isNaturals(data)
        && theory.calls().inspects(function, position)
        && IntStream.range(0, call.count())
            .anyMatch(
                other ->
                    other != position
                        && theory.calls().varies(function, other)
                        && !isOperand(call, other)
                        && !Collections.disjoint(
                            Forms.locals(value), Forms.locals(call.argument(other))));
  }

  private boolean isOperand(Form call, int position) {
    Form argument = call.argument(position);
    return argument.isCall()
        && theory.calls().inspects((Symbol) call.head(), position)
        && theory.logic().less(argument, argument, true) != null;
  }

  private @Nullable Guess generalise(Guess start, Form call, int position) {
    Form measure = call.argument(position);
    Local bound = new Local("bound", Objects.requireNonNull(theory.typeOf(measure)));
    Guess free = start.replacing(call, call.with(position, bound.form())).where(bound, measure);
    return Stream.concat(
            Stream.of(free),
            Stream.of(
                    theory.logic().less(bound.form(), measure, false),
                    theory.logic().equation(measure, bound.form()))
                .filter(Objects::nonNull)
                .map(free::assuming))
        .filter(guess -> guess.passes(tester))
        .findFirst()
        .orElse(null);
  }
}
