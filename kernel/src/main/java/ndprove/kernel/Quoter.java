package ndprove.kernel;

import java.util.HashMap;
import java.util.Map;

/**
 * Turns a value back into a term, leaving calls folded. Variables that were given to {@link #bind}
 * become indices; any other, and any unsolved metavariable, is embedded.
 */
public class Quoter {
  private final Map<Variable, Integer> positions = new HashMap<>();
  private int depth;

  /** Makes the variable the innermost binder. */
  public final void bind(Variable variable) {
    positions.put(variable, depth++);
  }

  public final boolean binds(Variable variable) {
    return positions.containsKey(variable);
  }

  public Term quote(Value value) {
    Value forced = Evaluator.force(value);
    if (forced instanceof Variable variable) {
      Integer position = positions.get(variable);
      return position == null ? new Term.Embedded(variable) : new Term.Bound(depth - 1 - position);
    }
    if (forced instanceof Global global) {
      return new Term.Call(global.constant(), quote(global.spine()));
    }
    if (forced instanceof Value.Pi pi) {
      Term domain = quote(pi.domain());
      Variable bound = pi.fresh();
      return new Term.Pi(pi.binder(), domain, under(bound, pi.instantiate(bound)));
    }
    if (forced instanceof Value.Lambda lambda) {
      Variable bound = new Variable(lambda.binder().name(), null);
      return new Term.Lambda(lambda.binder(), under(bound, lambda.instantiate(bound)));
    }
    if (forced instanceof Value.Natural natural) {
      return new Term.Literal(natural);
    }
    if (forced instanceof Value.Sort sort) {
      return new Term.Sort(quote(sort.level()));
    }
    if (forced instanceof Value.Level level) {
      return new Term.Level(level.offset(), quote(level.operands()));
    }
    if (forced instanceof Value.Omega omega) {
      return new Term.Omega(omega.rank());
    }
    if (forced instanceof Value.Flexible flexible) {
      Term head = new Term.Embedded(new Value.Flexible(flexible.meta(), Value.NONE));
      return new Term.Apply(head, quote(flexible.arguments()));
    }
    return quoteElimination(forced);
  }

  public final Term[] quote(Value[] values) {
    Interrupted.poll();
    Term[] terms = values.length == 0 ? Term.NONE : new Term[values.length];
    for (int index = 0; index < values.length; index++) {
      terms[index] = quote(values[index]);
    }
    return terms;
  }

  private Term quoteElimination(Value value) {
    Value resumed = resume(value);
    if (resumed != value) {
      return quote(resumed);
    }
    if (value instanceof Value.Applied applied) {
      return new Term.Apply(quote(applied.head()), quote(applied.spine()));
    }
    Value.Projection projection = (Value.Projection) value;
    return new Term.Project(
        quote(projection.subject()), projection.constructor(), projection.field());
  }

  // A solved metavariable under a projection may have made a redex, and terms hold none.
  private static Value resume(Value value) {
    if (value instanceof Value.Applied applied) {
      Value head = resume(applied.head());
      return head == applied.head() ? value : Evaluator.apply(head, applied.spine());
    }
    if (value instanceof Value.Projection projection) {
      Value subject = resume(projection.subject());
      return subject == projection.subject()
          ? value
          : Evaluator.project(subject, projection.constructor(), projection.field());
    }
    return Evaluator.force(value);
  }

  private Term under(Variable bound, Value body) {
    bind(bound);
    try {
      return quote(body);
    } finally {
      positions.remove(bound);
      depth--;
    }
  }
}
