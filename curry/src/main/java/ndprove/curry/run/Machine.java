package ndprove.curry.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.run.Node.Cell;
import ndprove.curry.run.Node.Environment;
import ndprove.curry.run.Node.Logical;
import ndprove.curry.run.Node.Thunk;
import org.jspecify.annotations.Nullable;

/** Evaluates lazily, with call-time choice, along one derivation. */
final class Machine {
  /** Far below what the stack of a worker thread holds, so that results do not depend on it. */
  private static final int DEEPEST = 40_000;

  /** A search inside a derivation takes about as much stack as this many levels. */
  private static final int CAPSULE_DEPTH = 8;

  /** What backtracking has to restore. */
  record State(int mark, int position, int depth, int pattern, int doubts) {}

  /** Hears of each call whose result is that of the whole derivation. */
  interface TailCalls {
    void called(FlatOperation operation, List<Node> arguments);
  }

  final Trail trail = new Trail();
  final Derivation derivation;
  final Narrowing narrowing;
  private final Program program;
  private final Set<Name> newtypes;
  private final Capsules capsules;
  private int depth;

  /** The number of the functional pattern that is being evaluated, or 0. */
  private int pattern;

  private int patternsStarted;
  private @Nullable TailCalls tailCalls;

  /** The depth of the evaluation whose result is that of the derivation, while it is observed. */
  private int tailDepth;

  Machine(Program program, Set<Name> newtypes, Capsules capsules, Derivation derivation) {
    this.program = program;
    this.capsules = capsules;
    this.newtypes = newtypes;

    this.derivation = derivation;
    this.narrowing = new Narrowing(this, program);
  }

  /** A machine for a derivation of an encapsulated search, which runs on the same stack. */
  Machine inside(Derivation inner) {
    Machine machine = new Machine(program, newtypes, capsules, inner);
    machine.depth = depth + CAPSULE_DEPTH;
    return machine;
  }

  State state() {
    return new State(trail.mark(), derivation.position(), depth, pattern, derivation.doubts);
  }

  /** Goes back to the state, and from there along the choices. */
  void resume(State state, Derivation.Choices choices) {
    trail.undoTo(state.mark());
    derivation.follow(choices, state.position());
    restore(state);
  }

  private void restore(State state) {
    depth = state.depth();
    pattern = state.pattern();
    derivation.doubts = state.doubts();
  }

  /** See {@link Derivation#attempt}. What it evaluates has no other value, so that may stay. */
  <T> @Nullable T attempt(long mostSteps, Supplier<T> work) {
    State before = state();
    T result = derivation.attempt(mostSteps, work);
    restore(before);
    return result;
  }

  /** The head normal form of the derivation's result, which the work gets by one application. */
  Node observing(TailCalls observer, Supplier<Node> work) {
    tailCalls = observer;
    tailDepth = depth + 1;
    Node head = work.get();
    tailCalls = null;
    return head;
  }

  /** The head normal form, which may be an unbound variable. */
  Node force(Node node) {
    Node current = node;
    while (true) {
      if (current instanceof Thunk thunk) {
        if (thunk.value == null) {
          int outer = pattern;
          pattern = thunk.pattern;
          Node value = nested(thunk.expression, thunk.environment);
          trail.save(thunk);
          thunk.value = value;
          pattern = outer;
          thunk.environment = Environment.EMPTY;
        }
        current = thunk.value;
      } else if (current instanceof Logical variable && variable.binding != null) {
        derivation.step();
        current = variable.binding;
      } else if (current instanceof Node.Unwrapped field) {
        current = ((Cell) demand(field.whole())).fields().get(0);
      } else if (current instanceof Node.Given given) {
        return unpack(given);
      } else if (current instanceof Cell
          || current instanceof Node.Whole
          || current instanceof Node.Closure
          || current instanceof Logical) {
        return current;
      } else {
        throw new IllegalStateException(current.toString());
      }
    }
  }

  /** The head normal form, with a value guessed for an unbound variable. */
  Node demand(Node node) {
    Node head = force(node);
    return head instanceof Logical variable ? narrowing.guess(variable) : head;
  }

  private static Node unpack(Node.Given given) {
    if (given.datum() instanceof Datum.Constructed data) {
      List<Node> fields = new ArrayList<>(data.fields().size());
      data.fields().forEach(field -> fields.add(new Node.Given(field)));
      return new Cell(data.constructor(), fields);
    } else if (given.datum() instanceof Datum.Whole whole) {
      return new Node.Whole(whole.value());
    } else if (given.datum() instanceof Datum.Undefined) {
      throw Stop.failed();
    } else if (given.datum() instanceof Datum.Table) {
      return given;
    }
    throw new IllegalArgumentException(given.toString());
  }

