package ndprove.kernel;

import org.jspecify.annotations.Nullable;

/** Turns terms into values, and values into weak head normal form. */
public final class Evaluator {
  private Evaluator() {}

  /** Takes time in proportion to the term: no defined function is unfolded. */
  public static Value evaluate(Term term, Environment environment) {
    if (term instanceof Term.Bound bound) {
      return environment.get(bound.index());
    }
    if (term instanceof Term.Call call) {
      return call.spine().length == 0
          ? call.constant().value()
          : new Global(call.constant(), evaluate(call.spine(), environment), null);
    }
    if (term instanceof Term.Apply apply) {
      return apply(evaluate(apply.function(), environment), evaluate(apply.spine(), environment));
    }
    if (term instanceof Term.Pi pi) {
      Value domain = evaluate(pi.domain(), environment);
      return new Value.Pi(pi.binder(), domain, environment, pi.codomain());
    }
    if (term instanceof Term.Lambda lambda) {
      return new Value.Lambda(lambda.binder(), environment, lambda.body());
    }
    return evaluateRare(term, environment);
  }

  /** The same for the leaf of a case tree, whose variables are the first {@code size} slots. */
  public static Value evaluate(Term term, Value[] slots, int size) {
    return evaluate(term, Copy.of(slots, size), size, null);
  }

  /** Takes the slots over. Each call that it makes has {@code mark} as its result. */
  static Value evaluate(Term term, Value[] slots, int size, @Nullable Value mark) {
    if (!(term instanceof Term.Call call) || call.spine().length == 0) {
      return term instanceof Term.Bound bound
          ? slots[size - 1 - bound.index()]
          : evaluate(term, new Environment(slots, size, null));
    }
    Term[] terms = call.spine();
    Value[] values;
    // Most calls are short, and a loop costs them more than their arguments do.
    if (terms.length == 1) {
      Value only = argument(terms[0], slots, size, mark);
      values = new Value[] {only};
    } else if (terms.length == 2) {
      Value first = argument(terms[0], slots, size, mark);
      Value second = argument(terms[1], slots, size, mark);
      values = new Value[] {first, second};
    } else {
      values = new Value[terms.length];
      for (int index = 0; index < terms.length; index++) {
        values[index] = argument(terms[index], slots, size, mark);
      }
    }
    return new Global(call.constant(), values, mark);
  }

  private static Value argument(Term term, Value[] slots, int size, @Nullable Value mark) {
    return term instanceof Term.Bound bound
        ? slots[size - 1 - bound.index()]
        : evaluate(term, slots, size, mark);
  }

  private static Value evaluateRare(Term term, Environment environment) {
    if (term instanceof Term.Embedded embedded) {
      return embedded.value();
    }
    if (term instanceof Term.Literal literal) {
      return literal.value();
    }
    if (term instanceof Term.Sort sort) {
      return new Value.Sort(evaluate(sort.level(), environment));
    }
    if (term instanceof Term.Level level) {
      return new Value.Level(level.offset(), evaluate(level.operands(), environment));
    }
    if (term instanceof Term.Project project) {
      Value subject = evaluate(project.subject(), environment);
      return project(subject, project.constructor(), project.field());
    }
    return new Value.Omega(((Term.Omega) term).rank());
  }

  private static Value[] evaluate(Term[] terms, Environment environment) {
    Value[] values = new Value[terms.length];
    for (int index = 0; index < terms.length; index++) {
      values[index] = evaluate(terms[index], environment);
    }
    return values;
  }

  public static Value apply(Value function, Value... arguments) {
    Value result = function;
    int used = 0;
    while (used < arguments.length && result instanceof Value.Lambda lambda) {
      Interrupted.poll();
      result = lambda.instantiate(arguments[used++]);
    }
    if (used == arguments.length) {
      return result;
    }
    if (result instanceof Global global) {
      return new Global(global.constant(), append(global.spine(), arguments, used), null);
    }
    if (result instanceof Value.Flexible flexible) {
      return new Value.Flexible(flexible.meta(), append(flexible.arguments(), arguments, used));
    }
    if (result instanceof Value.Applied applied) {
      return new Value.Applied(applied.head(), append(applied.spine(), arguments, used));
    }
    return new Value.Applied(result, append(Value.NONE, arguments, used));
  }

  static Value[] append(Value[] first, Value[] second, int from) {
    Value[] all = new Value[first.length + second.length - from];
    System.arraycopy(first, 0, all, 0, first.length);
    System.arraycopy(second, from, all, first.length, second.length - from);
    return all;
  }

  /**
   * Selects the field at once from a constructor, and otherwise when it is needed. An irrelevant
   * field is never selected, since records that are equal may hold different ones.
   */
  public static Value project(Value subject, Constant constructor, int field) {
    if (subject instanceof Global global
        && global.constant() == constructor
        && global.isConstructed()
        && !constructor.ignoresField(field)) {
      return global.spine()[constructor.asConstructor().parameters() + field];
    }
    return new Value.Projection(subject, constructor, field);
  }

  /** Replaces a solved metavariable at the head by its solution, and unfolds nothing. */
  public static Value force(Value value) {
    Value current = value;
    while (current instanceof Value.Flexible flexible) {
      Value solution = flexible.meta().solutionAt(flexible.arguments());
      if (solution == null) {
        break;
      }
      current = solution;
    }
    return current;
  }

  /** Computes until the head is a constructor, a binder, a sort, a literal, or stuck. */
  public static Value whnf(Value value) {
    Value forced = force(value);
    if (forced instanceof Global global) {
      boolean mayCompute =
          global.constant().definition() instanceof Definition.Function && global.result != global;
      return mayCompute ? compute(global) : global;
    }
    return forced instanceof Value.Projection || forced instanceof Value.Applied
        ? new Reduction().force(forced, false)
        : forced;
  }

  private static Value compute(Global call) {
    if (!ClosedCalls.isUntouched(call)) {
      return new Reduction().force(call, false);
    }
    Global copy = ClosedCalls.sharedCopyOf(call);
    if (copy == null || copy == call) {
      return Scratch.whnf(call);
    }
    call.result = copy;
    return whnf(copy);
  }
}
