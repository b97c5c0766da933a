package ndprove.curry.run;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Collect;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerm.Yield;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.run.Node.Environment;
import org.jspecify.annotations.Nullable;

/**
 * Runs encapsulated searches. Only finished values go in and come out, so a search shares nothing
 * that can change with the derivation around it, and its result can be kept for the next one. So
 * can a constant that has one finished value.
 */
final class Capsules {
  /** Bounds the memory of a long test. */
  private static final int MOST_KEPT = 100_000;

  /** In steps. A constant that takes fewer is evaluated again. */
  private static final long DEAR = 1_000;

  /** For each search, what it gave for the data that went in. */
  private final IdentityHashMap<Collect, Map<List<Node>, Exploration<Node>>> kept =
      new IdentityHashMap<>();

  private final IdentityHashMap<FlatTerm, List<Variable>> freeVariables = new IdentityHashMap<>();
  private final Map<FlatOperation, Node> constants = new HashMap<>();
  private int keptCount;

  /**
   * The head normal form of an operation without parameters. If that is dear, makes no choice and
   * is all but finished, later derivations get the value for nothing.
   */
  Node constant(Machine machine, FlatOperation operation) {
    Node known = constants.get(operation);
    if (known != null) {
      return known;
    }
    Machine.State before = machine.state();
    long start = machine.derivation.steps();
    Node head = machine.force(machine.delay(operation.body(), Environment.EMPTY));
    long cost = machine.derivation.steps() - start;
    Machine.State after = machine.state();
    if (cost >= DEAR
        && after.position() == before.position()
        && after.doubts() == before.doubts()
        && machine.attempt(cost, () -> finish(machine, head)) instanceof Node.Given value) {
      constants.put(operation, value);
    }
    return head;
  }

  Node collect(Machine machine, Collect search, Environment outer) {
    List<Node> arguments =
        Lists.map(search.arguments(), each -> finish(machine, machine.delay(each, outer)));
    Environment environment = capture(machine, search.function(), List.of(), outer);
    List<Node> inputs =
        Lists.joined(arguments, Lists.map(variablesOf(search.function()), environment::get));
    boolean isData = inputs.stream().allMatch(Node.Given.class::isInstance);
    Exploration<Node> found = isData ? keptFor(search).get(inputs) : null;
    if (found == null) {
      Revisits revisits = search.yields() == Yield.AGREED ? new Revisits(this::finish) : null;
      found = run(machine, search, environment, arguments, revisits);
      if (revisits != null && revisits.hasPruned() && found.values().isEmpty()) {
        // Derivations that lead into each other are endless, which is not the same as failing.
        machine.derivation.charge(found.steps());
        found = run(machine, search, environment, arguments, null);
      }
      boolean settled =
          found.finished() || !found.decided() || isEnough(search.yields(), found.values());
      if (settled && isData) {
        keep(search, inputs, found);
      }
      machine.derivation.charge(found.steps());
      if (!settled) {
        throw Stop.exhausted();
      }
    }
    return result(search.yields(), found);
  }

  private Map<List<Node>, Exploration<Node>> keptFor(Collect search) {
    return kept.computeIfAbsent(search, key -> new HashMap<>());
  }

  private void keep(Collect search, List<Node> inputs, Exploration<Node> found) {
    keptCount += 1 + found.values().size();
    if (keptCount > MOST_KEPT) {
      kept.clear();
      keptCount = 0;
    }
    keptFor(search).put(inputs, found);
  }

  private static boolean isEnough(Yield yields, List<Node> values) {
    return yields == Yield.ANY && !values.isEmpty();
  }

  private Exploration<Node> run(
      Machine outer,
      Collect search,
      Environment environment,
      List<Node> arguments,
      @Nullable Revisits revisits) {
    long budget = outer.derivation.stepsLeft();
    boolean wantsOne = search.yields() == Yield.ANY;
    return Exploration.search(
        derivation -> {
          Machine machine = outer.inside(derivation);
          Node value = machine.delay(search.function(), environment);
          for (int index = 0; index < arguments.size(); index++) {
            Node function = machine.force(value);
            Node argument = arguments.get(index);
            Supplier<Node> result = () -> machine.apply(function, argument);
            value =
                revisits != null && index == arguments.size() - 1
                    ? machine.observing(revisits.observer(machine), result)
                    : result.get();
          }
          return finish(machine, value);
        },
        value -> wantsOne,
        // A search that has to come to an end gains nothing by fairness.
        wantsOne ? Exploration.FIRST_LIMIT : budget,
        budget);
  }

  private static Node result(Yield yields, Exploration<Node> found) {
    List<Node> values = found.values();
    if (!found.decided() || (yields != Yield.ANY && !found.countable())) {
      throw Stop.undecided();
    }
    return switch (yields) {
      case ANY -> values.isEmpty() ? Node.FALSE : Node.TRUE;
      case ALL -> list(values);
      case AGREED -> {
        if (values.isEmpty()) {
          throw Stop.failed();
        }
        yield first(values, values.stream().allMatch(values.get(0)::equals));
      }
      case SOLE -> first(values, values.size() == 1);
    };
  }

  private static Node first(List<Node> values, boolean isCertain) {
    if (!isCertain) {
      throw Stop.undecided();
    }
    return values.get(0);
  }

  private static Node list(List<Node> values) {
    Node list = new Node.Cell(Name.LIST, List.of());
    for (int index = values.size() - 1; index >= 0; index--) {
      list = new Node.Cell(Name.CONS, List.of(values.get(index), list));
    }
    return list;
  }

  /** The node evaluated completely. It is {@link Node.Given} unless it holds a closure. */
  private Node finish(Machine machine, Node node) {
    if (machine.force(node) instanceof Node.Logical) {
      machine.derivation.blurCount();
    }
    Node head = machine.demand(node);
    machine.descend();
    Node finished = head;
    if (head instanceof Node.Whole whole) {
      finished = new Node.Given(new Datum.Whole(whole.value()));
    } else if (head instanceof Node.Cell cell) {
      finished = pack(cell.constructor(), Lists.map(cell.fields(), each -> finish(machine, each)));
    } else if (head instanceof Node.Closure closure) {
      finished =
          new Node.Closure(
              closure.parameters(),
              closure.body(),
              capture(machine, closure.body(), closure.parameters(), closure.environment()));
    }
    machine.ascend();
    return finished;
  }

  private static Node pack(Name constructor, List<Node> fields) {
    return fields.stream().allMatch(Node.Given.class::isInstance)
        ? new Node.Given(
            new Datum.Constructed(
                constructor, Lists.map(fields, each -> ((Node.Given) each).datum())))
        : new Node.Cell(constructor, fields);
  }

  /** The variables that the term sees. Curry systems differ in whose choices theirs would be. */
  private Environment capture(
      Machine machine, FlatTerm term, List<Variable> bound, Environment outer) {
    Environment environment = Environment.EMPTY;
    for (Variable variable : variablesOf(term)) {
      if (!bound.contains(variable)) {
        Node value = machine.derivation.withoutEffects(() -> finish(machine, outer.get(variable)));
        environment = environment.with(variable, value);
      }
    }
    return environment;
  }

  private List<Variable> variablesOf(FlatTerm term) {
    return freeVariables.computeIfAbsent(term, FlatTerms::freeVariables);
  }
}
