package ndprove.search.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Naturals;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Turns the choices of a finished trial into values that can be printed. */
public final class Readback {
  /** The value of an input, or of an input function at one argument. */
  public record Binding(Value subject, Value value) {}

  /** The elements that were made up for a type variable. */
  public record Elements(Value type, List<Value> elements) {}

  private final Trial trial;
  private final List<Decider.Input> inputs;
  private final LazyEvaluator evaluator;
  private final Substitution renaming;
  private final IdentityHashMap<LogicVariable, Value> names = new IdentityHashMap<>();
  private final Map<LogicVariable, Value> elementNames = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<LogicVariable> nested = new ArrayList<>();

  public Readback(Trial trial, List<Decider.Input> inputs, List<Variable> context) {
    this.trial = trial;
    this.inputs = inputs;
    this.renaming = renaming(inputs, context);
    this.evaluator = trial.evaluator;
    for (Decider.Input input : inputs) {
      if (!input.unknown().variable.name().equals("_")) {
        taken.add(input.unknown().variable.name());
      }
    }
    for (Decider.Input input : inputs) {
      Variable variable = input.unknown().variable;
      Value renamed = renaming.apply(variable);
      boolean anonymous = variable.name().equals("_") && renamed == variable;
      names.put(input.unknown(), anonymous ? fresh("h", variable.type()) : renamed);
    }
  }

  /** Turns the first inputs back into the variables of the context that they stand for. */
  public static Substitution renaming(List<Decider.Input> inputs, List<Variable> context) {
    IdentityHashMap<Variable, Value> originals = new IdentityHashMap<>();
    for (int index = 0; index < Math.min(inputs.size(), context.size()); index++) {
      originals.put(inputs.get(index).unknown().variable, context.get(index));
    }
    return new Substitution(originals);
  }

  /** What was chosen for the inputs, and then for the functions that were met inside them. */
  public List<Binding> bindings() {
    List<Binding> bindings = new ArrayList<>();
    for (Decider.Input input : inputs) {
      // An argument that is neither data nor mentioned later is a hypothesis.
      LogicVariable unknown = input.unknown();
      if (unknown.plain || Occurrences.mentions(input.rest(), unknown.variable)) {
        bind(unknown, bindings);
      }
    }
    for (int index = 0; index < nested.size(); index++) {
      bind(nested.get(index), bindings);
    }
    return List.copyOf(bindings);
  }

  /** Adds the value of an unknown, or for a function each call that mattered. */
  private void bind(LogicVariable unknown, List<Binding> bindings) {
    if (unknown.table != null) {
      for (LogicVariable.Entry entry : List.copyOf(unknown.table)) {
        bind(entry.result(), bindings);
      }
    } else if (unknown.carrier == null
        && !unknown.opaque
        && !isPlan(unknown)
        && !unknown.isOpen()) {
      bindings.add(new Binding(nameOf(unknown), showChoice(unknown)));
    }
  }

  private Value showChoice(LogicVariable unknown) {
    try {
      return show(unknown.variable);
    } catch (TrialEnd uncomputable) {
      // An index may have fixed a field to a call that the test never needed.
      return Objects.requireNonNullElse(unknown.value, unknown.variable);
    }
  }

  public List<Elements> types() {
    List<Elements> types = new ArrayList<>();
    for (LogicVariable unknown : trial.unknowns) {
      if (unknown.carrier != null && !unknown.carrier.plans) {
        Carrier carrier = unknown.carrier;
        carrier.elements.forEach(element -> element(element, carrier));
        List<Value> elements = new ArrayList<>();
        for (Map.Entry<LogicVariable, Value> named : elementNames.entrySet()) {
          if (named.getKey().elementOf == carrier) {
            elements.add(named.getValue());
          }
        }
        types.add(new Elements(nameOf(unknown), List.copyOf(elements)));
      }
    }
    return List.copyOf(types);
  }

  /** The value with all its data computed and its unknowns named. */
  public Value show(Value value) {
    evaluator.step();
    Value head = evaluator.whnf(value);
    LogicVariable unknown = evaluator.unknownOf(head);
    if (unknown != null) {
      return unknown.elementOf == null || isPlan(unknown)
          ? nameOf(unknown)
          : element(unknown, unknown.elementOf);
    }
    if (!(head instanceof Global global && global.isConstructed())) {
      return renaming.apply(head);
    }
    Constant type = global.constant().asConstructor().type();
    if (global.argumentCount() == 0 && Naturals.hasShape(type)) {
      return new Value.Natural(type, BigInteger.ZERO);
    }
    Value[] arguments = global.arguments();
    int parameters = global.constant().asConstructor().parameters();
    for (int index = parameters; index < arguments.length; index++) {
      arguments[index] = show(arguments[index]);
    }
    return new Global(global.constant(), arguments);
  }

  private static boolean isPlan(LogicVariable unknown) {
    return unknown.elementOf != null && unknown.elementOf.plans;
  }

  private Value nameOf(LogicVariable unknown) {
    Value name = names.get(unknown);
    if (name == null) {
      name = unknown.call == null ? nameNested(unknown) : describe(unknown.call);
      names.put(unknown, name);
    }
    return name;
  }

  private Value describe(LogicVariable.Call call) {
    return Evaluator.apply(nameOf(call.function()), show(call.argument()));
  }

  private Value nameNested(LogicVariable unknown) {
    if (unknown.table != null) {
      nested.add(unknown);
    }
    Value type = unknown.variable.type();
    if (unknown.elementOf != null) {
      return fresh(stemOf(unknown.elementOf), type);
    }
    String field = unknown.variable.name();
    return !field.equals("_") && taken.add(field)
        ? unknown.variable
        : fresh(unknown.table != null ? "f" : "T", type);
  }

  private Value element(LogicVariable unknown, Carrier carrier) {
    return elementNames.computeIfAbsent(
        unknown, unnamed -> fresh(stemOf(carrier), carrier.type.variable));
  }

  /** The elements of a type A are a1, a2 and so on. */
  private static String stemOf(Carrier carrier) {
    int initial = Character.toLowerCase(carrier.type.variable.name().codePointAt(0));
    return Character.isLetter(initial) ? Character.toString(initial) : "e";
  }

  private Variable fresh(String stem, Value type) {
    int number = 1;
    while (!taken.add(stem + number)) {
      number++;
    }
    return new Variable(stem + number, type);
  }
}
