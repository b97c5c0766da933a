package ndprove.kernel;

import org.jspecify.annotations.Nullable;

/** Runs the case tree of a function on its arguments. */
public final class Reduction {
  private final Global call;
  private final Value[] slots;
  private int filled;
  private int consumed;
  private @Nullable Value obstacle;
  private boolean awaitsArgument;

  private Reduction(Global call, Definition.Function function) {
    this.call = call;
    this.slots = new Value[function.slots()];
  }

  /** The weak head normal form of a call, which the call remembers. */
  static Value resultOf(Global call) {
    Value known = call.result;
    if (known != null) {
      // A result that was stuck on a metavariable or a draft may be able to go on by now.
      return known == call ? call : Evaluator.whnf(known);
    }
    Global current = call;
    while (current.constant().definition() instanceof Definition.Function function) {
      Interrupted.poll();
      Arithmetic arithmetic = current.constant().arithmetic();
      Value computed = arithmetic == null ? null : arithmetic.compute(current.arguments());
      if (computed != null) {
        call.result = computed;
        return computed;
      }
      Reduction reduction = new Reduction(current, function);
      Term body = reduction.select(function.tree());
      if (body == null) {
        if (reduction.obstacle != null && arithmetic == null && isSettled(reduction.obstacle)) {
          current.result = current;
        }
        break;
      }
      Value next = reduction.enter(body);
      // A call that the body has just made is shared with nobody, so it need not keep its result.
      if (!(body instanceof Term.Call made && made.arguments().length > 0)) {
        Value result = Evaluator.whnf(next);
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
    Reduction reduction = new Reduction(call, function);
    Term body = reduction.select(function.tree());
    return body == null ? null : reduction.enter(body);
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
    Reduction reduction = new Reduction(call, function);
    return reduction.select(function.tree()) == null ? reduction : null;
  }

  private static boolean isSettled(Value stuck) {
    return stuck instanceof Variable
        || (stuck instanceof Value.Applied applied && isSettled(applied.head()))
        || (stuck instanceof Global global && global.result == global);
  }

  private @Nullable Term select(CaseTree tree) {
    Value[] arguments = call.arguments();
    CaseTree node = tree;
    while (true) {
      if (node instanceof CaseTree.Split split) {
        node = branch(split);
      } else if (node instanceof CaseTree.Leaf leaf) {
        return leaf.body();
      } else if (node instanceof CaseTree.Introduce introduce) {
        if (consumed + introduce.count() > arguments.length) {
          awaitsArgument = true;
          return null;
        }
        fill(arguments, consumed, introduce.count());
        consumed += introduce.count();
        node = introduce.next();
      } else {
        return null;
      }
    }
  }

  private CaseTree branch(CaseTree.Split split) {
    Value subject = slots[split.slot()];
    Definition.Data data = split.type().asData();
    if (data.eta()) {
      Constant constructor = data.constructors().get(0);
      for (int field = 0; field < constructor.asConstructor().fields(); field++) {
        slots[filled++] = Evaluator.project(subject, constructor, field);
      }
      return split.branches().get(0);
    }
    Value head = Naturals.expose(Evaluator.whnf(subject));
    if (head instanceof Global global
        && global.constant().definition() instanceof Definition.Constructor constructor
        && constructor.type() == split.type()
        && global.arguments().length == constructor.parameters() + constructor.fields()) {
      fill(global.arguments(), constructor.parameters(), constructor.fields());
      return split.branches().get(constructor.index());
    }
    obstacle = head;
    return CaseTree.IMPOSSIBLE;
  }

  private void fill(Value[] source, int from, int count) {
    for (int index = 0; index < count; index++) {
      slots[filled++] = source[from + index];
    }
  }

  private Value enter(Term body) {
    Value value = Evaluator.evaluate(body, new Environment(slots, filled, null));
    Value[] arguments = call.arguments();
    return consumed == arguments.length
        ? value
        : Evaluator.apply(value, Evaluator.append(Value.NONE, arguments, consumed));
  }
}
