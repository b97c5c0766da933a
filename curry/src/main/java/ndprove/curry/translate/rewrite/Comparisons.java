package ndprove.curry.translate.rewrite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Type;

/**
 * Conditions that only compare integer variables and literals, so that a few samples decide them.
 */
final class Comparisons {
  /** Enough for three variables and a few literals. */
  private static final int MOST_SAMPLES = 4_000;

  private Comparisons() {}

  static boolean isComparison(FlatTerm term) {
    if (term instanceof Primitive test) {
      return test.operator().compares()
          && FlatTerms.children(test).stream()
              .allMatch(side -> side instanceof Variable || side instanceof Literal);
    } else if (term instanceof Case split) {
      return split.isConditional()
          && FlatTerms.children(split).stream().allMatch(Comparisons::isComparison);
    }
    return term instanceof Construct && term.type().equals(Type.BOOL);
  }

  /** The truth of a comparison. The variables that it evaluates on the way are noted. */
  static boolean holds(
      FlatTerm comparison, Map<Variable, BigInteger> sample, Set<Variable> evaluated) {
    if (comparison instanceof Case split) {
      return holds(taken(split, sample, evaluated), sample, evaluated);
    } else if (comparison instanceof Primitive test) {
      evaluated.addAll(FlatTerms.freeVariables(test));
      return holds(test.operator(), value(test.left(), sample), value(test.right(), sample));
    }
    return comparison.equals(FlatTerm.TRUE);
  }

  static boolean holds(Operator comparison, BigInteger left, BigInteger right) {
    int order = left.compareTo(right);
    return order == 0 ? comparison != Operator.LESS : order < 0 && comparison != Operator.EQUAL;
  }

  private static BigInteger value(FlatTerm side, Map<Variable, BigInteger> sample) {
    return side instanceof Literal literal
        ? literal.value()
        : sample.getOrDefault((Variable) side, BigInteger.ZERO);
  }

  /** The branch that a conditional on a comparison takes. */
  static FlatTerm taken(Case split, Map<Variable, BigInteger> sample, Set<Variable> evaluated) {
    return split.when(holds(split.scrutinee(), sample, evaluated));
  }

  /**
   * Values that put the variables in every possible order among themselves and the literals that
   * the terms compare with. There are none if that takes too many.
   */
  static List<Map<Variable, BigInteger>> samples(List<Variable> variables, List<FlatTerm> terms) {
    Set<BigInteger> literals = new TreeSet<>(Set.of(BigInteger.ZERO));
    for (FlatTerm term : terms) {
      for (FlatTerm part : FlatTerms.all(term)) {
        for (FlatTerm side : isComparison(part) ? FlatTerms.children(part) : List.<FlatTerm>of()) {
          if (side instanceof Literal literal) {
            literals.add(literal.value());
          }
        }
      }
    }
    Set<BigInteger> values = new TreeSet<>();
    for (int offset = -variables.size(); offset <= variables.size(); offset++) {
      BigInteger step = BigInteger.valueOf(offset);
      literals.forEach(literal -> values.add(literal.add(step)));
    }
    if (Math.pow(values.size(), variables.size()) > MOST_SAMPLES) {
      return List.of();
    }
    List<Map<Variable, BigInteger>> samples = List.of(Map.of());
    for (Variable variable : variables) {
      List<Map<Variable, BigInteger>> longer = new ArrayList<>();
      for (Map<Variable, BigInteger> sample : samples) {
        for (BigInteger value : values) {
          Map<Variable, BigInteger> next = new HashMap<>(sample);
          next.put(variable, value);
          longer.add(next);
        }
      }
      samples = longer;
    }
    return samples;
  }
}
