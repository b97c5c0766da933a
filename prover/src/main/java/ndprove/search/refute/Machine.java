package ndprove.search.refute;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import ndprove.elab.core.Primitives;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Naturals;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates for one test. Unlike the kernel's evaluator it counts its steps, and where that one is
 * stuck on a variable, it has the unknown chosen and goes on.
 */
final class Machine {
  private static final int READOUT_STEPS = 100_000;
  private static final int BITS_PER_STEP = 8;

  private final IdentityHashMap<Variable, Unknown> unknowns = new IdentityHashMap<>();
  private final List<Trial> trials = new ArrayList<>();
  private long allowance;
  private long steps;

  /** The deepest trial whose choices the running evaluation has depended on. */
  private int dependence;

  final Set<String> comparedTypes;

  Machine(long allowance, Set<String> comparedTypes) {
    this.allowance = allowance;
    this.comparedTypes = comparedTypes;
  }

  Trial begin(Chooser chooser, int deepestProof) {
    Trial trial = new Trial(this, trials.size(), chooser, deepestProof);
    trials.add(trial);
    step();
    return trial;
  }

  /** Forgets a nested trial, and with it every result that depended on its choices. */
  void end(Trial trial) {
    trials.subList(trial.level, trials.size()).clear();
    dependence = Math.min(dependence, trial.level - 1);
  }

  void register(Unknown unknown) {
    unknowns.put(unknown.variable, unknown);
  }

  @Nullable Unknown unknownOf(Value value) {
    return value instanceof Variable variable ? unknowns.get(variable) : null;
  }

  long steps() {
    return steps;
  }

  /** Allows enough steps to read out what has been computed, and to explain it. */
  void renew() {
    allowance = 3 * steps + READOUT_STEPS;
  }

  void step() {
    if (++steps > allowance) {
      throw Stop.outOfSteps(trials.get(0));
    }
    if ((steps & 0xff) == 0) {
      Interrupted.poll();
    }
  }

  /** The weak head normal form, with an unknown at the head chosen. */
  Value whnf(Value value) {
    Value head = peek(value);
    Unknown unknown = unknownOf(head);
    if (unknown == null || !unknown.isOpen()) {
      return head;
    }
    Generator.choose(unknown);
    return whnf(head);
  }

  /** The weak head normal form, which may be an unknown that is still open. */
  Value peek(Value value) {
    Value current = Evaluator.force(value);
    if (current instanceof Variable variable) {
      Unknown unknown = unknowns.get(variable);
      if (unknown == null) {
        return current;
      }
      dependence = Math.max(dependence, unknown.owner.level);
      return unknown.value == null ? current : peek(unknown.value);
    }
    if (current instanceof Global global) {
      return global.constant().definition() instanceof Definition.Function
          ? resultOf(global)
          : global;
    }
    if (current instanceof Value.Applied applied) {
      return peek(apply(applied.head(), applied.arguments()));
    }
    if (current instanceof Value.Projection projection) {
      Global subject = constructed(projection.subject());
      return peek(Evaluator.project(subject, projection.constructor(), projection.field()));
    }
    return current;
  }

  /** The value with its constructor showing. */
  Global constructed(Value value) {
    Value head = Naturals.expose(whnf(value));
    if (head instanceof Global global && global.isConstructed()) {
      return global;
    }
    throw stuckOn(head);
  }

  Stop stuckOn(Value head) {
    if (head instanceof Global global
        && global.constant().definition() instanceof Definition.Postulate) {
      return global.constant() == Primitives.HOLE
          ? Stop.undecided("it depends on a hole", null)
          : Stop.undecided("it depends on the postulate", global.constant().value());
    }
    return head instanceof Value.Flexible
        ? Stop.undecided("it depends on a hole", null)
        : Stop.undecided("no value can be made up for", head);
  }

  private Value apply(Value function, Value[] arguments) {
    step();
    Value head = whnf(function);
    Unknown unknown = unknownOf(head);
    if (unknown != null && unknown.table != null) {
      Value result = Generator.entry(unknown, arguments[0]).variable;
      return Evaluator.apply(result, Arrays.copyOfRange(arguments, 1, arguments.length));
    }
    if (head instanceof Variable) {
      throw stuckOn(head);
    }
    return Evaluator.apply(head, arguments);
  }

