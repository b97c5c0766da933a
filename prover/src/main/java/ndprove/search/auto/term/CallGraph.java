package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.graph.Reachability;
import ndprove.kernel.CaseTree;

/** What functions call, and which arguments they look at. */
public final class CallGraph {
  private final Map<Symbol, Set<Symbol>> reachable = new HashMap<>();
  private final Map<Symbol, Set<Symbol>> direct = new HashMap<>();
  private final Map<Symbol, Set<Integer>> inspected = new HashMap<>();
  private final Map<Symbol, BitSet> rebuilt = new HashMap<>();
  private final Map<Symbol, BitSet> varying = new HashMap<>();
  private final Map<Symbol, List<Integer>> accumulators = new HashMap<>();

  /** The right-hand sides of a function, whose bound variables are its slots. */
  public static List<Form> bodies(Symbol function) {
    return nodes(function.function().tree())
        .map(node -> node instanceof CaseTree.Leaf leaf ? function.body(leaf) : null)
        .filter(Objects::nonNull)
        .toList();
  }

  private static Stream<CaseTree> nodes(CaseTree tree) {
    List<CaseTree> below = tree instanceof CaseTree.Split split ? split.branches() : List.of();
    return Stream.concat(
        Stream.of(tree),
        tree instanceof CaseTree.Introduce introduce
            ? nodes(introduce.next())
            : below.stream().flatMap(CallGraph::nodes));
  }

  /** All that the function uses, directly or not. */
  public Set<Symbol> usedBy(Symbol function) {
    return reachable.computeIfAbsent(function, key -> Reachability.from(key, this::calledBy));
  }

  private Set<Symbol> calledBy(Symbol symbol) {
    Set<Symbol> called = direct.get(symbol);
    if (called == null) {
      called = symbol.isFunction() ? Forms.symbols(bodies(symbol)) : Set.of();
      direct.put(symbol, called);
    }
    return called;
  }

  /** The other functions that use this one and are used by it. */
  public Stream<Symbol> mutualWith(Symbol function) {
    return usedBy(function).stream()
        .filter(other -> other != function && usedBy(other).contains(function));
  }

  public boolean isRecursive(Symbol function) {
    return usedBy(function).contains(function);
  }

  /** The symbols of the form, and all that they use. */
  public Set<Symbol> involvedIn(Form form) {
    Set<Symbol> involved = Forms.symbols(form);
    List.copyOf(involved).forEach(symbol -> involved.addAll(usedBy(symbol)));
    return involved;
  }

  /** Whether the function comes back to itself only by way of another one that can be named. */
  public boolean isIndirect(Symbol function) {
    return !calledBy(function).contains(function) && mutualWith(function).anyMatch(Symbol::isNamed);
  }

  /** Whether a recursive call passes a constructor at a position that the function matches on. */
  public boolean mayKeep(Symbol function, int position) {
    return inspects(function, position)
        && rebuilt.computeIfAbsent(function, CallGraph::findRebuilt).get(position);
  }

  /** Whether the function calls itself, and never with a computed value at the position. */
  public boolean descends(Symbol function, int position) {
    return calledBy(function).contains(function)
        && bodies(function).stream()
            .noneMatch(body -> passes(body, function, position, Form::isCall));
  }

  private static BitSet findRebuilt(Symbol function) {
    BitSet positions = new BitSet();
    for (Form body : bodies(function)) {
      for (int position : findInspected(function)) {
        if (passes(body, function, position, Form::isConstructed)) {
          positions.set(position);
        }
      }
    }
    return positions;
  }

  private static boolean passes(Form form, Symbol function, int position, Predicate<Form> test) {
    return (form.head() == function
            && position < form.count()
            && test.test(form.argument(position)))
        || form.arguments().stream().anyMatch(part -> passes(part, function, position, test));
  }

  /** Whether some recursive call passes something else at the position than the function got. */
  public boolean varies(Symbol function, int position) {
    return varying.computeIfAbsent(function, this::findVarying).get(position);
  }

  private BitSet findVarying(Symbol function) {
    BitSet positions = new BitSet();
    if (function.isFunction()) {
      addVarying(function, function.function().tree(), 0, positions);
      // A with-function has slots of its own, so there a variable is taken to be passed on.
      List<Form> behind = bodiesBehindWith(function);
      IntStream.range(0, behind.isEmpty() ? 0 : function.arity())
          .filter(
              at ->
                  inspects(function, at)
                      || behind.stream()
                          .anyMatch(body -> passes(body, function, at, part -> part.size() > 1)))
          .forEach(positions::set);
    }
    return positions;
  }

  private List<Form> bodiesBehindWith(Symbol function) {
    return mutualWith(function)
        .filter(other -> !other.isNamed())
        .flatMap(other -> bodies(other).stream())
        .toList();
  }

  private void addVarying(Symbol function, CaseTree tree, int slots, BitSet positions) {
    if (tree instanceof CaseTree.Introduce introduce) {
      addVarying(function, introduce.next(), slots + introduce.count(), positions);
    } else if (tree instanceof CaseTree.Split split) {
      for (int at = 0; at < split.branches().size(); at++) {
        int fields = function.related(split.type()).constructors().get(at).fields();
        addVarying(function, split.branches().get(at), slots + fields, positions);
      }
    } else if (tree instanceof CaseTree.Leaf leaf) {
      Optional.ofNullable(function.body(leaf))
          .ifPresent(body -> addVarying(function, body, slots, positions));
    } else if (!(tree instanceof CaseTree.Impossible)) {
      throw new IllegalStateException("unknown node " + tree);
    }
  }

  // Under this many binders and slots, the argument at a position is the variable of that level.
  private void addVarying(Symbol function, Form form, int depth, BitSet positions) {
    for (int at = 0; form.head() == function && at < function.arity(); at++) {
      if (at >= form.count()
          || !form.argument(at).equals(Form.of(new Head.Bound(depth - 1 - at)))) {
        positions.set(at);
      }
    }
    for (int at = 0; at < form.count(); at++) {
      addVarying(function, form.argument(at), form.binds(at) ? depth + 1 : depth, positions);
    }
  }

  /** The positions that the function never matches on, and where a recursive call passes more. */
  public List<Integer> accumulators(Symbol function) {
    return accumulators.computeIfAbsent(function, this::findAccumulators);
  }

  private List<Integer> findAccumulators(Symbol function) {
    List<Integer> positions = new ArrayList<>();
    for (int at = 0; at < function.arity(); at++) {
      int position = at;
      if (!inspects(function, at)
          && Stream.concat(bodies(function).stream(), bodiesBehindWith(function).stream())
              .anyMatch(body -> passes(body, function, position, part -> part.size() > 1))) {
        positions.add(at);
      }
    }
    return positions;
  }

  /** Whether some clause of the function matches on the argument. */
  public boolean inspects(Symbol function, int position) {
    return inspected.computeIfAbsent(function, CallGraph::findInspected).contains(position);
  }

  // Only the arguments that are taken before any split lie in the slots of their positions.
  private static Set<Integer> findInspected(Symbol function) {
    CaseTree tree = function.function().tree();
    int taken = tree instanceof CaseTree.Introduce introduce ? introduce.count() : 0;
    return nodes(tree)
        .map(node -> node instanceof CaseTree.Split split ? split.slot() : taken)
        .filter(slot -> slot < taken)
        .collect(Collectors.toSet());
  }
}
