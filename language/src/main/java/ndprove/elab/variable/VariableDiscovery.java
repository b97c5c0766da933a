package ndprove.elab.variable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.elab.context.Context;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Typed;
import ndprove.elab.error.CascadingError;
import ndprove.elab.error.MetaBlame;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Reference;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.VariableUses;
import ndprove.elab.unify.Blame;
import ndprove.elab.unify.Blockers;
import ndprove.elab.unify.MetaSolver;
import ndprove.elab.unify.MetaVariable;
import ndprove.kernel.Binder;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Quoter;
import ndprove.kernel.Reduction;
import ndprove.kernel.Substitution;
import ndprove.kernel.Term;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** One check of a text, in which each declared variable that it uses is an unknown. */
final class VariableDiscovery implements VariableUses {
  /** A declared variable, with the unknowns that it brought along and the ways it was written. */
  private static final class Use {
    final Entry entry;
    final Set<String> names = new LinkedHashSet<>();
    final List<Value.Flexible> unknowns = new ArrayList<>();
    int position = Integer.MAX_VALUE;

    Use(Entry entry) {
      this.entry = entry;
    }

    /** It stands for the variable itself, and no equation may solve it. */
    MetaVariable own() {
      return (MetaVariable) unknowns.get(unknowns.size() - 1).meta();
    }
  }

  /** Joins the name of a variable to that of one in its type. Agda's dot could not be read back. */
  private static final String NESTING = "·";

  private final Elaboration elaboration;
  private final Context context;
  private final MetaSolver.Checkpoint checkpoint;
  private final Runnable undoDeclarations;
  private final Runnable undoReports;
  private final Map<Reference, Use> uses = new LinkedHashMap<>();
  private final Map<MetaVariable, Binder> binders = new HashMap<>();

  VariableDiscovery(Elaboration elaboration, Context context) {
    this.elaboration = elaboration;
    this.context = context;
    this.checkpoint = elaboration.solver().checkpoint();
    this.undoDeclarations = elaboration.block().undoPoint();
    this.undoReports = elaboration.log().undoPoint();
  }

  /** The result if no variable was used. Otherwise null, and {@link #generalise} has to follow. */
  <T> @Nullable T run(Supplier<T> check) {
    try {
      T result = check(check);
      return uses.isEmpty() ? result : null;
    } catch (DiagnosticException | CascadingError error) {
      if (uses.isEmpty()) {
        throw error;
      }
      // The next check meets the error again, and can name the variables in its message.
      return null;
    } finally {
      if (uses.isEmpty()) {
        checkpoint.keep();
      }
    }
  }

  /** Checks a type, and generalises over all that is unknown in it. */
  Generalised<Value> runAndGeneralise(Supplier<Value> check) {
    Value type;
    try {
      type = check(check);
    } catch (RuntimeException error) {
      checkpoint.keep();
      throw error;
    }
    return generalise(type);
  }

  private <T> T check(Supplier<T> check) {
    VariableUses outer = elaboration.variableUses();
    elaboration.variableUses(this);
    try {
      T result = check.get();
      elaboration.solver().finishTasks();
      return result;
    } finally {
      elaboration.variableUses(outer);
    }
  }

  @Override
  public Typed use(Expression.Name name, Entry entry) {
    Use use = uses.computeIfAbsent(entry.reference(), absent -> start(name, entry));
    use.names.add(name.text());
    use.position = Math.min(use.position, name.span().start());
    return new Typed(use.own().inContext(), Objects.requireNonNull(use.own().type()));
  }

  private Use start(Expression.Name name, Entry entry) {
    Use use = new Use(entry);
    Typed declared = context.use(entry);
    int nested = FunctionTypes.bindersOf(declared.type()).size() - 1;
    FunctionTypes.saturate(
        declared,
        pi -> {
          boolean isOwn = use.unknowns.size() == nested;
          Binder binder =
              pi.binder().named(isOwn ? name.base() : name.base() + NESTING + pi.binder().name());
          Blame blame = new MetaBlame(name.span(), context, pi.domain(), binder.name());
          Value.Flexible unknown =
              isOwn
                  ? elaboration.solver().reserve(context.variableArray(), pi.domain(), blame)
                  : elaboration.solver().fresh(context.variableArray(), pi.domain(), blame);
          MetaVariable meta = (MetaVariable) unknown.meta();
          meta.purpose(MetaVariable.Purpose.GENERALISED);
          binders.put(meta, binder.hidden() ? binder : binder.as(Visibility.IMPLICIT));
          use.unknowns.add(unknown);
          return unknown;
        });
    return use;
  }

