package ndprove.elab.unify;

import java.util.BitSet;
import ndprove.kernel.Binder;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Quoter;
import ndprove.kernel.Term;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/**
 * Checks that a solution mentions neither its own metavariable nor a variable out of its reach. It
 * unfolds calls and prunes other metavariables where that removes such a mention.
 */
final class ScopeCheck extends Quoter {
  /** The solution does not fit; it is final if no other solution could change that. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final boolean isFinal;

    Failure(boolean isFinal) {
      super(null, null, false, false);
      this.isFinal = isFinal;
    }
  }

  private final MetaSolver solver;
  private final MetaVariable meta;
  private final Spine spine;

  // Inside an argument that might yet be thrown away, nothing is unfolded, pruned or final.
  private boolean tentative;

  ScopeCheck(MetaSolver solver, MetaVariable meta, Spine spine) {
    this.solver = solver;
    this.meta = meta;
    this.spine = spine;
  }

  /** A value equal to the given one that fits. */
  Value admit(Value value) {
    return plainlyFits(value) ? value : Evaluator.evaluate(quote(value), Environment.EMPTY);
  }

  private boolean plainlyFits(Value value) {
    Value forced = Evaluator.force(value);
    if (forced instanceof Variable variable) {
      return spine.offers(variable) && !spine.repeats(variable);
    }
    if (forced instanceof Global global) {
      return plainlyFit(global.arguments());
    }
    if (forced instanceof Value.Applied applied) {
      return plainlyFits(applied.head()) && plainlyFit(applied.arguments());
    }
    if (forced instanceof Value.Flexible flexible) {
      return flexible.meta() != meta && plainlyFit(flexible.arguments());
    }
    if (forced instanceof Value.Projection
        || forced instanceof Value.Lambda
        || forced instanceof Value.Pi
        || forced instanceof Value.Sort
        || forced instanceof Value.Omega) {
      return false;
    }
    return forced instanceof Value.Natural
        || (forced instanceof Value.Level level && plainlyFit(level.operands()));
  }

  private boolean plainlyFit(Value[] values) {
    Interrupted.poll();
    for (Value value : values) {
      if (!plainlyFits(value)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Term quote(Value value) {
    Value forced = Evaluator.force(value);
    if (forced instanceof Variable variable && !binds(variable)) {
      if (!spine.offers(variable) || spine.repeats(variable)) {
        Value own = variable.typeIfKnown();
        Value only =
            own != null && Types.isSingleton(own) ? RecordExpansion.onlyValueOf(own) : null;
        if (only != null) {
          return quote(only);
        }
        throw new Failure(!tentative && !spine.offers(variable) && !mayBeSingleton(variable));
      }
    } else if (forced instanceof Value.Flexible flexible) {
      return quoteFlexible(flexible);
    } else if (!tentative && mayCompute(forced)) {
      return quoteComputation(forced);
    }
    return super.quote(forced);
  }

  private static boolean mayBeSingleton(Variable variable) {
    Value type = variable.typeIfKnown();
    return type != null && Blockers.isBlocked(type);
  }

  private static boolean mayCompute(Value value) {
    if (value instanceof Value.Lambda
        || value instanceof Value.Pi
        || value instanceof Value.Sort
        || value instanceof Value.Omega
        || value instanceof Value.Natural) {
      return false;
    }
    return value instanceof Value.Projection
        || value instanceof Value.Level
        || (value instanceof Value.Applied applied && !(applied.head() instanceof Variable))
        || (value instanceof Global global
            && global.constant().definition() instanceof Definition.Function);
  }

  private Term quoteComputation(Value value) {
    try {
      return tentatively(value);
    } catch (Failure asWritten) {
      Value head = Evaluator.whnf(value);
      if (head != value) {
        return quote(head);
      }
      if (Conversion.isFunction(head)) {
        Term body = new Term.Apply(new Term.Embedded(head), new Term[] {new Term.Bound(0)});
        return super.quote(new Value.Lambda(new Binder("x", false), Environment.EMPTY, body));
      }
      if (Blockers.of(head) != null) {
        throw asWritten;
      }
      return super.quote(head);
    }
  }

  private Term quoteFlexible(Value.Flexible flexible) {
    if (flexible.meta() == meta) {
      throw new Failure(false);
    }
    if (tentative) {
      return super.quote(flexible);
    }
    BitSet unreachable = new BitSet();
    for (int index = 0; index < flexible.arguments().length; index++) {
      unreachable.set(
          index,
          Pruning.shows(
              flexible.arguments()[index],
              variable -> !binds(variable) && !spine.offers(variable)));
    }
    if (!unreachable.isEmpty() && Pruning.prune(solver, flexible, unreachable)) {
      return quote(flexible);
    }
    return tentatively(flexible);
  }

  private Term tentatively(Value value) {
    tentative = true;
    try {
      return super.quote(value);
    } finally {
      tentative = false;
    }
  }
}
