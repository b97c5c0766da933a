package ndprove.proof.tactic.induction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ndprove.elab.core.Origin;
import ndprove.elab.match.Closing;
import ndprove.elab.match.Parts;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.tactic.support.Advice;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.term.CallGraph;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * How far a call of a function has been followed in one case.
 *
 * @param root that call, with the patterns of the case for its variables
 * @param partners the functions that call it back, such as those behind its {@code with}
 * @param waiting the calls that are yet to be unfolded
 * @param recursive the calls of the function that were met, and have no hypothesis yet
 */
record Unrolling(
    Global root, Set<Constant> partners, List<Waiting> waiting, List<Global> recursive) {
  /** A call, and the partners that were entered on the way to it. */
  record Waiting(Global call, List<Entered> path) {}

  /**
   * A partner that calls itself cannot be unfolded to its end. Its call on the rest of a list, say,
   * counts as the root's call with that rest in the place of the list.
   *
   * @param root gives that call for the partner's arguments
   */
  record Entered(Constant partner, Value root) {}

  static Unrolling of(Global call) {
    Symbol function =
        new Signature(any -> true, any -> 0, new Budget(Long.MAX_VALUE)).symbol(call.constant());
    Set<Constant> partners =
        new CallGraph().mutualWith(function).map(Symbol::declared).collect(Collectors.toSet());
    return new Unrolling(call, partners, List.of(new Waiting(call, List.of())), List.of());
  }

  /** Unfolds the waiting calls in order, up to the first that is stuck. */
  Unrolling advanced() {
    List<Waiting> left = new ArrayList<>(waiting);
    List<Global> found = new ArrayList<>(recursive);
    while (!left.isEmpty()) {
      Value body = Reduction.unfoldOnce(left.get(0).call());
      if (body == null) {
        break;
      }
      List<Entered> path = left.remove(0).path();
      Value head = Evaluator.force(body);
      List<Waiting> inner = new ArrayList<>();
      Occurrences.any(
          head,
          part -> {
            if (part instanceof Global call && call.constant() == root.constant()) {
              found.add(call);
            } else if (part instanceof Global call
                && (partners.contains(call.constant()) || (part == head && isWith(call)))) {
              meet(call, path, inner, found);
            }
            return false;
          });
      left.addAll(0, inner);
    }
    return new Unrolling(root, partners, left, found);
  }

  private void meet(Global call, List<Entered> path, List<Waiting> inner, List<Global> found) {
    for (Entered earlier : path) {
      if (earlier.partner() == call.constant()) {
        if (Evaluator.apply(earlier.root(), call.arguments()) instanceof Global again
            && !FoldedEquality.holds(again, root)) {
          found.add(again);
        }
        return;
      }
    }
    List<Variable> variables = new ArrayList<>();
    for (Value argument : call.arguments()) {
      variables.add(
          Evaluator.force(argument) instanceof Variable own && !variables.contains(own)
              ? own
              : new Variable("_", null));
    }
    Value general =
        Closing.lambda(Collections.nCopies(variables.size(), Binder.ANONYMOUS), variables, root);
    inner.add(
        new Waiting(
            call,
            Stream.concat(path.stream(), Stream.of(new Entered(call.constant(), general)))
                .toList()));
  }

  private static boolean isWith(Global call) {
    return Origin.of(call.constant()).role() == Origin.Role.WITH;
  }

  /** What the first waiting call has to see, as it is written; null if it lacks arguments. */
  @Nullable Value obstacle() {
    return Advice.awaitedBy(waiting.get(0).call());
  }

  /** Whether the first waiting call is the root itself. */
  boolean isAtRoot() {
    return waiting.get(0).path().isEmpty();
  }

  Unrolling skipping() {
    return new Unrolling(root, partners, waiting.subList(1, waiting.size()), recursive);
  }

  Unrolling withoutRecursive() {
    return new Unrolling(root, partners, waiting, List.of());
  }

  /** With each argument of each waiting call changed. */
  Unrolling inWaiting(UnaryOperator<Value> change) {
    List<Waiting> changed =
        waiting.stream()
            .map(one -> new Waiting((Global) Parts.map(one.call(), change), one.path()))
            .toList();
    return new Unrolling(root, partners, changed, recursive);
  }

  Unrolling refined(Substitution refinement) {
    UnaryOperator<Global> inside =
        call -> new Global(call.constant(), refinement.apply(call.arguments()));
    UnaryOperator<Entered> entered =
        one -> new Entered(one.partner(), refinement.apply(one.root()));
    return new Unrolling(
        inside.apply(root),
        partners,
        waiting.stream()
            .map(
                one ->
                    new Waiting(
                        inside.apply(one.call()), one.path().stream().map(entered).toList()))
            .toList(),
        recursive.stream().map(inside).toList());
  }
}
