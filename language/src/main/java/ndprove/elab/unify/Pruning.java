package ndprove.elab.unify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Quoter;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Makes a metavariable independent of some of its arguments. */
final class Pruning {
  private Pruning() {}

  /** Drops those of the arguments that no remaining type needs, and says whether there was one. */
  static boolean prune(MetaSolver solver, Value.Flexible flexible, BitSet unwanted) {
    MetaVariable meta = (MetaVariable) flexible.meta();
    if (meta.isReserved() || flexible.arguments().length < meta.context().length) {
      return false;
    }
    List<Variable> parameters = new ArrayList<>(Arrays.asList(meta.context()));
    Value type = meta.type();
    while (parameters.size() < flexible.arguments().length) {
      if (type == null || !(Evaluator.whnf(type) instanceof Value.Pi pi)) {
        return false;
      }
      Variable parameter = pi.fresh();
      parameters.add(parameter);
      type = pi.instantiate(parameter);
    }
    Set<Variable> needed = new HashSet<>();
    if (type != null) {
      collectNeeds(type, needed);
    }
    Deque<Variable> kept = new ArrayDeque<>();
    for (int index = parameters.size() - 1; index >= 0; index--) {
      Variable parameter = parameters.get(index);
      if (!unwanted.get(index) || needed.contains(parameter)) {
        kept.addFirst(parameter);
        Value parameterType = parameter.typeIfKnown();
        if (parameterType != null) {
          collectNeeds(parameterType, needed);
        }
      }
    }
    if (kept.size() == parameters.size()) {
      return false;
    }
    Value.Flexible pruned = solver.fresh(kept.toArray(new Variable[0]), type, meta.blame());
    ((MetaVariable) pruned.meta()).purpose(meta.purpose());
    solver.assign(meta, parameters.toArray(new Variable[0]), pruned);
    return true;
  }

  /** Whether an argument cannot be used without showing a forbidden variable. */
  static boolean shows(Value argument, Predicate<Variable> forbidden) {
    Value head = Spine.contract(argument);
    if (Blockers.stuckOn(head) instanceof Variable variable && forbidden.test(variable)) {
      return true;
    }
    if (Types.isEtaRecord(head)) {
      Value[] fields = ((Global) head).fields();
      return fields.length > 0 && Arrays.stream(fields).allMatch(field -> shows(field, forbidden));
    }
    return head instanceof Global call
        && !(call.constant().definition() instanceof Definition.Constructor)
        && holdsRigidly(call, forbidden);
  }

  // No solution can make a call that is stuck on a variable drop its arguments.
  private static boolean holdsRigidly(Value value, Predicate<Variable> forbidden) {
    Value head = Evaluator.whnf(value);
    if (Blockers.of(head) != null || Conversion.isFunction(head)) {
      return false;
    }
    if (head instanceof Global call) {
      for (int index = 0; index < call.argumentCount(); index++) {
        if (!call.constant().ignores(index) && holdsRigidly(call.argument(index), forbidden)) {
          return true;
        }
      }
    }
    return Blockers.stuckOn(head) instanceof Variable variable && forbidden.test(variable);
  }

  // An unknown in a type takes every variable, needed or not; the kernel sees to any that was.
  private static void collectNeeds(Value type, Set<Variable> needed) {
    new Quoter() {
      @Override
      public Term quote(Value value) {
        Value forced = Evaluator.force(value);
        if (forced instanceof Variable variable) {
          needed.add(variable);
        }
        return forced instanceof Value.Flexible ? new Term.Embedded(forced) : super.quote(forced);
      }
    }.quote(type);
  }
}
