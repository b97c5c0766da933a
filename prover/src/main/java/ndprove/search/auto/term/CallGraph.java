package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What functions call, and which arguments they look at. */
public final class CallGraph {
  private final Map<Symbol, Set<Symbol>> reachable = new HashMap<>();
  private final Map<Symbol, BitSet> inspected = new HashMap<>();
  private final Map<Symbol, List<Integer>> accumulators = new HashMap<>();
  private final Map<Symbol, Boolean> indirect = new HashMap<>();

  /** The right-hand sides of a function, whose bound variables are its slots. */
  public static List<Form> bodies(Symbol function) {
    List<Form> found = new ArrayList<>();
    addBodies(function.cases(), found);
    return found;
  }

  private static void addBodies(Cases node, List<Form> found) {
    if (node instanceof Cases.Take take) {
      addBodies(take.next(), found);
    } else if (node instanceof Cases.Split split) {
      split.branches().forEach(branch -> addBodies(branch, found));
    } else if (node instanceof Cases.Result result) {
      found.add(result.body());
    }
  }

  /** All that the function uses, directly or not. */
  public Set<Symbol> usedBy(Symbol function) {
    Set<Symbol> found = reachable.get(function);
    if (found == null) {
      found = new LinkedHashSet<>();
      addUsed(function, found);
      reachable.put(function, found);
    }
    return found;
  }

  private static void addUsed(Symbol function, Set<Symbol> found) {
    if (!function.isFunction()) {
      return;
    }
    Set<Symbol> direct = new LinkedHashSet<>();
    bodies(function).forEach(body -> Forms.addSymbols(body, direct));
    for (Symbol used : direct) {
      if (found.add(used)) {
        addUsed(used, found);
      }
    }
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
    return indirect.computeIfAbsent(function, this::findIndirect);
  }

  private boolean findIndirect(Symbol function) {
    return bodies(function).stream().noneMatch(body -> Forms.symbols(body).contains(function))
        && usedBy(function).stream()
            .anyMatch(
                other -> other != function && other.isNamed() && usedBy(other).contains(function));
  }

  /** Whether a recursive call passes a constructor at a position that the function matches on. */
  public boolean mayKeep(Symbol function, int position) {
    return inspects(function, position)
        && bodies(function).stream()
            .anyMatch(body -> passes(body, function, position, Form::isConstructed));
  }

  private static boolean passes(Form form, Symbol function, int position, Predicate<Form> test) {
    return (form.head() == function
            && position < form.count()
            && test.test(form.argument(position)))
        || form.arguments().stream().anyMatch(part -> passes(part, function, position, test));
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
          && bodies(function).stream()
              .anyMatch(body -> passes(body, function, position, part -> part.size() > 1))) {
        positions.add(at);
      }
    }
    return positions;
  }

  /** Whether some clause of the function matches on the argument. */
  public boolean inspects(Symbol function, int position) {
    BitSet positions = inspected.get(function);
    if (positions == null) {
      positions = new BitSet();
      if (function.cases() instanceof Cases.Take take) {
        addInspected(take.next(), positions);
        positions.clear(take.count(), Math.max(take.count(), positions.length()));
      }
      inspected.put(function, positions);
    }
    return positions.get(position);
  }

  private static void addInspected(Cases node, BitSet slots) {
    if (node instanceof Cases.Take take) {
      addInspected(take.next(), slots);
    } else if (node instanceof Cases.Split split) {
      slots.set(split.slot());
      split.branches().forEach(branch -> addInspected(branch, slots));
    }
  }
}
