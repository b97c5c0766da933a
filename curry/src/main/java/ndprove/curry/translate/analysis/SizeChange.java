package ndprove.curry.translate.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import ndprove.curry.translate.flat.Clause;
import ndprove.curry.translate.flat.Operation;
import ndprove.curry.translate.flat.Term;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Terms;

/** Whether a group of recursive operations is structurally recursive in Agda's sense. */
final class SizeChange {
  private static final int UNKNOWN = 0;
  private static final int SAME = 1;
  private static final int SMALLER = 2;
  private static final int MOST_PATHS = 2_000;

  /** For each argument of the callee, how it compares to each parameter of the caller. */
  private record Descent(Operation from, Operation to, List<List<Integer>> sizes) {
    Descent then(Descent next) {
      List<List<Integer>> product = new ArrayList<>();
      for (List<Integer> row : next.sizes) {
        List<Integer> composed = new ArrayList<>();
        for (int source = 0; source < from.parameters().size(); source++) {
          int best = UNKNOWN;
          for (int middle = 0; middle < row.size(); middle++) {
            int first = sizes.get(middle).get(source);
            if (first != UNKNOWN && row.get(middle) != UNKNOWN) {
              best = Math.max(best, Math.max(first, row.get(middle)));
            }
          }
          composed.add(best);
        }
        product.add(composed);
      }
      return new Descent(from, next.to, product);
    }

    boolean mayLoop() {
      for (int index = 0; from == to && index < sizes.size(); index++) {
        if (sizes.get(index).get(index) == SMALLER) {
          return false;
        }
      }
      return from == to && then(this).equals(this);
    }
  }

  private SizeChange() {}

  static boolean terminates(List<Operation> group, Function<Operation, List<Clause>> clauses) {
    Set<Descent> calls = new LinkedHashSet<>();
    for (Operation caller : group) {
      for (Clause clause : clauses.apply(caller)) {
        Terms.walk(
            clause.body(),
            part -> {
              if (part instanceof Call call && group.contains(call.operation())) {
                calls.add(new Descent(caller, call.operation(), sizes(clause, call)));
              }
            });
      }
    }
    Set<Descent> seen = new HashSet<>(calls);
    Deque<Descent> pending = new ArrayDeque<>(calls);
    while (!pending.isEmpty()) {
      Descent path = pending.removeFirst();
      if (path.mayLoop() || seen.size() > MOST_PATHS) {
        return false;
      }
      for (Descent call : calls) {
        if (call.from() == path.to() && seen.add(path.then(call))) {
          pending.addLast(path.then(call));
        }
      }
    }
    return true;
  }

  private static List<List<Integer>> sizes(Clause clause, Call call) {
    return Terms.map(
        call.arguments(),
        argument -> Terms.map(clause.patterns(), pattern -> compare(argument, pattern)));
  }

  private static int compare(Term argument, Term pattern) {
    if (argument.equals(pattern)) {
      return SAME;
    }
    for (Term part : Terms.children(pattern)) {
      if (compare(argument, part) != UNKNOWN) {
        return SMALLER;
      }
    }
    return UNKNOWN;
  }
}
