package ndprove.kernel;

import org.jspecify.annotations.Nullable;

/** Computes weak head normal forms, by running the case trees of functions on their arguments. */
public final class Reduction {
  // With none left, every call counts as stuck for the moment, and can be taken up again.
  private long stepsLeft;

  // What the latest selection found, besides the right-hand side.
  private int filled;
  private int consumed;
  private @Nullable Value obstacle;
  private boolean awaitsArgument;

  Reduction(long steps) {
    stepsLeft = steps;
  }

  Reduction() {
    this(Long.MAX_VALUE);
  }

  boolean isExhausted() {
    return stepsLeft == 0;
  }

  /** {@code matched} says that the value will never be applied, as when it is of a data type. */
  Value force(Value value, boolean matched) {
    if (value instanceof Global global) {
      if (!(global.constant().definition() instanceof Definition.Function)) {
        return global;
      }
      Value known = global.result;
      if (known == null || known == Scratch.MARK) {
        return run(global, known, matched);
      }
      // A result that was stuck on a metavariable or a draft may be able to go on by now.
      return known == global ? global : force(known, matched);
    }
    return value instanceof Value.Natural ? value : forceElimination(value, matched);
  }

  private Value forceElimination(Value value, boolean matched) {
    if (value instanceof Value.Flexible) {
      Value forced = Evaluator.force(value);
      return forced == value ? value : force(forced, matched);
    }
    if (value instanceof Value.Projection projection) {
      Value subject = force(projection.subject(), true);
      if (subject == projection.subject()) {
        return value;
      }
      Value field = Evaluator.project(subject, projection.constructor(), projection.field());
      return subject instanceof Global global && global.isConstructed()
          ? force(field, matched)
          : field;
    }
    if (value instanceof Value.Applied applied) {
      Value head = force(applied.head(), false);
      return head == applied.head()
          ? value
          : force(Evaluator.apply(head, applied.spine()), matched);
    }
    return value;
  }

  /** The call remembers its result. The calls that it makes start with {@code mark} as theirs. */
  private Value run(Global call, @Nullable Value mark, boolean matched) {
    Global current = call;
    while (current.constant().definition() instanceof Definition.Function function
        && stepsLeft > 0) {
      Interrupted.poll();
      stepsLeft--;
      Arithmetic arithmetic = current.constant().arithmetic();
      Value computed = arithmetic == null ? null : arithmetic.compute(current.spine(), this);
      if (computed != null) {
        call.result = computed;
        return computed;
      }
      Value[] slots = new Value[function.slots()];
      Term body = stepsLeft > 0 ? select(function.tree(), current.spine(), slots) : null;
      if (body == null) {
        if (stepsLeft > 0
            && obstacle != null
            && !current.constant().isArithmetic()
            && isSettled(obstacle)) {
          current.result = current;
        }
        break;
      }
      Value next = enter(body, slots, current.spine(), mark);
      if (mark != null && matched) {
        Scratch.release(current);
      }
      // A call that the body has just made is shared with nobody, so it need not keep its result.
      if (!(body instanceof Term.Call made && made.spine().length > 0)) {
        Value result = force(next, matched);
        call.result = result;
        return result;
      }
      current = (Global) next;
    }
    if (current != call) {
      call.result = current;
    }
    return current;
  }

  /**
   * The right-hand side that the call selects, with no further unfolding, or null if it is stuck.
   */
  public static @Nullable Value unfoldOnce(Global call) {
    if (!(call.constant().definition() instanceof Definition.Function function)) {
      return null;
    }
    Reduction reduction = new Reduction();
    Value[] slots = new Value[function.slots()];
    Term body = reduction.select(function.tree(), call.spine(), slots);
    return body == null ? null : reduction.enter(body, slots, call.spine(), null);
  }

  /** The value, in weak head normal form, whose constructor a stuck call is waiting to see. */
  public static @Nullable Value obstacleOf(Global call) {
    Reduction reduction = attempt(call);
    return reduction == null ? null : reduction.obstacle;
  }

  /** Whether the value is a call that only lacks arguments, and so behaves like a λ. */
  public static boolean awaitsArgument(Value value) {
    Reduction reduction = value instanceof Global call ? attempt(call) : null;
    return reduction != null && reduction.awaitsArgument;
  }

  private static @Nullable Reduction attempt(Global call) {
    if (!(call.constant().definition() instanceof Definition.Function function)) {
      return null;
    }
    Reduction reduction = new Reduction();
    Value[] slots = new Value[function.slots()];
    return reduction.select(function.tree(), call.spine(), slots) == null ? reduction : null;
  }

  private static boolean isSettled(Value stuck) {
    return stuck instanceof Variable
        || (stuck instanceof Value.Applied applied && isSettled(applied.head()))
        || (stuck instanceof Global global && global.result == global);
  }

  /** Fills the slots on the way to a leaf. Gives its body, or null if the call is stuck. */
  private @Nullable Term select(CaseTree tree, Value[] arguments, Value[] slots) {
    int size = 0;
    int taken = 0;
    CaseTree node = tree;
    while (true) {
      if (node instanceof CaseTree.Split split) {
        Value head = expose(slots[split.slot()], split.type());
        if (!(head instanceof Global global
            && global.constant().definition() instanceof Definition.Constructor constructor
            && constructor.type() == split.type()
            && global.spine().length == constructor.parameters() + constructor.fields())) {
          return stuck(head, false);
        }
        size = fill(slots, size, global.spine(), constructor.parameters(), constructor.fields());
        node = split.branches().get(constructor.index());
      } else if (node instanceof CaseTree.Introduce introduce) {
        if (taken + introduce.count() > arguments.length) {
          return stuck(null, true);
        }
        size = fill(slots, size, arguments, taken, introduce.count());
        taken += introduce.count();
        node = introduce.next();
      } else if (node instanceof CaseTree.Impossible) {
        return stuck(null, false);
      } else {
        filled = size;
        consumed = taken;
        return ((CaseTree.Leaf) node).body();
      }
    }
  }

  private @Nullable Term stuck(@Nullable Value on, boolean lacksArgument) {
    obstacle = on;
    awaitsArgument = lacksArgument;
    return null;
  }

  /** The subject of a split with its constructor showing. With η, no computation is needed. */
  private Value expose(Value subject, Constant type) {
    Definition.Data data = type.asData();
    if (!data.eta()) {
      return Naturals.expose(force(subject, true));
    }
    // Only the fields are read, so the subject may stand in for each parameter.
    Constant constructor = data.constructors().get(0);
    Value[] parts = new Value[data.parameters() + constructor.asConstructor().fields()];
    for (int index = 0; index < parts.length; index++) {
      int field = index - data.parameters();
      parts[index] = field < 0 ? subject : Evaluator.project(subject, constructor, field);
    }
    return new Global(constructor, parts, null);
  }

  private static int fill(Value[] slots, int size, Value[] source, int from, int count) {
    // Most counts are small, and a loop costs them more than the copying does.
    if (count > 0) {
      slots[size] = source[from];
    }
    if (count > 1) {
      slots[size + 1] = source[from + 1];
    }
    for (int index = 2; index < count; index++) {
      slots[size + index] = source[from + index];
    }
    return size + count;
  }

  private Value enter(Term body, Value[] slots, Value[] arguments, @Nullable Value mark) {
    Value value = Evaluator.evaluate(body, slots, filled, mark);
    return consumed == arguments.length
        ? value
        : Evaluator.apply(value, Evaluator.append(Value.NONE, arguments, consumed));
  }
}