  /**
   * Takes the check back, and gives the context with a parameter for each variable used and for
   * each unknown in their types or in {@code type}. The result is that type in the new context.
   */
  Generalised<Value> generalise(@Nullable Value type) {

    List<MetaVariable> ordered = DependencyOrder.of(unknowns(type), checkpoint::precedes);
    Set<MetaVariable> free = new HashSet<>(ordered);
    free.removeIf(meta -> !isFree(meta));
    undoDeclarations.run();
    undoReports.run();
    Map<MetaVariable, Variable> standIns = new LinkedHashMap<>();
    for (MetaVariable meta : ordered) {
      Value known = meta.type();
      Variable standIn = new Variable("_", known == null ? null : lasting(known));
      elaboration.solver().fill(meta, standIn);
      standIns.put(meta, standIn);
    }
    Value result = type == null ? Universes.SET : lasting(type);
    checkpoint.undo();
    return bind(standIns, free, result);
  }

  private Generalised<Value> bind(
      Map<MetaVariable, Variable> standIns, Set<MetaVariable> free, Value result) {
    Map<MetaVariable, Use> named = new HashMap<>();
    uses.values().forEach(use -> named.put(use.own(), use));
    Map<Variable, Value> meanings = new HashMap<>();
    Context inner = context;
    for (Map.Entry<MetaVariable, Variable> each : standIns.entrySet()) {
      MetaVariable meta = each.getKey();
      Value known = each.getValue().typeIfKnown();
      Value type = known == null ? null : new Substitution(meanings).apply(known);
      Use use = named.get(meta);
      if (use == null && !free.contains(meta)) {
        meanings.put(
            each.getValue(), elaboration.solver().fresh(inner.variableArray(), type, meta.blame()));
        continue;
      }
      Binder binder = binders.getOrDefault(meta, new Binder("_", Visibility.IMPLICIT));
      Variable parameter = new Variable(binder.name(), type);
      meanings.put(each.getValue(), parameter);
      inner = inner.bind("_", binder, parameter);
      if (use != null) {
        for (String name : use.names) {
          inner =
              inner.define(name, Typed.of(parameter), use.entry.spelling(), binder.irrelevant());
        }
      }
    }
    return new Generalised<>(inner, new Substitution(meanings).apply(result));
  }

  /** In the order of the text, each variable after the unknowns that it brought along. */
  private Set<MetaVariable> unknowns(@Nullable Value type) {
    List<Use> written = new ArrayList<>(uses.values());
    written.sort(Comparator.comparingInt(use -> use.position));
    Set<MetaVariable> own = new LinkedHashSet<>();
    Set<MetaVariable> inherited = new LinkedHashSet<>();
    for (Use use : written) {
      for (Value.Flexible unknown : use.unknowns) {
        MetaVariable meta = (MetaVariable) unknown.meta();
        if (!meta.isSolved()) {
          own.add(meta);
          continue;
        }
        Binder parent = Objects.requireNonNull(binders.get(meta));
        for (MetaVariable part : Blockers.unsolvedIn(unknown)) {
          inherited.add(part);
          binders.putIfAbsent(
              part, new Binder(parent.name() + NESTING + inherited.size(), Visibility.IMPLICIT));
        }
      }
    }
    own.addAll(inherited);
    if (type != null) {
      for (MetaVariable part : Blockers.unsolvedIn(type)) {
        own.add(part);
        binders.putIfAbsent(part, new Binder(String.valueOf(own.size()), Visibility.IMPLICIT));
      }
    }
    return own;
  }

  /** Whether nothing is still to determine it, so that it may become a parameter. */
  private boolean isFree(MetaVariable meta) {
    return meta.type() != null
        && !meta.isReserved()
        && meta.purpose() != MetaVariable.Purpose.INSTANCE
        && meta.purpose() != MetaVariable.Purpose.HOLE
        && !elaboration.solver().isConstrained(meta);
  }

  /** A copy that needs neither the solutions nor the declarations that are taken back. */
  private Value lasting(Value value) {
    Quoter quoter =
        new Quoter() {
          @Override
          public Term quote(Value part) {
            Value unfolded =
                Evaluator.force(part) instanceof Global call
                        && !elaboration.isUsable(call.constant())
                    ? Reduction.unfoldOnce(call)
                    : null;
            return unfolded == null ? super.quote(part) : quote(unfolded);
          }
        };
    return Evaluator.evaluate(quoter.quote(value), Environment.EMPTY);
  }
}
