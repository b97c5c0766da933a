package ndprove.elab.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.elab.context.Context;
import ndprove.elab.core.Typed;
import ndprove.elab.match.CheckedPattern;
import ndprove.elab.match.Emptiness;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Matching;
import ndprove.kernel.Substitution;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** The arguments of one clause, as its patterns introduce and split them. */
final class Splitting {
  private record Split(Constant constructor, int firstSlot) {}

  private final FunctionHeader header;
  private final List<Binder> slotBinders;
  private final List<Integer> argumentSlots = new ArrayList<>();
  private final Map<Integer, Split> splits = new HashMap<>();
  private final Set<Integer> absurdSlots = new HashSet<>();
  private Matching matching;
  private Substitution refinement = Substitution.IDENTITY;

  Splitting(FunctionHeader header) {
    this.header = header;
    this.matching = header.start();
    this.slotBinders = new ArrayList<>(header.outer().binders());
    for (int slot = 0; slot < slotBinders.size(); slot++) {
      argumentSlots.add(slot);
    }
  }

  Matching matching() {
    return matching;
  }

  /** Takes the next argument. */
  Typed introduce(Binder binder) {
    int slot = matching.slots().length;
    matching = matching.introduce();
    slotBinders.add(binder);
    argumentSlots.add(slot);
    return new Typed(matching.slots()[slot], matching.types()[slot]);
  }

  /** The first slot that holds a free variable. */
  int slotOf(Variable variable) {
    Value[] slots = matching.slots();
    int slot = 0;
    while (slots[slot] != variable) {
      slot++;
    }
    return slot;
  }

  void split(int slot, Constant constructor, List<Binder> fields, Matching.Possible outcome) {
    splits.put(slot, new Split(constructor, matching.slots().length));

    for (int field = 0; field < fields.size(); field++) {
      slotBinders.add(fields.get(field).withIrrelevance(constructor.ignoresField(field)));
    }
    matching = outcome.matching();
    // Only what was there before the clause has to follow the whole chain of refinements.
    if (header.outer().size() > 0) {
      refinement = refinement.then(outcome.refinement());
    }
  }

  /** Whether the slot is empty, in which case the clause is absurd. */
  boolean refute(int slot) {
    boolean empty = Emptiness.refute(matching, slot) != null;
    if (empty) {
      absurdSlots.add(slot);
    }
    return empty;
  }

  /** The context around the clause, over the present variables. */
  Context outer(List<Context.Local> bound) {
    Map<Variable, String> names = new HashMap<>();
    for (Context.Local local : bound) {
      if (local.value() instanceof Variable variable) {
        names.putIfAbsent(variable, local.name());
      }
    }
    List<Binder> binders = new ArrayList<>();
    for (Variable variable : matching.variables()) {
      Binder own = slotBinders.get(slotOf(variable));
      binders.add(own.named(names.getOrDefault(variable, own.name())));
    }
    return header.outer().refine(matching.variables(), binders, refinement);
  }

  LeftHandSide finish(Context outer, Context context, List<Context.Local> bound) {
    List<CheckedPattern> patterns = new ArrayList<>();
    List<Value> arguments = new ArrayList<>();
    for (int slot : argumentSlots) {
      patterns.add(patternAt(slot));
      arguments.add(matching.slots()[slot]);
    }
    return new LeftHandSide(
        outer,
        context,
        matching.target(),
        head(arguments),
        patterns,
        arguments,
        refinement,
        bound,
        !absurdSlots.isEmpty());
  }

  private WithParent head(List<Value> all) {

    List<Binder> binders = new ArrayList<>();
    List<Typed> arguments = new ArrayList<>();
    for (int slot : argumentSlots.subList(header.outer().size(), argumentSlots.size())) {
      binders.add(slotBinders.get(slot));
      arguments.add(new Typed(matching.slots()[slot], matching.types()[slot]));
    }
    WithParent inherited = header.inherited();
    if (inherited != null) {
      return inherited.refine(refinement).applied(binders, arguments);
    }
    return new WithParent(
        new Global(header.function(), all.toArray(Value.NONE)), binders, arguments, List.of());
  }

  private CheckedPattern patternAt(int slot) {
    Split split = splits.get(slot);
    if (split == null) {
      Variable own =
          matching.slots()[slot] instanceof Variable variable && slotOf(variable) == slot
              ? variable
              : null;
      return absurdSlots.contains(slot) ? new CheckedPattern.Absurd() : new CheckedPattern.Any(own);
    }
    List<CheckedPattern> fields = new ArrayList<>();
    for (int field = 0; field < split.constructor().asConstructor().fields(); field++) {
      fields.add(patternAt(split.firstSlot() + field));
    }
    return new CheckedPattern.Constructed(split.constructor(), fields);
  }
}
