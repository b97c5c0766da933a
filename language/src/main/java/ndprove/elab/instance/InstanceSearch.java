package ndprove.elab.instance;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Typed;
import ndprove.elab.error.CascadingError;
import ndprove.elab.match.Closing;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Blockers;
import ndprove.elab.unify.Copies;
import ndprove.elab.unify.MetaSolver;
import ndprove.elab.unify.MetaVariable;
import ndprove.elab.unify.Task;
import ndprove.kernel.Binder;
import ndprove.kernel.Conversion;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The search for one instance argument. Like Agda's it does not backtrack: it waits until just one
 * candidate has a type that fits, and then searches for that one's own instance arguments.
 */
public final class InstanceSearch implements Task {
  /** What the searches for one argument, and for the arguments of its instances, have in common. */
  private record Site(Elaboration elaboration, Span span, InstanceCandidates candidates) {}

  private final Site site;
  private final MetaSolver solver;
  private final Context context;
  private final Value goal;
  private final boolean irrelevant;
  private final int depth;
  private final Value.Flexible unknown;

  // Null before the first attempt: the candidates that fitted at the last one.
  private @Nullable List<InstanceCandidates.Candidate> fitting;
  private List<MetaVariable> awaited = List.of();

  private InstanceSearch(Site site, boolean irrelevant, Value goal, Context context, int depth) {
    this.site = site;
    this.solver = site.elaboration().solver();
    this.irrelevant = irrelevant;
    this.goal = goal;
    this.context = context.ofArgument(Binder.ANONYMOUS.withIrrelevance(irrelevant));
    this.depth = depth;
    this.unknown = site.elaboration().fresh(context, goal, site.span(), "an instance argument");
    ((MetaVariable) unknown.meta()).purpose(MetaVariable.Purpose.INSTANCE);
  }

  /** Nothing is searched for until {@link #start}. */
  public static InstanceSearch of(
      Elaboration elaboration, Value.Pi parameter, Span span, Context context) {
    Site site = new Site(elaboration, span, new InstanceCandidates(elaboration, context));
    return new InstanceSearch(
        site, parameter.binder().irrelevant(), parameter.domain(), context, 0);
  }

  /** What stands for the argument. */
  public Value argument() {
    return unknown;
  }

  /** To be called once the other arguments have said what they can about its type. */
  public void start() {
    run();
    solver.wake();
  }

  /** An equation that has come since the last attempt may rule a candidate out. */
  @Override
  public boolean insist() {
    if (fitting == null || fitting.size() < 2 || !Blockers.hasUnsolved(unknown)) {
      return false;
    }
    fitting = narrow();
    boolean found = fitting.size() == 1;
    if (found) {
      adopt(fitting.get(0).typed());
    }
    return found;
  }

  @Override
  public boolean isReady() {
    return awaited.stream().anyMatch(MetaVariable::isSolved);
  }

  @Override
  public void run() {
    if (!Blockers.hasUnsolved(unknown)) {
      return;
    }
    if (Evaluator.whnf(goal) instanceof Value.Pi pi && pi.binder().hidden()) {
      introduce(pi);
      return;
    }
    if (!Blockers.isBlocked(goal)) {

      fitting = narrow();
      if (fitting.size() == 1) {
        adopt(fitting.get(0).typed());
        return;
      }
    }
    awaited = Blockers.unsolvedIn(unknown, goal);
    solver.postponeFirst(this);
  }

  private void introduce(Value.Pi pi) {
    Variable bound = pi.fresh();
    InstanceSearch body =
        new InstanceSearch(
            site, irrelevant, pi.instantiate(bound), context.bind("_", pi.binder(), bound), depth);
    site.elaboration()
        .unify(unknown, Closing.lambda(pi.binder(), bound, body.unknown), site.span(), context);
    body.start();
  }

  private List<InstanceCandidates.Candidate> narrow() {
    if (depth >= site.elaboration().options().instances().depth()) {
      throw new DiagnosticException(
          ErrorKind.LIMIT,
          site.span(),
          "instance search has gone "
              + depth
              + " instances deep; --instance-search-depth sets the limit",
          "It is looking for: " + context.show(goal));
    }
    List<InstanceCandidates.Candidate> left =
        select(site.candidates().forType(Evaluator.whnf(goal), context), false);
    if (left.size() > 1 && site.elaboration().options().instances().overlapping()) {
      left = select(left, true);
    }
    if (left.size() < 2 || Blockers.hasUnsolved(goal)) {
      return left;
    }
    List<InstanceCandidates.Candidate> direct = new ArrayList<>(left);
    direct.removeIf(InstanceCandidates.Candidate::field);
    return irrelevant || direct.isEmpty() ? left.subList(0, 1) : direct;
  }

