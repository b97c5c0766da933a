package ndprove.elab.unify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/** The metavariables and postponed constraints of one definition or mutual block. */
public final class MetaSolver {
  private final List<MetaVariable> metas = new ArrayList<>();
  private List<Task> tasks = new ArrayList<>();
  // What has been solved since the latest checkpoint, if there is one.
  private @Nullable List<MetaVariable> trail;
  private final List<Value> held = new ArrayList<>();
  private boolean progress;
  private boolean waking;
  private boolean approximating;

  /**
   * Lets {@code f ?x} be matched with {@code f a} by its arguments, as a person applying a lemma
   * expects. Agda makes no such guess, so what is found this way has to be written out.
   */
  public void approximate(boolean on) {
    approximating = on;
  }

  boolean isApproximating() {
    return approximating;
  }

  /** A new unknown of this type, or an unknown type if {@code type} is null. */
  public Value.Flexible fresh(Variable[] context, @Nullable Value type, Blame blame) {
    return create(context, type, blame, false);
  }

  /** A stand-in for a term that is checked later, and then given to {@link #fill}. */
  public Value.Flexible reserve(Variable[] context, Value type, Blame blame) {
    return create(context, type, blame, true);
  }

  private Value.Flexible create(
      Variable[] context, @Nullable Value type, Blame blame, boolean reserved) {
    MetaVariable meta = new MetaVariable(metas.size(), context, type, blame, reserved);
    metas.add(meta);
    return meta.inContext();
  }

  /** Solves a metavariable by a value of its own context. */
  public void fill(MetaVariable meta, Value solution) {
    if (Occurrences.any(
        solution, part -> part instanceof Value.Flexible flexible && flexible.meta() == meta)) {
      throw meta.blame().mismatch(meta.inContext(), solution);
    }
    assign(meta, meta.context(), solution);
  }

  void assign(MetaVariable meta, Variable[] parameters, Value solution) {
    meta.solve(parameters, solution);
    if (trail != null) {
      trail.add(meta);
    }
    progress = true;
  }

  /** Makes two values equal, now or when more is known, or throws the blame's error. */
  public void unify(Value expected, Value actual, Blame blame) {
    try {
      new PatternUnifier(this, blame).unify(expected, actual);
    } catch (Mismatch mismatch) {
      throw blame.mismatch(mismatch.expected, mismatch.actual);
    }
    wake();
  }

  /** The same without an error: false if they cannot be equal. Best tried after a checkpoint. */
  public boolean unifies(Value expected, Value actual) {
    try {
      unify(expected, actual, Mismatch.BLAME);
      return true;
    } catch (Mismatch different) {
      return false;
    }
  }

  /** Requires a type to belong to a sort. */
  public void requireSort(Value type, Value sort, Blame blame) {
    SortTask task = new SortTask(this, type, sort, blame);
    if (task.isReady()) {
      task.run();
    } else {
      postpone(task);
    }
  }

  public void postpone(Task task) {
    tasks.add(task);
  }

  /** For a task whose failure would explain that of the others. */
  public void postponeFirst(Task task) {
    tasks.add(0, task);
  }

  /** Whether an equation that has had to wait mentions the metavariable. */
  public boolean isConstrained(MetaVariable meta) {
    return equations().stream().anyMatch(equation -> equation.constrains(meta));
  }

  List<EquationTask> equations() {
    return tasks.stream()
        .filter(EquationTask.class::isInstance)
        .map(EquationTask.class::cast)
        .toList();
  }

  public boolean isWaiting(Predicate<Task> test) {
    return tasks.stream().anyMatch(test);
  }

  /** Runs the tasks that the latest solutions have made ready. */
  public void wake() {
    if (waking) {
      return;
    }
    waking = true;
    try {
      while (progress) {
        progress = false;
        runReady();
      }
    } finally {
      waking = false;
    }
  }

  private void runReady() {
    int index = 0;
    while (index < tasks.size()) {
      if (tasks.get(index).isReady()) {
        tasks.remove(index).run();
        progress = true;
      } else {
        index++;
      }
    }
  }

