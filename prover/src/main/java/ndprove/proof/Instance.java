package ndprove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.context.Hole;
import ndprove.elab.core.Typed;
import ndprove.elab.print.Printer;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.TokenKind;

/** The user's function with an unknown for each further argument, to be found by unification. */
final class Instance {
  private static final int LONGEST_WORTH_READING = 28;

  /** How much of what unification has found is written out. Agda itself guesses nothing. */
  enum Detail {
    SHORT_ARGUMENTS,
    ALL_EXPLICIT,
    IMPLICIT_TOO,
    EVERYTHING
  }

  record Slot(Binder binder, Value value, Value type) {
    boolean isOpen() {
      return Evaluator.force(value) instanceof Value.Flexible;
    }
  }

  final Probe probe;
  final List<Slot> slots = new ArrayList<>();
  private final Context context;
  private final Span span;
  private final Value function;
  private Value type;

  /** Takes at most {@code explicit} explicit arguments, and the implicit ones around them. */
  Instance(State state, Span span, int explicit) {
    this.probe = state.probe();
    this.context = state.context();
    this.span = span;
    Typed typed = probe.infer(Parser.expression(span), false);
    if (!probe.holes().isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.TACTIC,
          probe.holes().get(0).span(),
          "a ? belongs in `refine`; here, write _ or leave the argument out");
    }
    function = typed.value();
    type = typed.type();
    while (Evaluator.whnf(type) instanceof Value.Pi pi
        && (pi.binder().hidden() || explicitCount() < explicit)) {
      Value argument = probe.fresh(pi.domain(), span, "the argument " + pi.binder().name());
      slots.add(new Slot(pi.binder(), argument, pi.domain()));
      type = pi.instantiate(argument);
    }
    probe.solver().approximate(true);
  }

  int explicitCount() {
    return (int) slots.stream().filter(slot -> !slot.binder().hidden()).count();
  }

  Value type() {
    return type;
  }

  Value value() {
    return Evaluator.apply(function, slots.stream().map(Slot::value).toArray(Value[]::new));
  }

  /** The application as text; {@code given} has the text of the slots that stay open. */
  String write(Detail detail, Map<Integer, String> given) {
    Printer printer =
        detail == Detail.EVERYTHING
            ? context.sourcePrinter().showingImplicits()
            : context.sourcePrinter();
    boolean implicits = detail.compareTo(Detail.IMPLICIT_TOO) >= 0;
    String written = Texts.of(span);
    // The user's own `_` may be one that only guessing could solve.
    boolean hasBlank =
        Texts.tokens(written).stream().anyMatch(token -> token.kind() == TokenKind.UNDERSCORE);
    if (detail == Detail.EVERYTHING || (implicits && hasBlank)) {
      written = isNameable(function, context) ? printer.print(function) : written;
    }
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < slots.size(); index++) {
      Slot slot = slots.get(index);
      String argument = given.get(index);
      if (slot.binder().hidden() && !implicits) {
        text.append(argument == null ? "" : " {" + slot.binder().name() + " = " + argument + "}");
        continue;
      }
      if (argument == null) {
        Value value = Unfolding.tidyForSource(slot.value(), context);
        argument = isNameable(value, context) ? printer.print(value) : "_";
        argument =
            detail == Detail.SHORT_ARGUMENTS && argument.length() > LONGEST_WORTH_READING
                ? "_"
                : argument;
      }
      text.append(' ')
          .append(slot.binder().hidden() ? SourcePrinter.braced(argument) : Texts.atom(argument));
    }
    return text.length() == 0 ? written : Texts.head(written, context) + text;
  }

  static boolean isNameable(Value value, Context context) {
    return !Occurrences.any(
        value, Unfolding.nameless(new ContextNaming(context)).or(Hole::isUnknown));
  }
}
