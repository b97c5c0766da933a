package ndprove.search.auto.term;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What functions call, and which arguments they look at. */
public final class CallGraph {
  private final Map<Symbol, Set<Symbol>> reachable = new HashMap<>();
  private final Map<Symbol, BitSet> inspected = new HashMap<>();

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

  /** Whether a recursive call passes a constructor at a position that the function matches on. */
  public boolean mayKeep(Symbol function, int position) {
    return inspects(function, position)
        && bodies(function).stream().anyMatch(body -> rebuilds(body, function, position));
  }

  private static boolean rebuilds(Form form, Symbol function, int position) {
    return (form.head() == function
            && position < form.count()
            && form.argument(position).isConstructed())
        || form.arguments().stream().anyMatch(part -> rebuilds(part, function, position));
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
