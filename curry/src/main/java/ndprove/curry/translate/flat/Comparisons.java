package ndprove.curry.translate.flat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ndprove.curry.core.Expression.Operator;
import ndprove.curry.core.Name;
import ndprove.curry.translate.flat.Term.Build;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Literal;
import ndprove.curry.translate.flat.Term.Local;

/**
 * Conditions that only compare integer variables and literals, so that a few samples decide them.
 */
final class Comparisons {
  private static final int MOST_SAMPLES = 4_000;

  private Comparisons() {}

  static boolean isComparison(Term term) {
    if (term instanceof Call call) {
      return (is(call, Operator.EQUAL) || is(call, Operator.LESS_OR_EQUAL))
          && call.arguments().stream()
              .allMatch(side -> side instanceof Local || side instanceof Literal);
    } else if (term instanceof Case split) {
      return split.isConditional()
          && Terms.children(split).stream().allMatch(Comparisons::isComparison);
    }
    return term instanceof Build build && build.tag().type().name().equals(Name.BOOL);
  }

  private static boolean is(Call call, Operator operator) {
    return call.operation().role() == Operation.Role.PRIMITIVE
        && call.operation().name().text().equals(operator.name());
  }

  /** The truth of a comparison. The variables that it evaluates on the way are noted. */
  static boolean holds(Term comparison, Map<Local, BigInteger> sample, Set<Local> evaluated) {
    if (comparison instanceof Case split) {
      return holds(taken(split, sample, evaluated), sample, evaluated);
    } else if (comparison instanceof Call call) {
      evaluated.addAll(Terms.freeVariables(call));
      List<BigInteger> sides =
          Terms.map(
              call.arguments(),
              side ->
                  side instanceof Literal literal
                      ? literal.value()
                      : sample.getOrDefault((Local) side, BigInteger.ZERO));
      int order = sides.get(0).compareTo(sides.get(1));
      return is(call, Operator.EQUAL) ? order == 0 : order <= 0;
    }
    return ((Build) comparison).tag().name().equals(Name.TRUE);
  }

  /** The branch that a conditional on a comparison takes. */
  static Term taken(Case split, Map<Local, BigInteger> sample, Set<Local> evaluated) {
    return split.branches().get(holds(split.subject(), sample, evaluated) ? 1 : 0).body();
  }

  /**
   * Values that put the variables in every possible order among themselves and the literals that
   * the terms compare with. There are none if that takes too many.
   */
  static List<Map<Local, BigInteger>> samples(List<Local> variables, List<Term> terms) {
    Set<BigInteger> literals = new TreeSet<>(Set.of(BigInteger.ZERO));
    for (Term term : terms) {
      Terms.walk(
          term,
          part -> {
            for (Term side : isComparison(part) ? Terms.children(part) : List.<Term>of()) {
              if (side instanceof Literal literal) {
                literals.add(literal.value());
              }
            }
          });
    }
    Set<BigInteger> values = new TreeSet<>();
    for (int offset = -variables.size(); offset <= variables.size(); offset++) {
      BigInteger step = BigInteger.valueOf(offset);
      literals.forEach(literal -> values.add(literal.add(step)));
    }
    if (Math.pow(values.size(), variables.size()) > MOST_SAMPLES) {
      return List.of();
    }
    List<Map<Local, BigInteger>> samples = List.of(Map.of());
    for (Local variable : variables) {
      List<Map<Local, BigInteger>> longer = new ArrayList<>();
      for (Map<Local, BigInteger> sample : samples) {
        for (BigInteger value : values) {
          Map<Local, BigInteger> next = new HashMap<>(sample);
          next.put(variable, value);
          longer.add(next);
        }
      }
      samples = longer;
    }
    return samples;
  }
}
