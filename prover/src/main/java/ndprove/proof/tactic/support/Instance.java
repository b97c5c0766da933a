package ndprove.proof.tactic.support;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import ndprove.elab.Probe;
import ndprove.elab.context.Context;
import ndprove.elab.core.Typed;
import ndprove.elab.print.Printer;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Value;
import ndprove.proof.expression.Syntax;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.state.ProofState;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** The user's function with an unknown for each further argument, to be found by unification. */
public final class Instance {
  // A longer argument is first left to be inferred, since it would bury the rest of the term.
  private static final int LONGEST_WORTH_READING = 28;

  /** How much of what unification has found is written out. Agda itself guesses nothing. */
  public enum Detail {
    SHORT_ARGUMENTS,
    ALL_EXPLICIT,
    IMPLICIT_TOO,
    EVERYTHING
  }

  public record Slot(Binder binder, Value value, Value type) {
    public boolean isOpen() {
      return Evaluator.force(value) instanceof Value.Flexible;
    }
  }

  private final Probe probe;
  private final List<Slot> slots = new ArrayList<>();
  private final IdentityHashMap<Slot, Expression> given = new IdentityHashMap<>();
  private final Context context;
  private final Expression written;
  private final Value function;
  private Value type;

  /** Takes at most {@code explicit} explicit arguments, and the implicit ones around them. */
  public Instance(ProofState state, Expression written, int explicit) {
    this(state, written, probe -> probe.infer(written, false), explicit);
  }

  /** The same, where {@code meaning} says what the text stands for. */
  public Instance(
      ProofState state, Expression written, Function<Probe, Typed> meaning, int explicit) {
    this.probe = state.probe();
    this.context = state.context();
    this.written = written;
    Typed typed = meaning.apply(probe);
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
      Value argument =
          probe.fresh(pi.domain(), written.span(), "the argument " + pi.binder().name());
      slots.add(new Slot(pi.binder(), argument, pi.domain()));
      type = pi.instantiate(argument);
    }
    probe.solver().approximate(true);
  }

  public Probe probe() {
    return probe;
  }

  public List<Slot> slots() {
    return List.copyOf(slots);
  }

  public int explicitCount() {
    return (int) slots.stream().filter(slot -> !slot.binder().hidden()).count();
  }

  public Value type() {
    return type;
  }

  public Value value() {
    return Evaluator.apply(function, slots.stream().map(Slot::value).toArray(Value[]::new));
  }

  /** Says what to write for a slot that unification has left open. */
  public void give(Slot slot, Expression argument) {
    given.put(slot, argument);
  }

  /** Gives an open slot a hypothesis that proves it, and says whether there was one. */
  public boolean assume(Slot slot, ProofState state) {
    Expression name =
        TypeShape.of(slot.type()) == TypeShape.PROPOSITION
            ? assumption(state, unused -> slot.type())
            : null;
    if (name != null) {
      give(slot, name);
      probe.unify(slot.value(), probe.check(name, slot.type()), written.span());
    }
    return name != null;
  }

  public Expression write(Detail detail) {
    Printer plain = context.sourcePrinter();
    Printer printer = detail == Detail.EVERYTHING ? plain.showingImplicits() : plain;
    boolean implicits = detail.compareTo(Detail.IMPLICIT_TOO) >= 0;
    List<Argument> arguments = new ArrayList<>();
    for (Slot slot : slots) {
      Expression argument = given.get(slot);
      if (implicits || !slot.binder().hidden()) {
        Expression shown = argument == null ? found(slot, printer, detail) : argument;
        arguments.add(Trees.argument(shown, slot.binder().visibility()));
      } else if (argument != null) {
        arguments.add(Trees.hidden(slot.binder().name(), argument));
      }
    }
    // The user's own `_` may be one that only guessing could solve.
    boolean spelledOut =
        (detail == Detail.EVERYTHING
                || (implicits && Syntax.contains(written, Expression.Underscore.class)))
            && PartialEvaluation.isNameable(function, context);
    Expression head = spelledOut ? printer.expression(function) : written;
    return Syntax.apply(head, arguments, context.scope());
  }

  private Expression found(Slot slot, Printer printer, Detail detail) {
    Value value = PartialEvaluation.tidyForSource(slot.value(), context);
    return PartialEvaluation.isNameable(value, context)
            && (detail != Detail.SHORT_ARGUMENTS
                || printer.print(value).length() <= LONGEST_WORTH_READING)
        ? printer.expression(value)
        : Trees.UNDERSCORE;
  }

  /** The latest hypothesis that has the wanted type, once its implicit arguments are filled in. */
  public static @Nullable Expression assumption(ProofState state, Function<Probe, Value> wanted) {
    List<Hypothesis> hypotheses = state.goal().hypotheses();
    for (int index = hypotheses.size() - 1; index >= 0; index--) {
      try {
        Probe probe = state.probe();
        Expression name = Trees.name(hypotheses.get(index).name());
        probe.check(name, wanted.apply(probe));
        if (probe.solver().failures().isEmpty()) {
          return name;
        }
      } catch (DiagnosticException anotherType) {
        Interrupted.poll();
      }
    }
    return null;
  }
}
