package ndprove.search.testing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.search.chooser.Chooser;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to build something, under one sequence of choices. The outermost trial builds a
 * counterexample. A nested one builds a proof, and must take the unknowns of the trials around it
 * as they come: when it needs one, the owner chooses.
 */
public final class Trial {
  /** The shared calls of a usual test. Most depend on the outermost trial only. */
  private static final int USUAL_CALLS = 40;

  final LazyEvaluator evaluator;
  final int level;
  final List<LogicVariable> unknowns = new ArrayList<>();

  /** The results of calls that depend on this trial's choices and on none of a deeper one. */
  IdentityHashMap<Global, Value> results;

  private final Chooser chooser;
  private final int deepestProof;
  private List<Seed> seeds = List.of();
  private int size;
  private int seededSize;
  private boolean finished;
  private @Nullable Doubt doubt;

  Trial(LazyEvaluator evaluator, int level, Chooser chooser, int deepestProof) {
    this.evaluator = evaluator;
    this.level = level;
    this.results = new IdentityHashMap<>(level == 0 ? USUAL_CALLS : 0);
    this.chooser = chooser;
    this.deepestProof = deepestProof;
  }

  LogicVariable unknown(String name, Value type, int depth) {
    evaluator.step();
    if (depth > deepestProof && !finished) {
      throw stop(TrialEnd.Reason.TOO_LARGE);
    }
    LogicVariable unknown = new LogicVariable(this, new Variable(name, type), depth);
    unknowns.add(unknown);
    evaluator.register(unknown);
    return unknown;
  }

  public LazyEvaluator evaluator() {
    return evaluator;
  }

  int choose(int... costs) {
    return choose(chooser, costs);
  }

  /** Chooses a constructor of the first type, for a value that lies within values of the others. */
  int chooseConstructor(io.vavr.collection.List<Constant> types, int[] costs) {
    return choose(chooser.forConstructor(types), costs);
  }

  private int choose(Chooser by, int[] costs) {
    if (costs.length == 0) {
      throw stop(TrialEnd.Reason.IMPOSSIBLE);
    }
    if (finished || (costs.length == 1 && costs[0] == 0)) {
      return Chooser.cheapest(costs);
    }
    int option = by.choose(costs, size - seededSize);
    if (option < 0) {
      throw stop(TrialEnd.Reason.TOO_LARGE);
    }
    size += costs[option];
    return option;
  }

  /**
   * Fixes the inputs in part. The chooser is asked about, and limits the size of, only the rest.
   */
  public void startFrom(List<Seed> inputs) {
    seeds = inputs;
  }

  Seed seedOf(int input) {
    return input < seeds.size() ? seeds.get(input) : Seed.OPEN;
  }

  void chargeSeed(int cost) {
    if (!finished) {
      size += cost;
      seededSize += cost;
    }
  }

  void charge(int cost) {
    choose(cost);
  }

  void forgetResults() {
    results = new IdentityHashMap<>(USUAL_CALLS);
  }

  public int size() {
    return size;
  }

  /** From now on choices are free and minimal: what they decide no longer matters. */
  public void finish() {
    finished = true;
  }

  TrialEnd stop(TrialEnd.Reason reason) {
    return TrialEnd.of(reason, this);
  }

  /**
   * Goes on as if something undecided were true. The trial can still prove impossible, but it can
   * no longer succeed.
   */
  void assume(String why, @Nullable Value culprit) {
    doubt = doubt == null ? new Doubt(why, culprit) : doubt;
  }

  void requireCertainty() {
    if (doubt != null) {
      throw TrialEnd.undecided(doubt.reason(), doubt.culprit()).aimedAt(this);
    }
  }
}