  /** The candidates that fit, apart from any that is equal to an earlier one. */
  private List<InstanceCandidates.Candidate> select(
      List<InstanceCandidates.Candidate> candidates, boolean deeply) {
    List<InstanceCandidates.Candidate> selected = new ArrayList<>();
    List<Value> values = new ArrayList<>();
    for (InstanceCandidates.Candidate candidate : candidates) {
      Value value = tryOut(candidate.typed(), deeply);
      if (value != null && values.stream().noneMatch(other -> Conversion.equal(other, value))) {
        selected.add(candidate);
        values.add(value);
      }
    }
    return selected;
  }

  /** What the argument would be with this candidate, or null if it cannot be used. */
  private @Nullable Value tryOut(Typed candidate, boolean deeply) {
    MetaSolver.Checkpoint checkpoint = solver.checkpoint();
    try {
      List<InstanceSearch> needed = new ArrayList<>();
      Typed applied = apply(new Typed(candidate.value(), Copies.of(candidate.type())), needed);
      if (!solver.unifies(Copies.of(goal), applied.type())
          || !solver.unifies(Copies.of(unknown), applied.value())
          || !checkpoint.satisfiesEarlierEquations()) {
        return null;
      }
      if (deeply) {
        needed.forEach(InstanceSearch::start);
        if (solver.isWaiting(task -> task instanceof InstanceSearch search && search.hasFailed())) {
          return null;
        }
      }
      return Copies.of(applied.value());
    } finally {
      checkpoint.undo();
    }
  }

  private void adopt(Typed candidate) {
    List<InstanceSearch> needed = new ArrayList<>();
    Typed applied = apply(candidate, needed);
    site.elaboration().unify(goal, applied.type(), site.span(), context);
    site.elaboration().unify(unknown, applied.value(), site.span(), context);
    needed.forEach(InstanceSearch::start);
  }

  private Typed apply(Typed candidate, List<InstanceSearch> needed) {
    Value value = candidate.value();
    Value rest = candidate.type();
    while (Evaluator.whnf(rest) instanceof Value.Pi pi && pi.binder().hidden()) {
      Value next;
      if (pi.binder().visibility() == Visibility.INSTANCE) {
        InstanceSearch search =
            new InstanceSearch(site, pi.binder().irrelevant(), pi.domain(), context, depth + 1);
        needed.add(search);
        next = search.argument();
      } else {
        next =
            site.elaboration()
                .fresh(
                    context,
                    pi.domain(),
                    site.span(),
                    "the argument " + pi.binder().name() + " of an instance");
      }
      value = Evaluator.apply(value, next);
      rest = pi.instantiate(next);
    }
    return new Typed(value, rest);
  }

  private boolean hasFailed() {
    return fitting != null && fitting.isEmpty();
  }

  @Override
  public @Nullable RuntimeException failure() {
    if (!(Evaluator.force(unknown) instanceof Value.Flexible)) {
      return null;
    }
    String type = context.show(goal);
    Diagnostic diagnostic;
    if (fitting == null) {
      diagnostic =
          Diagnostic.error(
              ErrorKind.UNSOLVED,
              site.span(),
              "this needs an instance of "
                  + type
                  + ", and too little is known of that type to search for one");
    } else if (fitting.isEmpty()) {
      diagnostic =
          Diagnostic.error(
              ErrorKind.UNSOLVED,
              site.span(),
              "there is no instance of " + type + " in scope",
              "Declare one in an `instance` block, or give the argument as {{…}}.");
    } else {
      diagnostic =
          Diagnostic.error(
                  ErrorKind.UNSOLVED,
                  site.span(),
                  "several instances fit " + type + "; give one as {{…}}")
              .withDetails(
                  fitting.stream()
                      .map(
                          each ->
                              context.show(each.typed().value())
                                  + " : "
                                  + context.show(each.typed().type()))
                      .toList());
    }
    return CascadingError.ifFailed(diagnostic, goal);
  }
}
