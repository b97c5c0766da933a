package ndprove.curry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Name;
import ndprove.curry.run.Datum;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Reduction;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Has the kernel compute the values of a statement's operand: all leaves, under all plans. */
final class TranslatedValues {
  /** The computation needs a part of the plan that is not yet fixed. */
  private static final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String path;

    Undecided(String path) {
      super(path, null, false, false);
      this.path = path;
    }
  }

  private TranslatedValues() {}

  /** The statement is that of {@code failing e} or of {@code deterministic e}. */
  static List<Datum> of(Value statement) {
    List<Datum> values = new ArrayList<>();
    if (Evaluator.whnf(statement) instanceof Value.Pi takesPlan
        && Evaluator.whnf(takesPlan.domain()) instanceof Global domain
        && domain.constant().name().equals("Choice")) {
      underEveryPlan(takesPlan, domain.constant().asData().constructors().get(1), Map.of(), values);
    } else {
      leaves(operand(statement), values);
    }
    return values;
  }

  private static Value operand(Value statement) {
    Value head = Evaluator.whnf(statement);
    Value claim;
    if (head instanceof Value.Pi every) {
      claim = ((Value.Pi) Evaluator.whnf(every.instantiate(every.fresh()))).domain();
    } else {
      claim = Evaluator.apply(fromEnd(head, 0), new Variable("v", null));
    }
    if (((Global) Evaluator.whnf(claim)).constant().name().equals("_∈_")) {
      return fromEnd(claim, 0);
    }
    return fromEnd(claim, 1) instanceof Global list && list.constant().name().equals("vals-of")
        ? list.arguments()[1]
        : fromEnd(claim, 1);
  }

  private static Value fromEnd(Value type, int distance) {
    Value[] arguments = ((Global) Evaluator.whnf(type)).arguments();
    return Evaluator.force(arguments[arguments.length - 1 - distance]);
  }

  /** A path is a word of l and r, which is true once that node exists; with ? it is a decision. */
  private static void underEveryPlan(
      Value.Pi statement, Constant node, Map<String, Boolean> fixed, List<Datum> values) {
    try {
      leaves(operand(statement.instantiate(plan("", node, fixed))), values);
    } catch (Undecided undecided) {
      boolean isDecision = undecided.path.endsWith("?");
      for (boolean decision : isDecision ? List.of(true, false) : List.of(true)) {
        Map<String, Boolean> more = new HashMap<>(fixed);
        more.put(undecided.path, decision);
        underEveryPlan(statement, node, more, values);
      }
    }
  }

  private static Value plan(String path, Constant node, Map<String, Boolean> fixed) {
    Boolean decision = fixed.get(path);
    if (decision == null) {
      return new Variable(path, null);
    } else if (path.endsWith("?")) {
      Value.Pi fields = (Value.Pi) Evaluator.whnf(node.type());
      Constant truth = ((Global) Evaluator.whnf(fields.domain())).constant();
      return truth.asData().constructors().get(decision ? 0 : 1).value();
    }
    return Evaluator.apply(
        node.value(),
        plan(path + "?", node, fixed),
        plan(path + "l", node, fixed),
        plan(path + "r", node, fixed));
  }

  private static Value head(Value value) {
    Value head = Evaluator.whnf(value);
    while (head instanceof Global call && !call.isConstructed()) {
      head = requireNonNull(Reduction.obstacleOf(call));
    }
    if (head instanceof Variable variable) {
      throw new Undecided(variable.name());
    }
    return head;
  }

  private static void leaves(Value value, List<Datum> values) {
    Global head = (Global) head(value);
    if (List.of("Val", "_??_", "Fail", "just", "nothing").contains(head.constant().name())) {
      Arrays.stream(head.fields()).forEach(field -> leaves(field, values));
    } else {
      values.add(datum(head));
    }
  }

  private static Datum datum(Value value) {
    Value head = head(value);
    if (head instanceof Value.Natural natural) {
      Datum number = new Datum.Constructed(Name.ZERO, List.of());
      for (int count = natural.number().intValueExact(); count > 0; count--) {
        number = new Datum.Constructed(Name.SUCCESSOR, List.of(number));
      }
      return number;
    }
    Global data = (Global) head;
    Map<String, Name> names =
        Map.of("zero", Name.ZERO, "suc", Name.SUCCESSOR, "[]", Name.LIST, "_::_", Name.CONS);
    return new Datum.Constructed(
        requireNonNull(names.get(data.constant().name())),
        Arrays.stream(data.fields()).map(TranslatedValues::datum).toList());
  }
}
