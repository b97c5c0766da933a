package ndprove.search.auto.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Term;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.chooser.Enumeration;
import ndprove.search.testing.LazyEvaluator;
import ndprove.search.testing.TrialEnd;
import org.jspecify.annotations.Nullable;

/**
 * Turns forms back into the kernel's terms, so that tests can run them.
 *
 * @param variables become the outermost bound variables, the last being index 0
 * @param elementType takes the place of every type variable
 */
public record Quotation(List<Local> variables, Value elementType) {
  /** The constructor that a form computes to, or null if it is stuck or needs more steps. */
  public static @Nullable Constant constructorOf(Form form, long steps) {
    Term term = new Quotation(List.of(), Universes.SET).of(form);
    LazyEvaluator evaluator = new LazyEvaluator(steps, Set.of());
    evaluator.begin(new Enumeration(0), 0);
    try {
      return evaluator.constructed(Evaluator.evaluate(term, Environment.EMPTY)).constant();
    } catch (TrialEnd undecided) {
      return null;
    }
  }

  Term of(Form form) {
    return of(form, 0);
  }

  private Term of(Form form, int depth) {
    Term[] parts = new Term[form.count()];
    Arrays.setAll(parts, at -> of(form.argument(at), form.binds(at) ? depth + 1 : depth));
    Head head = form.head();
    if (head instanceof Symbol symbol && symbol.constant() != null) {
      return new Term.Call(symbol.constant(), parts);
    } else if (head instanceof Local local && variables.contains(local)) {
      return apply(
          new Term.Bound(depth + variables.size() - 1 - variables.indexOf(local)), parts, 0);
    } else if (head instanceof Local local && local.type().head() instanceof Head.Sort) {
      return new Term.Embedded(elementType);
    } else if (head instanceof Head.Bound bound) {
      return apply(new Term.Bound(bound.index()), parts, 0);
    } else if (head instanceof Head.Binding binding) {
      return binding.isType()
          ? new Term.Pi(Binder.ANONYMOUS, parts[0], parts[1])
          : new Term.Lambda(Binder.ANONYMOUS, parts[0]);
    } else if (head instanceof Head.Field field) {
      return apply(
          new Term.Project(parts[0], field.constructor().declared(), field.index()), parts, 1);
    } else if (head instanceof Head.Numeral numeral) {
      return new Term.Literal(new Value.Natural(numeral.type().declared(), numeral.number()));
    } else if (head instanceof Head.Sort) {
      return new Term.Sort(parts[0]);
    } else if (head instanceof Head.Level level) {
      return new Term.Level(BigInteger.valueOf(level.offset()), parts);
    } else if (head instanceof Inference || head instanceof Symbol || head instanceof Local) {
      // A proof, or a variable without a sample: a test that looks into it gets stuck.
      return new Term.Embedded(new Variable("_", null));
    }
    throw new IllegalStateException("unknown head " + head);
  }

  private static Term apply(Term function, Term[] parts, int from) {
    return from == parts.length
        ? function
        : new Term.Apply(function, Arrays.copyOfRange(parts, from, parts.length));
  }
}
