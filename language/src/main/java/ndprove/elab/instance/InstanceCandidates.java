package ndprove.elab.instance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Scope;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Visibility;

/** The instances that can be used at one place. */
final class InstanceCandidates {
  /** A {@code field} of another record gives way to any other candidate that fits. */
  record Candidate(Typed typed, boolean field) {}

  private final Elaboration elaboration;
  private final Context context;
  private final Collection<Entry> declared;

  /** The scope goes on growing, so its instances are listed now. */
  InstanceCandidates(Elaboration elaboration, Context context) {
    this.elaboration = elaboration;
    this.context = context;
    Map<Reference, Entry> distinct = new LinkedHashMap<>();
    for (Namespace layer : context.scope().layers()) {
      for (Entry entry : instancesOf(layer, elaboration.options().instances().qualified())) {
        distinct.putIfAbsent(entry.reference(), entry);
      }
    }
    this.declared = distinct.values();
  }

  private List<Entry> instancesOf(Namespace module, boolean nested) {
    Set<Entry> found = new LinkedHashSet<>();
    for (List<Entry> entries : module.names().values()) {
      for (Entry entry : entries) {
        if (entry.instance()) {
          found.add(entry);
        }
      }
    }
    if (nested) {
      module.modules().values().forEach(all -> all.forEach(inner -> found.addAll(within(inner))));
    }
    return List.copyOf(found);
  }

  private List<Entry> within(Namespace module) {
    List<Entry> known = elaboration.instancesByModule().get(module);
    if (known == null) {
      known = new ArrayList<>(instancesOf(module, true));
      // An instance without a name has no qualified name either.
      known.removeAll(module.names().getOrDefault(Scope.UNNAMED, List.of()));
      elaboration.instancesByModule().put(module, known);
    }
    return known;
  }

  /** Those that might have this type, which is in weak head normal form. */
  List<Candidate> forType(Value goal, Context inside) {
    List<Candidate> found = new ArrayList<>();
    for (int index = 0; index < inside.size(); index++) {
      if (inside.binders().get(index).irrelevant()) {
        continue;
      }

      Typed variable = Typed.of(inside.variables().get(index));
      if (inside.binders().get(index).visibility() == Visibility.INSTANCE) {
        found.add(new Candidate(variable, false));
      }
      addFields(variable, found);
    }
    for (Typed local : inside.instances()) {
      found.add(new Candidate(local, false));
    }
    for (Entry entry : declared) {
      if (entry.reference().allMatch(elaboration::isUsable)
          && (inside.isIrrelevant() || !Origin.of(entry.original()).isIrrelevant())
          && goal instanceof Global wanted) {
        Typed typed = context.use(entry);
        if (FunctionTypes.resultOf(typed.type()) instanceof Global result
            && result.constant() == wanted.constant()) {
          found.add(new Candidate(typed, entry.kind() == Entry.Kind.FIELD));
        }
      }
    }
    return found;
  }

  private static void addFields(Typed whole, List<Candidate> into) {
    if (!(Evaluator.whnf(whole.type()) instanceof Global type
        && type.constant().definition() instanceof Definition.Data data
        && data.eta())) {
      return;
    }
    Constant constructor = data.constructors().get(0);
    Value rest = Types.ofConstructor(constructor, type);
    for (int index = 0; Evaluator.whnf(rest) instanceof Value.Pi pi; index++) {
      Typed field = new Typed(Evaluator.project(whole.value(), constructor, index), pi.domain());
      if (!pi.binder().irrelevant()) {
        if (pi.binder().visibility() == Visibility.INSTANCE) {
          into.add(new Candidate(field, true));
        }
        addFields(field, into);
      }
      rest = pi.instantiate(field.value());
    }
  }
}