  void descend() {
    derivation.step();
    if (++depth > DEEPEST) {
      throw Stop.undecided();
    }
  }

  void ascend() {
    depth--;
  }

  private Node nested(FlatTerm expression, Environment environment) {
    descend();
    Node head = evaluate(expression, environment);
    ascend();
    return head;
  }

  Node delay(FlatTerm expression, Environment environment) {
    return expression instanceof FlatTerm.Variable variable
        ? environment.get(variable)
        : new Thunk(expression, environment, pattern);
  }

  private List<Node> delay(List<FlatTerm> expressions, Environment environment) {
    List<Node> nodes = new ArrayList<>(expressions.size() + 1);
    for (int index = 0; index < expressions.size(); index++) {
      nodes.add(delay(expressions.get(index), environment));
    }
    return nodes;
  }

  private static Environment bind(
      List<FlatTerm.Variable> variables, List<Node> nodes, Environment outer) {
    Environment environment = outer;
    for (int index = 0; index < nodes.size(); index++) {
      environment = environment.with(variables.get(index), nodes.get(index));
    }
    return environment;
  }

  private Node evaluate(FlatTerm start, Environment outer) {
    FlatTerm expression = start;
    Environment environment = outer;
    while (true) {
      derivation.step();
      if (expression instanceof FlatTerm.Case split) {
        Cell cell = (Cell) demand(nested(split.scrutinee(), environment));
        FlatTerm.Branch branch = branchFor(split, cell.constructor());
        environment = bind(branch.fields(), cell.fields(), environment);
        expression = branch.body();
      } else if (expression instanceof FlatTerm.Call call) {
        if (call.operation().parameters().isEmpty()) {
          return force(capsules.constant(this, call.operation()));
        }
        List<FlatTerm.Variable> parameters = call.operation().parameters();
        List<Node> arguments = delay(call.arguments(), environment);
        environment = bind(parameters, arguments, Environment.EMPTY);
        expression = call.operation().body();
        if (arguments.size() < parameters.size()) {
          return new Node.Closure(
              Lists.drop(parameters, arguments.size()), expression, environment);
        } else if (tailCalls != null && depth == tailDepth) {
          tailCalls.called(call.operation(), arguments);
        }
      } else if (expression instanceof FlatTerm.Choice choice) {
        expression = derivation.choose(2) == 0 ? choice.left() : choice.right();
      } else if (expression instanceof FlatTerm.Let let) {
        environment = environment.with(let.variable(), delay(let.value(), environment));
        expression = let.body();
      } else if (expression instanceof FlatTerm.Free free) {
        Logical variable = new Logical(free.variable().type(), pattern);
        variable.declared = free.variable();
        environment = environment.with(free.variable(), variable);
        expression = free.body();
      } else {
        return simple(expression, environment);
      }
    }
  }

  private static FlatTerm.Branch branchFor(FlatTerm.Case split, Name constructor) {
    int index = 0;
    while (!split.branches().get(index).tag().name().text().equals(constructor.text())) {
      index++;
    }
    return split.branches().get(index);
  }

  private Node simple(FlatTerm expression, Environment environment) {
    if (expression instanceof FlatTerm.Variable variable) {
      Node node = environment.get(variable);
      if (depth == tailDepth && node instanceof Thunk thunk && thunk.value == null) {
        tailDepth++;
      }
      return force(node);
    } else if (expression instanceof FlatTerm.Construct data) {
      return new Cell(data.tag().name(), delay(data.arguments(), environment));
    } else if (expression instanceof FlatTerm.Literal literal) {
      return new Node.Whole(literal.value());
    } else if (expression instanceof FlatTerm.Lambda lambda) {
      return new Node.Closure(lambda.parameters(), lambda.body(), environment);
    } else if (expression instanceof FlatTerm.Apply apply) {
      Node function = nested(apply.function(), environment);
      for (FlatTerm argument : apply.arguments()) {
        function = apply(function, delay(argument, environment));
      }
      return function;
    } else if (expression instanceof FlatTerm.Primitive primitive) {
      Node left = nested(primitive.left(), environment);
      return primitive(primitive.operator(), left, nested(primitive.right(), environment));
    } else if (expression instanceof FlatTerm.Unify unify) {
      derivation.allowEffect();
      Node right = delay(unify.right(), environment);
      if (unify.lazy()) {
        match(unify.left(), right, environment);
      } else {
        narrowing.unify(delay(unify.left(), environment), right);
      }
      return Node.TRUE;
    } else if (expression instanceof FlatTerm.Collect search) {
      return force(capsules.collect(this, search, environment));
    } else if (expression instanceof FlatTerm.Fail) {
      throw Stop.failed();
    } else if (expression instanceof FlatTerm.Abort) {
      throw Stop.undecided();
    }
    throw new IllegalStateException(((FlatTerm.Beyond) expression).reason().toString());
  }

