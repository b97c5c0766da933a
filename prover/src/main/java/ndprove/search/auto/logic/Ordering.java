package ndprove.search.auto.logic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.search.auto.term.CallGraph;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;

/**
 * The lexicographic path order that keeps rewriting from going round in circles. A function is
 * greater than those that it calls, and constructors are least.
 */
public final class Ordering {

  /** How many levels of calls a loop stands above what it calls, so that it is rewritten away. */
  private static final int ACCUMULATOR_RANK = 8;

  /** Leaves room for ties between functions at one level of calls to be broken. */
  private static final int RANKS_PER_HEIGHT = 16;

  /** Up to this many nodes, comparing is quicker than remembering. */
  private static final int SMALL = 12;

  private final CallGraph calls;
  private final Map<Symbol, Integer> ranks = new HashMap<>();

  public Ordering(CallGraph calls) {
    this.calls = calls;
  }

  /** Compares forms whose variables are fixed, the older variable being the lesser. */
  public boolean isGreater(Form first, Form second) {
    return isGreater(first, second, List.of());
  }

  /** Whether the first is greater whatever values the variables take. */
  public boolean isGreater(Form first, Form second, List<Local> variables) {
    return isGreater(first, second, new Comparison(variables, new HashMap<>()));
  }

  // Without a memory of the pairs that it has met, a comparison takes exponential time.
  private record Comparison(List<Local> variables, Map<List<Form>, Boolean> known) {}

  private boolean isGreater(Form first, Form second, Comparison comparison) {
    if (first.size() + second.size() <= SMALL) {
      return exceeds(first, second, comparison);
    }
    Boolean known = comparison.known().get(List.of(first, second));
    if (known == null) {
      known = exceeds(first, second, comparison);
      comparison.known().put(List.of(first, second), known);
    }
    return known;
  }

  private boolean exceeds(Form first, Form second, Comparison comparison) {
    List<Local> variables = comparison.variables();
    if (first.equals(second) || isAmong(first, variables)) {
      return false;
    }
    if (isAmong(second, variables)) {
      return first.contains(second);
    }
    int precedence = compare(first, second);
    int from = 0;
    if (precedence == 0 || areMutual(first, second)) {
      while (from < first.count() && isTie(first.argument(from), second.argument(from))) {
        from++;
      }
      if (from < first.count()) {
        precedence = isGreater(first.argument(from), second.argument(from), comparison) ? 1 : 0;
      }
    }
    if (precedence > 0) {
      for (int at = from; at < second.count(); at++) {
        if (second.argument(at).size() > 0 && !isGreater(first, second.argument(at), comparison)) {
          return false;
        }
      }
      return true;
    }
    for (int at = from; at < first.count(); at++) {
      Form part = first.argument(at);
      if (part.size() > 0 && (part.equals(second) || isGreater(part, second, comparison))) {
        return true;
      }
    }
    return false;
  }

  // Functions that call each other are compared by their arguments, as calls of one function are.
  private boolean areMutual(Form first, Form second) {
    return first.isCall()
        && second.isCall()
        && first.count() == second.count()
        && calls.usedBy((Symbol) first.head()).contains(second.head())
        && calls.usedBy((Symbol) second.head()).contains(first.head());
  }

  // Type arguments say nothing about which of two calls is simpler.
  private static boolean isTie(Form first, Form second) {
    return first.equals(second) || (first.size() == 0 && second.size() == 0);
  }

  private static boolean isAmong(Form form, List<Local> variables) {
    return form.count() == 0 && form.head() instanceof Local local && variables.contains(local);
  }

  private int compare(Form first, Form second) {
    int order = Integer.compare(rank(first.head()), rank(second.head()));
    if (order == 0 && first.head() instanceof Local one && second.head() instanceof Local other) {
      order = one.compareAge(other);
    }
    if (order == 0 && first.head() instanceof Symbol one && second.head() instanceof Symbol other) {
      order = one.name().compareTo(other.name());
    }
    return order == 0 ? Integer.compare(first.count(), second.count()) : order;
  }

  private int rank(Head head) {
    if (!(head instanceof Symbol symbol)) {
      // From the least: constants, other constructors, binders, variables, types, functions.
      return head instanceof Local ? 0 : -1;
    }
    if (!symbol.isFunction()) {
      return symbol.isConstructor() ? (symbol.fields() == 0 ? -3 : -2) : 1;
    }
    Integer known = ranks.get(symbol);
    if (known == null) {
      known = rankOfFunction(symbol);
      ranks.put(symbol, known);
    }
    return known;
  }

  private int rankOfFunction(Symbol function) {
    int height = 0;
    for (Symbol used : calls.usedBy(function)) {
      if (used.isFunction() && !calls.usedBy(used).contains(function)) {
        height = Math.max(height, rank(used) / RANKS_PER_HEIGHT);
      }
    }
    height += accumulates(function) ? ACCUMULATOR_RANK : 1;
    return height * RANKS_PER_HEIGHT + (changesType(function) ? 1 : 0);
  }

  // A loop with an accumulator is best rewritten into the plain recursion that it stands for.
  private boolean accumulates(Symbol function) {
    return CallGraph.bodies(function).stream().anyMatch(body -> body.head() == function)
        && !calls.accumulators(function).isEmpty();
  }

  // A measure such as length is pushed inwards, through the operations of the type it measures.
  private static boolean changesType(Symbol function) {
    List<Form> domains = function.type().domains();
    return !domains.isEmpty()
        && !domains.get(domains.size() - 1).head().equals(function.type().finalResult().head());
  }
}
