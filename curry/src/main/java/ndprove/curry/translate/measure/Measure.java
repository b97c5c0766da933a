package ndprove.curry.translate.measure;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.translate.rewrite.Clause;

/**
 * A bound on the depth of an operation's recursion. It speaks of the eager translation.
 *
 * @param size a natural number or an integer, in terms of the parameters
 * @param descents one for each recursive call in the clauses
 */
public record Measure(
    List<Variable> parameters, FlatTerm size, List<Clause> clauses, List<Descent> descents) {

  /** Why the size, as a natural number, is smaller for the call than for its clause. */
  public record Descent(SelfCall call, Reasoning reason) {}

  public FlatTerm sizeAt(List<? extends FlatTerm> arguments) {
    return at(parameters, size, arguments);
  }

  static FlatTerm at(List<Variable> parameters, FlatTerm size, List<? extends FlatTerm> arguments) {
    Map<Variable, FlatTerm> values = new HashMap<>();
    parameters.forEach(parameter -> values.put(parameter, arguments.get(values.size())));
    return FlatTerms.substitute(size, values);
  }

  /** What the descents rest on, without repeats. */
  public List<Guarantee> lemmas() {
    Map<List<Object>, Guarantee> distinct = new LinkedHashMap<>();
    descents.stream()
        .flatMap(descent -> descent.reason().lemmas())
        .forEach(lemma -> distinct.putIfAbsent(lemma.skeleton(), lemma));
    return List.copyOf(distinct.values());
  }
}
