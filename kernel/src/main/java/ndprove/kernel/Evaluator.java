package ndprove.kernel;

/** Turns terms into values, and values into weak head normal form. */
public final class Evaluator {
  private Evaluator() {}

  /** Takes time in proportion to the term: no defined function is unfolded. */
  public static Value evaluate(Term term, Environment environment) {
    if (term instanceof Term.Bound bound) {
      return environment.get(bound.index());
    }
    if (term instanceof Term.Call call) {
      return call.arguments().length == 0
          ? call.constant().value()
          : new Global(call.constant(), evaluate(call.arguments(), environment));
    }
    if (term instanceof Term.Apply apply) {
      return apply(
          evaluate(apply.function(), environment), evaluate(apply.arguments(), environment));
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
      return new Global(global.constant(), append(global.arguments(), arguments, used));
    }
    if (result instanceof Value.Flexible flexible) {
      return new Value.Flexible(flexible.meta(), append(flexible.arguments(), arguments, used));
    }
    if (result instanceof Value.Applied applied) {
      return new Value.Applied(applied.head(), append(applied.arguments(), arguments, used));
    }
    return new Value.Applied(result, append(Value.NONE, arguments, used));
  }

  static Value[] append(Value[] first, Value[] second, int from) {
    Value[] all = new Value[first.length + second.length - from];
    System.arraycopy(first, 0, all, 0, first.length);
    System.arraycopy(second, from, all, first.length, second.length - from);
    return all;
  }

  /** Selects the field at once from a constructor, and otherwise when it is needed. */
  public static Value project(Value subject, Constant constructor, int field) {
    if (subject instanceof Global global
        && global.constant() == constructor
        && global.isConstructed()) {
      return global.arguments()[constructor.asConstructor().parameters() + field];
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
    if (value instanceof Global global) {
      return global.constant().definition() instanceof Definition.Function
          ? Reduction.resultOf(global)
          : global;
    }
    if (value instanceof Value.Flexible) {
      Value forced = force(value);
      return forced == value ? value : whnf(forced);
    }
    if (value instanceof Value.Projection projection) {
      Value subject = whnf(projection.subject());
      if (subject == projection.subject()) {
        return value;
      }
      Value field = project(subject, projection.constructor(), projection.field());
      return subject instanceof Global global && global.isConstructed() ? whnf(field) : field;
    }
    if (value instanceof Value.Applied applied) {
      Value head = whnf(applied.head());
      return head == applied.head() ? value : whnf(apply(head, applied.arguments()));
    }
    return value;
  }
}