  private Value resultOf(Global call) {
    for (int level = 0; level < trials.size(); level++) {
      IdentityHashMap<Global, Value> results = trials.get(level).results;
      Value known = results.isEmpty() ? null : results.get(call);
      if (known != null) {
        dependence = Math.max(dependence, level);
        return known instanceof Variable ? peek(known) : known;
      }
    }
    int before = dependence;
    dependence = 0;
    try {
      Value result = run(call);
      trials.get(dependence).results.put(call, result);
      return result;
    } finally {
      dependence = Math.max(dependence, before);
    }
  }

  private Value run(Global first) {
    Global call = first;
    while (call.constant().definition() instanceof Definition.Function function) {
      step();
      if (call.constant().isArithmetic() && mayComputeStrictly(call)) {
        return compute(call);
      }
      Value[] arguments = call.arguments();
      Value[] slots = new Value[function.slots()];
      int filled = 0;
      int consumed = 0;
      CaseTree node = function.tree();
      while (!(node instanceof CaseTree.Leaf leaf)) {
        if (node instanceof CaseTree.Introduce introduce) {
          if (consumed + introduce.count() > arguments.length) {
            return call;
          }
          System.arraycopy(arguments, consumed, slots, filled, introduce.count());
          filled += introduce.count();
          consumed += introduce.count();
          node = introduce.next();
        } else if (node instanceof CaseTree.Split split) {
          Global subject = constructed(slots[split.slot()]);
          Definition.Constructor constructor = subject.constant().asConstructor();
          if (constructor.type() != split.type()) {
            throw stuckOn(call);
          }
          System.arraycopy(
              subject.arguments(), constructor.parameters(), slots, filled, constructor.fields());
          filled += constructor.fields();
          node = split.branches().get(constructor.index());
        } else {
          throw stuckOn(call);
        }
      }
      Value[] frame = filled == slots.length ? slots : Arrays.copyOf(slots, filled);
      Value next = Evaluator.evaluate(leaf.body(), Environment.of(frame));
      if (consumed < arguments.length) {
        next = Evaluator.apply(next, Arrays.copyOfRange(arguments, consumed, arguments.length));
      }
      // A call that the body has just made is shared with nobody, so its result need not be kept.
      if (!(leaf.body() instanceof Term.Call made && made.arguments().length > 0)) {
        return peek(next);
      }
      call = (Global) next;
    }
    return call;
  }

  // A search for a witness can rule out `suc k + m ≡ 0` for all k at once only if + is lazy.
  private boolean mayComputeStrictly(Global call) {
    for (int level = 1; level < trials.size(); level++) {
      for (Unknown unknown : trials.get(level).unknowns) {
        if (unknown.isOpen()) {
          return false;
        }
      }
    }
    Term type = call.constant().typeTerm();
    int arity = 0;
    for (; type instanceof Term.Pi pi; type = pi.codomain()) {
      arity++;
    }
    return arity > 0 && arity == call.arguments().length;
  }

  private Value compute(Global call) {
    Value[] numerals = new Value[call.arguments().length];
    for (int index = 0; index < numerals.length; index++) {
      Value.Natural numeral = numeral(call.arguments()[index]);
      steps += numeral.number().bitLength() / BITS_PER_STEP;
      numerals[index] = numeral;
    }
    step();
    return Evaluator.whnf(new Global(call.constant(), numerals));
  }

  private Value.Natural numeral(Value value) {
    long successors = 0;
    Value current = whnf(value);
    while (!(current instanceof Value.Natural natural)) {
      step();
      Global constructed = constructed(current);
      if (constructed.arguments().length == 0) {
        Constant type = constructed.constant().asConstructor().type();
        return new Value.Natural(type, BigInteger.valueOf(successors));
      }
      successors++;
      current = whnf(constructed.arguments()[0]);
    }
    return new Value.Natural(natural.type(), natural.number().add(BigInteger.valueOf(successors)));
  }
}
