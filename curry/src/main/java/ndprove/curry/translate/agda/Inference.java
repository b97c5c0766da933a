package ndprove.curry.translate.agda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.curry.translate.flat.Terms;
import ndprove.curry.translate.flat.TooComplex;

/**
 * Infers types as Agda will. That gives signatures to made-up functions and types to quantified
 * variables, and finds the implicit arguments that nothing determines and that must be written.
 */
public final class Inference {
  private record Instance(Code.Mention mention, Map<Shape, Shape> arguments) {}

  private final Map<Local, Shape> variables = new HashMap<>();
  private final Map<Global, Shape> assumed = new HashMap<>();
  private final List<Instance> instances = new ArrayList<>();

  /** Gives the functions their most general types, within the signatures that some have. */
  public static void generalise(Map<Global, List<Equation>> group, Map<Global, Shape> signatures) {
    Inference inference = new Inference();
    for (Global function : group.keySet()) {
      Shape signature = signatures.getOrDefault(function, new Shape.Unknown());
      inference.assumed.put(function, instantiate(signature, new HashMap<>()));
    }
    group.values().forEach(equations -> equations.forEach(inference::check));
    inference.assumed.forEach(
        (function, shape) -> {
          Map<Shape, Shape> named = new HashMap<>();
          shape.leaves().forEach(leaf -> named.put(leaf, parameter(named.size())));
          function.declare(shape.replace(leaf -> named.getOrDefault(leaf, leaf)));
        });
  }

  /** The name of the type parameter in this place. */
  public static Shape parameter(int index) {
    return new Shape.Parameter(index < 26 ? String.valueOf((char) ('A' + index)) : "T" + index);
  }

  /** Fills in the implicit arguments of a clause of a function whose type is final. */
  static void complete(Global function, Equation equation) {
    Inference inference = new Inference();
    Shape type = function.shape();
    for (Code pattern : equation.patterns()) {
      type = applied(type, inference.infer(pattern));
    }
    unify(type, inference.infer(equation.body()));
    inference.pin();
  }

  /** Fills in the implicit arguments of a statement, and gives the types of its variables. */
  static Map<Local, Shape> complete(Code statement, Map<Local, Shape> parameters) {
    Inference inference = new Inference();
    inference.variables.putAll(parameters);
    unify(Library.SET, inference.infer(statement));
    inference.pin();
    inference.variables.values().forEach(Inference::settle);
    return inference.variables;
  }

  private void check(Equation equation) {
    variables.clear();
    unify(infer(equation.function().of(equation.patterns())), infer(equation.body()));
  }

  // No function can look into a value of such a type, so any type will do.
  private void pin() {
    for (Instance instance : instances) {
      instance
          .arguments()
          .forEach(
              (parameter, shape) -> {
                if (settle(shape)) {
                  instance.mention().implicits.put(((Shape.Parameter) parameter).name(), shape);
                }
              });
    }
  }

  private static boolean settle(Shape shape) {
    boolean open = false;
    for (Shape leaf : shape.leaves()) {
      if (leaf instanceof Shape.Unknown unknown) {
        unknown.solution = Shape.of(Library.UNIT);
        open = true;
      }
    }
    return open;
  }

  private Shape variable(Local variable) {
    return variables.computeIfAbsent(variable, key -> new Shape.Unknown());
  }

  private Shape infer(Code code) {
    if (code instanceof Code.Bound bound) {
      return variable(bound.variable());
    } else if (code instanceof Code.Mention mention) {
      Map<Shape, Shape> arguments = new LinkedHashMap<>();
      instances.add(new Instance(mention, arguments));
      Shape known = assumed.get(mention.global);
      return known == null ? instantiate(mention.global.shape(), arguments) : known;
    } else if (code instanceof Code.Application call) {
      List<Shape> arguments = Terms.map(call.arguments(), this::infer);
      Shape type = infer(call.head());
      for (Shape argument : arguments) {
        type = applied(type, argument);
      }
      return type;
    } else if (code instanceof Code.Abstraction function) {
      return new Shape.Arrow(rebind(function.variable()), infer(function.body()));
    } else if (code instanceof Code.Binding binding) {
      variables.put(binding.variable(), infer(binding.value()));
      return infer(binding.body());
    } else if (code instanceof Code.ForAll every) {
      return infer(every.body());
    } else if (code instanceof Code.Exists some) {
      return infer(some.body());
    } else if (code instanceof Code.Implies rule) {
      unify(Library.SET, infer(rule.premise()));
      return infer(rule.conclusion());
    }
    return Shape.of(Library.NAT);
  }

  private Shape rebind(Local variable) {
    variables.remove(variable);
    return variable(variable);
  }

  private static Shape instantiate(Shape scheme, Map<Shape, Shape> arguments) {
    return scheme.replace(leaf -> arguments.computeIfAbsent(leaf, key -> new Shape.Unknown()));
  }

  private static Shape applied(Shape function, Shape argument) {
    Shape result = new Shape.Unknown();
    unify(function, new Shape.Arrow(argument, result));
    return result;
  }

  private static void unify(Shape first, Shape second) {
    Shape left = first.resolved();
    Shape right = second.resolved();
    if (left.equals(right)) {
      return;
    } else if (left instanceof Shape.Unknown unknown && !right.leaves().contains(unknown)) {
      unknown.solution = right;
    } else if (right instanceof Shape.Unknown unknown && !left.leaves().contains(unknown)) {
      unknown.solution = left;
    } else if (left instanceof Shape.Arrow one && right instanceof Shape.Arrow other) {
      unify(one.from(), other.from());
      unify(one.to(), other.to());
    } else if (left instanceof Shape.Named one
        && right instanceof Shape.Named other
        && one.type() == other.type()) {
      for (int index = 0; index < one.arguments().size(); index++) {
        unify(one.arguments().get(index), other.arguments().get(index));
      }
    } else {
      throw new TooComplex("a function that is passed as an argument is used at several types");
    }
  }
}
