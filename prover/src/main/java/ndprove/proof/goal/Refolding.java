package ndprove.proof.goal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.elab.match.Parts;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Reduction;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Shows the abbreviations of a statement, such as {@code _×_} and {@code _≤_}, again after a {@code
 * rewrite} or a split has computed them away.
 */
public record Refolding(List<Constant> abbreviations) {
  public static Refolding of(Value statement) {
    Set<Constant> found = new LinkedHashSet<>();
    Occurrences.any(
        statement,
        part -> {
          if (part instanceof Global call && arityOf(call.constant()) > 0) {
            found.add(call.constant());
          }
          return false;
        });
    return new Refolding(List.copyOf(found));
  }

  /** Zero for other functions, and for one like {@code _>_} that any call of another would fit. */
  private static int arityOf(Constant constant) {
    if (!(constant.definition() instanceof Definition.Function function
        && function.tree() instanceof CaseTree.Introduce introduce
        && introduce.next() instanceof CaseTree.Leaf leaf)) {
      return 0;
    }
    boolean isDistinct =
        leaf.body() instanceof Term.Pi
            || (leaf.body() instanceof Term.Call call
                && !Arrays.stream(call.arguments()).allMatch(Term.Bound.class::isInstance));
    return isDistinct ? introduce.count() : 0;
  }

  public Value apply(Value value) {
    if (abbreviations.isEmpty()) {
      return value;
    }
    Value inner = Parts.map(Evaluator.force(value), this::apply);
    for (Constant abbreviation : abbreviations) {
      Value folded = fold(abbreviation, inner);
      if (folded != null) {
        return folded;
      }
    }
    return inner;
  }

  private static @Nullable Value fold(Constant abbreviation, Value value) {
    Value[] parameters = new Value[arityOf(abbreviation)];
    Arrays.setAll(parameters, index -> new Variable("parameter", null));
    Value body = Reduction.unfoldOnce(new Global(abbreviation, parameters));
    Match match = new Match(List.of(parameters), new HashMap<>());
    if (body == null || !match.fits(body, value) || match.found().size() < parameters.length) {
      return null;
    }
    Value[] arguments = Arrays.stream(parameters).map(match.found()::get).toArray(Value[]::new);
    Value call = new Global(abbreviation, arguments);
    return Conversion.equal(call, value) ? call : null;
  }

  /** First-order matching of an abbreviation's body, as it is written. */
  private record Match(List<Value> parameters, Map<Value, Value> found) {
    boolean fits(Value pattern, Value given) {
      Value value = Evaluator.force(given);
      if (pattern instanceof Variable && parameters.contains(pattern)) {
        return FoldedEquality.holds(found.computeIfAbsent(pattern, unused -> value), value);
      }
      if (pattern instanceof Global one && value instanceof Global other) {
        boolean fits =
            one.constant() == other.constant()
                && one.arguments().length == other.arguments().length;
        for (int index = 0; fits && index < one.arguments().length; index++) {
          fits = fits(one.arguments()[index], other.arguments()[index]);
        }
        return fits;
      }
      if (pattern instanceof Value.Pi one && value instanceof Value.Pi other) {
        Variable bound = other.fresh();
        return one.binder().hidden() == other.binder().hidden()
            && fits(one.domain(), other.domain())
            && fitsUnder(bound, one.instantiate(bound), other.instantiate(bound));
      }
      if (pattern instanceof Value.Lambda one && value instanceof Value.Lambda other) {
        Variable bound = new Variable("x", null);
        return fitsUnder(bound, one.instantiate(bound), other.instantiate(bound));
      }
      return FoldedEquality.holds(pattern, value);
    }

    private boolean fitsUnder(Variable bound, Value pattern, Value value) {
      return fits(pattern, value)
          && found.values().stream().noneMatch(argument -> Occurrences.mentions(argument, bound));
    }
  }
}
