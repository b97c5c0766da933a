package ndprove.search.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import ndprove.elab.context.Hole;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Naturals;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.reduction.CaseRunner;
import ndprove.reduction.ValueRunner;
import ndprove.search.chooser.Chooser;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates for one test. Unlike the kernel's evaluator it counts its steps, and where that one is
 * stuck on a variable, it has the unknown chosen and goes on.
 */
public final class LazyEvaluator {

  /** How soon an interrupt is noticed. */
  private static final int STEPS_BETWEEN_POLLS = 256;

  /** The steps that showing a counterexample may always take. */
  private static final int READBACK_STEPS = 100_000;

  /** Built-in arithmetic costs a step for this many bits, so that numbers cannot explode. */
  private static final int BITS_PER_STEP = 8;

  private final IdentityHashMap<Variable, LogicVariable> unknowns = new IdentityHashMap<>();
  private final List<Trial> trials = new ArrayList<>();
  private final ValueRunner cases = new ValueRunner(this::whnf);
  private final Function<Constant, @Nullable Value> postulates;

  private @Nullable Tracer tracer;
  private long allowance;
  private long steps;

  /** The deepest trial whose choices the running evaluation has depended on. */
  private int dependence;

  final Set<String> comparedTypes;

  public LazyEvaluator(long allowance, Set<String> comparedTypes) {
    this(allowance, comparedTypes, postulate -> null);
  }

  /** {@code postulates} may make up a value for one, where no result has to be certain. */
  LazyEvaluator(
      long allowance, Set<String> comparedTypes, Function<Constant, @Nullable Value> postulates) {
    this.postulates = postulates;
    this.allowance = allowance;
    this.comparedTypes = comparedTypes;
  }

  /** Hears of each clause that is taken. */
  public interface Tracer {
    void taken(CaseTree.Leaf clause, int slots);
  }

  public void trace(Tracer listener) {
    tracer = listener;
  }

  public Trial begin(Chooser chooser, int deepestProof) {
    Trial trial = new Trial(this, trials.size(), chooser, deepestProof);
    trials.add(trial);
    step();
    return trial;
  }

  /** Forgets a nested trial, and with it every result that depended on its choices. */
  void end(Trial trial) {
    trials.subList(trial.level, trials.size()).clear();
    dependence = Math.min(dependence, trial.level - 1);
    forget(trial);
  }

  void forget(Trial trial) {
    for (LogicVariable unknown : trial.unknowns) {
      unknowns.remove(unknown.variable);
    }
  }

  void register(LogicVariable unknown) {
    unknowns.put(unknown.variable, unknown);
  }

  @Nullable LogicVariable unknownOf(Value value) {
    return value instanceof Variable variable ? unknowns.get(variable) : null;
  }

  /** Whether a value in weak head normal form is an element of a type variable. */
  public boolean isElement(Value head) {
    LogicVariable unknown = unknownOf(head);
    return unknown != null && unknown.elementOf != null;
  }

  /** Starts the count of steps again, and forgets the results of calls. */
  void restart() {
    steps = 0;
    trials.get(0).forgetResults();
  }

  public long steps() {
    return steps;
  }

  /** Allows enough steps to read out what has been computed, and to explain it. */
  public void renew() {
    allowance = 3 * steps + READBACK_STEPS;
  }

  void step() {
    if (++steps > allowance) {
      throw TrialEnd.outOfSteps(trials.get(0));
    }
    if (steps % STEPS_BETWEEN_POLLS == 0) {
      Interrupted.poll();
    }
  }

  /** The weak head normal form, with an unknown at the head chosen. */
  public Value whnf(Value value) {
    Value head = peek(value);
    LogicVariable unknown = unknownOf(head);
    if (unknown == null || !unknown.isOpen()) {
      return head;
    }
    ValueGenerator.choose(unknown);
    return whnf(head);
  }