  /** The pattern's variables are those that its rule declares and that its evaluation makes. */
  private void match(FlatTerm term, Node argument, Environment environment) {
    int number = ++patternsStarted;
    for (Environment entry = environment; entry != null; entry = entry.outer()) {
      if (entry.node() instanceof Logical variable
          && variable.declared != null
          && variable.declared == entry.variable()) {
        trail.save(variable);
        variable.pattern = number;
      }
    }
    new PatternSearch(this, number).match(new Thunk(term, environment, number), argument);
  }

  boolean isNewtype(Name constructor) {
    return newtypes.contains(constructor);
  }

  Node apply(Node function, Node argument) {
    if (function instanceof Node.Closure closure) {
      List<FlatTerm.Variable> parameters = closure.parameters();
      Environment inner = closure.environment().with(parameters.get(0), argument);
      return parameters.size() == 1
          ? nested(closure.body(), inner)
          : new Node.Closure(Lists.drop(parameters, 1), closure.body(), inner);
    }
    Datum.Table table = (Datum.Table) ((Node.Given) function).datum();
    int index = 0;
    while (index < table.keys().size() && !matches(argument, table.keys().get(index))) {
      index++;
    }
    Datum result = index < table.keys().size() ? table.results().get(index) : table.fallback();
    return force(new Node.Given(result));
  }

  private Node primitive(FlatTerm.Operator operator, Node first, Node second) {
    if (operator == FlatTerm.Operator.EQUAL) {
      return narrowing.sameInteger(first, second) ? Node.TRUE : Node.FALSE;
    }
    BigInteger left = integer(first);
    BigInteger right = integer(second);
    long words = 1L + (left.bitLength() + right.bitLength()) / Long.SIZE;
    derivation.charge(words * words / Long.SIZE + words);
    return switch (operator) {
      case ADD -> new Node.Whole(left.add(right));
      case SUBTRACT -> new Node.Whole(left.subtract(right));
      case MULTIPLY -> new Node.Whole(left.multiply(right));
      case DIVIDE -> new Node.Whole(left.subtract(modulo(left, right)).divide(right));
      case MODULO -> new Node.Whole(modulo(left, right));
      case LESS -> left.compareTo(right) < 0 ? Node.TRUE : Node.FALSE;
      default -> left.compareTo(right) <= 0 ? Node.TRUE : Node.FALSE;
    };
  }

  BigInteger integer(Node node) {
    return ((Node.Whole) demand(node)).value();
  }

  /** The remainder has the sign of the divisor. */
  private static BigInteger modulo(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw Stop.undecided();
    }
    BigInteger remainder = dividend.remainder(divisor);
    return remainder.signum() * divisor.signum() < 0 ? remainder.add(divisor) : remainder;
  }

  /** Whether the node has this partial value. Only what the value spells out is evaluated. */
  boolean matches(Node node, Datum value) {
    if (value instanceof Datum.Whole whole) {
      return narrowing.sameInteger(node, new Node.Whole(whole.value()));
    } else if (value instanceof Datum.Constructed data) {
      derivation.step();
      if (isNewtype(data.constructor())) {
        return matches(new Node.Unwrapped(node), data.fields().get(0));
      }
      Cell cell = (Cell) demand(node);
      boolean same = cell.constructor().equals(data.constructor());
      for (int index = 0; same && index < data.fields().size(); index++) {
        same = matches(cell.fields().get(index), data.fields().get(index));
      }
      return same;
    }
    return true;
  }

  /** The node evaluated completely or, if {@code partial}, as far as the derivation chooses. */
  Datum value(Node node, boolean partial) {
    if (partial && derivation.choose(2) == 0) {
      return Datum.UNDEFINED;
    }
    if (force(node) instanceof Logical) {
      derivation.blurCount();
    }
    Node head = demand(node);
    if (head instanceof Node.Whole whole) {
      return new Datum.Whole(whole.value());
    } else if (head instanceof Cell cell) {
      descend();
      List<Datum> fields = new ArrayList<>(cell.fields().size());
      for (Node field : cell.fields()) {
        fields.add(value(field, partial));
      }
      ascend();
      return new Datum.Constructed(cell.constructor(), fields);
    } else if (head instanceof Node.Given given && !partial) {
      return given.datum();
    }
    throw Stop.undecided();
  }
}