  /** Runs ready tasks even when called from one, for a check that needs their results now. */
  public void catchUp() {
    boolean wasWaking = waking;
    waking = false;
    try {
      progress = !tasks.isEmpty();
      wake();
    } finally {
      waking = wasWaking;
    }
  }

  /**
   * Runs the waiting tasks, reading {@code ?f ?x = g a b} as {@code ?f = g a} and {@code ?x = b}.
   */
  public void guess() {
    catchUp();
    for (Task task : List.copyOf(tasks)) {
      if (task instanceof EquationTask equation && tasks.contains(task)) {
        equation.guess();
      }
    }
  }

  /** Solves all that can be solved, using η on records and each task's last resort. */
  public void settle() {
    do {
      catchUp();
    } while (insist() || expandRecords());
  }

  /** Like {@link #settle}, but leaves unknown records whole. */
  public void finishTasks() {
    do {
      catchUp();
    } while (insist());
  }

  private boolean expandRecords() {
    boolean expanded = false;
    for (int index = 0; index < metas.size(); index++) {
      MetaVariable meta = metas.get(index);
      expanded |= !meta.isSolved() && !meta.isHole() && RecordExpansion.expand(this, meta);
    }
    return expanded;
  }

  private boolean insist() {
    for (Task.Resort resort : Task.Resort.values()) {
      if (insist(resort)) {
        return true;
      }
    }
    return false;
  }

  private boolean insist(Task.Resort resort) {
    for (int index = 0; index < tasks.size(); index++) {
      if (tasks.get(index).resort() != resort) {
        continue;
      }
      Task task = tasks.remove(index);
      if (task.insist()) {
        return true;
      }
      tasks.add(index, task);
    }
    return false;
  }

  public List<MetaVariable> unsolved() {
    List<MetaVariable> open = new ArrayList<>();
    for (MetaVariable meta : metas) {
      if (!meta.isSolved() && !meta.isReserved()) {
        open.add(meta);
      }
    }
    return open;
  }

  /** The errors of the tasks that are still waiting. */
  public List<RuntimeException> failures() {
    List<RuntimeException> failures = new ArrayList<>();
    for (Task task : tasks) {
      RuntimeException failure = task.failure();
      if (failure != null) {
        failures.add(failure);
      }
    }
    return failures;
  }

  public Checkpoint checkpoint() {
    return new Checkpoint();
  }

  /**
   * A state to which the solver can return. Until it is kept or undone, the tasks from before it
   * sleep. Work that is to be undone has to be done on {@link Copies}.
   */
  public final class Checkpoint {
    private final int metaCount = metas.size();
    private final List<Task> sleeping = tasks;
    private final @Nullable List<MetaVariable> outerTrail = trail;
    private final List<MetaVariable> solved = new ArrayList<>();
    private final boolean hadProgress = progress;
    private final boolean wasWaking = waking;

    private Checkpoint() {
      tasks = new ArrayList<>();
      trail = solved;
      waking = false;
    }

    public boolean precedes(MetaVariable meta) {
      return meta.number() >= metaCount;
    }

    /** Whether the solutions since the checkpoint leave the sleeping equations solvable. */
    public boolean satisfiesEarlierEquations() {
      List<Task> untried = new ArrayList<>(sleeping);
      for (int index = 0; index < untried.size(); index++) {
        if (untried.get(index) instanceof EquationTask equation && equation.isReady()) {
          if (!equation.mayHold()) {
            return false;
          }
          untried.remove(index);
          index = -1;
        }
      }
      return true;
    }

    public void keep() {
      sleeping.addAll(tasks);
      if (outerTrail != null) {
        outerTrail.addAll(solved);
      }
      resume(hadProgress || !solved.isEmpty());
    }

    public void undo() {
      solved.forEach(MetaVariable::unsolve);
      metas.subList(metaCount, metas.size()).clear();
      resume(hadProgress);
    }

    private void resume(boolean moved) {
      tasks = sleeping;
      trail = outerTrail;
      waking = wasWaking;
      progress = moved;
    }
  }

  /** Forgets the waiting tasks, after an error has made them meaningless. */
  public void abandonTasks() {
    tasks.clear();
  }

  /** Keeps a shared computation from being forgotten before the kernel has seen the block. */
  void hold(Value computation) {
    held.add(computation);
  }
}