  /** The weak head normal form, which may be an unknown that is still open. */
  Value peek(Value value) {
    Value current = value instanceof Global ? value : Evaluator.force(value);
    if (current instanceof Variable variable) {
      LogicVariable unknown = unknowns.get(variable);
      if (unknown == null) {
        return current;
      }
      dependence = Math.max(dependence, unknown.owner.level);
      return unknown.value == null ? current : peek(unknown.value);
    }
    if (current instanceof Global global) {
      Definition definition = global.constant().definition();
      if (definition instanceof Definition.Function) {
        return resultOf(global);
      }
      Value madeUp =
          definition instanceof Definition.Postulate ? postulates.apply(global.constant()) : null;
      return madeUp == null ? global : peek(Evaluator.apply(madeUp, global.arguments()));
    }
    if (current instanceof Value.Applied applied) {
      return peek(apply(applied.head(), applied.arguments()));
    }
    if (current instanceof Value.Projection projection) {
      Global subject = constructed(projection.subject());
      return peek(
          subject.argument(subject.constant().asConstructor().parameters() + projection.field()));
    }
    return current;
  }

  /** The value with its constructor showing. */
  public Global constructed(Value value) {
    Value head = Naturals.expose(whnf(value));
    if (head instanceof Global global && global.isConstructed()) {
      return global;
    }
    throw stuckOn(head);
  }

  TrialEnd stuckOn(Value head) {
    if (head instanceof Global global
        && global.constant().definition() instanceof Definition.Postulate) {
      return Hole.isUnknown(global)
          ? TrialEnd.undecided("it depends on a hole", null)
          : TrialEnd.undecided("it depends on the postulate", global.constant().value());
    }
    return head instanceof Value.Flexible
        ? TrialEnd.undecided("it depends on a hole", null)
        : TrialEnd.undecided("no value can be made up for", head);
  }

  private Value apply(Value function, Value[] arguments) {
    step();
    Value head = whnf(function);
    LogicVariable unknown = unknownOf(head);
    if (unknown != null && unknown.table != null) {
      Value result = ValueGenerator.entry(unknown, arguments[0]).variable;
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
      CaseRunner.Run<Value> run = cases.run(function, call);
      if (run.node() instanceof CaseTree.Introduce) {
        return call;
      }
      if (!(run.node() instanceof CaseTree.Leaf leaf)) {
        throw stuckOn(run.obstacle() == null ? call : run.obstacle());
      }
      if (tracer != null) {
        tracer.taken(leaf, run.filled());
      }
      Value next = Evaluator.evaluate(leaf.body(), run.slots(), run.filled());
      if (run.consumed() < call.argumentCount()) {
        next =
            Evaluator.apply(
                next, Arrays.copyOfRange(call.arguments(), run.consumed(), call.argumentCount()));
      }
      // A call that the body has just made is shared with nobody, so its result need not be kept.
      if (!(leaf.body() instanceof Term.Call
          && next instanceof Global made
          && made.argumentCount() > 0)) {
        return peek(next);
      }
      call = made;
    }
    return call;
  }

  // A search for a witness can rule out `suc k + m ≡ 0` for all k at once only if + is lazy.
  private boolean mayComputeStrictly(Global call) {
    for (int level = 1; level < trials.size(); level++) {
      for (LogicVariable unknown : trials.get(level).unknowns) {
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
    return arity > 0 && arity == call.argumentCount();
  }

  private Value compute(Global call) {
    Value[] numerals = new Value[call.argumentCount()];
    for (int index = 0; index < numerals.length; index++) {
      Value.Natural numeral = numeral(call.argument(index));
      steps += numeral.number().bitLength() / BITS_PER_STEP;
      numerals[index] = numeral;
    }
    step();
    return Evaluator.whnf(Evaluator.apply(call.constant().value(), numerals));
  }

  private Value.Natural numeral(Value value) {
    long successors = 0;
    Value current = whnf(value);
    while (!(current instanceof Value.Natural natural)) {
      step();
      Global constructed = constructed(current);
      if (constructed.argumentCount() == 0) {
        Constant type = constructed.constant().asConstructor().type();
        return new Value.Natural(type, BigInteger.valueOf(successors));
      }
      successors++;
      current = whnf(constructed.argument(0));
    }
    return new Value.Natural(natural.type(), natural.number().add(BigInteger.valueOf(successors)));
  }
}
