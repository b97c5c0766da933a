package ndprove.elab.admit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Naturals;
import ndprove.kernel.Operation;
import ndprove.kernel.Step;
import ndprove.kernel.Term;

/**
 * Spots functions that may be a user's own addition, comparison or the like, for the kernel to try
 * the laws on. It passes only simple clauses, on which that costs next to nothing.
 */
final class ArithmeticShape {
  private static final List<Operation> BINARY =
      List.of(Operation.PLUS, Operation.MINUS, Operation.TIMES, Operation.COMPARE);

  private final Constant function;
  private int recursiveCalls;

  private ArithmeticShape(Constant function) {
    this.function = function;
  }

  /** The operations that are worth trying for the function that an admitted group defines. */
  static List<Operation> candidates(List<Step> group) {
    if (group.size() != 2
        || !(group.get(1) instanceof Step.Body body)
        || !takesTwoNaturals(body.constant().typeTerm())) {
      return List.of();
    }
    ArithmeticShape shape = new ArithmeticShape(body.constant());
    return shape.isSimple(body.tree()) && shape.recursiveCalls == 1 ? BINARY : List.of();
  }

  private static boolean takesTwoNaturals(Term type) {
    return type instanceof Term.Pi first
        && first.domain() instanceof Term.Call domain
        && first.codomain() instanceof Term.Pi second
        && second.codomain() instanceof Term.Call result
        && result.arguments().length == 0
        && Naturals.hasShape(domain.constant());
  }

  private boolean isSimple(CaseTree tree) {
    if (tree instanceof CaseTree.Introduce introduce) {
      return isSimple(introduce.next());
    }
    if (tree instanceof CaseTree.Split split) {
      return split.branches().stream().allMatch(this::isSimple);
    }
    return !(tree instanceof CaseTree.Impossible) && isSimple(((CaseTree.Leaf) tree).body());
  }

  private boolean isSimple(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal.value().number().compareTo(BigInteger.ONE) <= 0;
    }
    if (!(term instanceof Term.Call call)) {
      return term instanceof Term.Bound;
    }
    Constant callee = call.constant();
    if (callee == function) {
      recursiveCalls++;
    } else if (!(callee.definition() instanceof Definition.Constructor)
        && callee.operation() != Operation.PLUS) {
      return false;
    }
    return Arrays.stream(call.arguments()).allMatch(this::isSimple);
  }
}
