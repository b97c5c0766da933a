package ndprove.curry.translate.analysis;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.translate.measure.Measure;
import ndprove.curry.translate.rewrite.Clause;
import ndprove.graph.SizeChangeGraph;
import ndprove.graph.StrongComponents;
import org.jspecify.annotations.Nullable;

/** The effects of terms and operations, on arguments that are finished values. */
public final class Effects {
  private final Map<FlatOperation, List<Clause>> clauses = new HashMap<>();
  private final Map<FlatOperation, Set<Effect>> effects = new HashMap<>();
  private final Set<FlatOperation> fuelled = new HashSet<>();
  private final Set<FlatOperation> total = new HashSet<>();
  private final StrongComponents<FlatOperation> groups =
      new StrongComponents<>(this::callees, this::analyse);

  private final Map<FlatOperation, Measure> measures = new HashMap<>();
  private final BiFunction<FlatOperation, Effects, Optional<Measure>> findMeasure;

  /** Only structural recursion is known to end. */
  public Effects() {
    this((operation, effects) -> Optional.empty());
  }

  /** {@code findMeasure} is asked about each other operation that calls only itself recursively. */
  public Effects(BiFunction<FlatOperation, Effects, Optional<Measure>> findMeasure) {
    this.findMeasure = findMeasure;
  }

  /** What bounds the operation's recursion, if that is not structural and takes no fuel. */
  public @Nullable Measure measure(FlatOperation operation) {
    of(operation);
    return measures.get(operation);
  }

  public List<Clause> clauses(FlatOperation operation) {
    return clauses.computeIfAbsent(operation, Clause::of);
  }

  /** What the clauses of the operation call. */
  public Set<FlatOperation> callees(FlatOperation operation) {
    Set<FlatOperation> found = new LinkedHashSet<>();
    clauses(operation).forEach(clause -> found.addAll(FlatTerms.callees(clause.body())));
    return found;
  }

  public Set<Effect> of(FlatOperation operation) {
    if (!effects.containsKey(operation)) {
      groups.visit(operation);
    }
    return Objects.requireNonNull(effects.get(operation));
  }

  public Set<Effect> of(FlatTerm term) {
    Set<Effect> found = EnumSet.noneOf(Effect.class);
    for (FlatTerm child : FlatTerms.children(term)) {
      found.addAll(of(child));
    }
    if (term instanceof Lambda && !found.isEmpty()) {
      return EnumSet.of(Effect.HIDES_EFFECTS);
    } else if (term instanceof Choice) {
      found.add(Effect.CHOOSES);
    } else if (term instanceof Fail) {
      found.add(Effect.FAILS);
    } else if (term instanceof Call call) {
      found.addAll(of(call.operation()));
    }
    return found;
  }

  /** Whether the term has exactly one value, which is found in finite time. */
  public boolean isPure(FlatTerm term) {
    return of(term).isEmpty();
  }

  /**
   * Whether the measures that the term relies on bound its lazy evaluation too. A measure says
   * nothing of a call after a failure, which lazy evaluation may put off for ever.
   */
  public boolean measuresHoldLazily(FlatTerm term) {
    return FlatTerms.reachable(List.of(term)).stream()
        .map(this::measure)
        .filter(Objects::nonNull)
        .flatMap(measure -> measure.descents().stream())
        .flatMap(descent -> descent.call().path().stream())
        .noneMatch(premise -> of(premise.subject()).contains(Effect.FAILS));
  }

  /** Whether the operation's own recursion uses up fuel. */
  public boolean burnsFuel(FlatOperation operation) {
    return of(operation).contains(Effect.NEEDS_FUEL) && fuelled.contains(operation);
  }

  /** Whether eager evaluation, with enough fuel, is sure to find a value. */
  public boolean isTotal(FlatTerm term) {
    if (term instanceof Choice choice) {
      return isTotal(choice.left()) || isTotal(choice.right());
    } else if (term instanceof Call call && !isTotal(call.operation())) {
      return false;
    }
    return !(term instanceof Fail) && FlatTerms.children(term).stream().allMatch(this::isTotal);
  }

  boolean isTotal(FlatOperation operation) {
    return of(operation).isEmpty() || total.contains(operation);
  }

  private void analyse(List<FlatOperation> group) {
    boolean ends = isStructural(group) || isMeasured(group);
    Set<Effect> shared = EnumSet.noneOf(Effect.class);
    if (!ends) {
      fuelled.addAll(group);
      shared.addAll(List.of(Effect.NEEDS_FUEL, Effect.FAILS));
    }
    group.forEach(member -> effects.put(member, shared));
    for (boolean grown = true; grown; ) {
      grown = false;
      for (FlatOperation member : group) {
        if (member.role() == FlatOperation.Role.ABORT) {
          shared.add(Effect.ABORTS);
        }
        for (Clause clause : clauses(member)) {
          grown |= shared.addAll(of(clause.body()));
        }
      }
    }
    findTotal(group, ends);
  }

  private boolean isMeasured(List<FlatOperation> group) {
    FlatOperation operation = group.get(0);
    if (group.size() == 1) {
      findMeasure.apply(operation, this).ifPresent(found -> measures.put(operation, found));
    }
    return measures.containsKey(operation);
  }

  /** Whether Agda accepts the group's recursion. */
  private boolean isStructural(List<FlatOperation> group) {
    Set<SizeChangeGraph<FlatOperation>> calls = new LinkedHashSet<>();
    for (FlatOperation caller : group) {
      for (Clause clause : clauses(caller)) {
        for (FlatTerm part : FlatTerms.all(clause.body())) {
          if (part instanceof Call call && group.contains(call.operation())) {
            calls.add(
                SizeChangeGraph.of(
                    caller,
                    clause.patterns(),
                    call.operation(),
                    call.arguments(),
                    FlatTerms::children));
          }
        }
      }
    }
    return SizeChangeGraph.terminates(calls);
  }

  // A recursion that ends may assume that its own calls have values. Any other has to show it.
  private void findTotal(List<FlatOperation> group, boolean ends) {
    if (ends) {
      total.addAll(group);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (FlatOperation member : group) {
        boolean holds = clauses(member).stream().allMatch(clause -> isTotal(clause.body()));
        changed |= holds ? total.add(member) : total.remove(member);
      }
    }
  }
}
