package ndprove.curry.translate.rewrite;

import static ndprove.curry.translate.rewrite.Comparisons.isComparison;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import org.jspecify.annotations.Nullable;

/**
 * Removes the choices and failures that comparisons of integers rule out, as in {@code f 0 = a; f n
 * | n > 0 = b}, or after the guards {@code n < 0} and {@code n >= 0}. It keeps the lazy meaning,
 * duplicates included.
 */
final class Guards {
  /** In nodes: a rule is copied to each place where the other fails. */
  private static final int MOST_GROWTH = 400;

  /** A comparison that has been evaluated on the way. */
  private record Fact(FlatTerm comparison, boolean truth) {}

  private Guards() {}

  static FlatTerm resolve(FlatTerm term) {
    return prune(joinRules(term), List.of());
  }

  private static boolean compares(FlatTerm term) {
    return term instanceof Case split && split.isConditional() && isComparison(split.scrutinee());
  }

  /** Where two rules exclude each other, one is tried where the guards of the other fail. */
  private static FlatTerm joinRules(FlatTerm start) {
    FlatTerm term = FlatTerms.map(start, Guards::joinRules);
    if (term instanceof Choice choice) {
      if (excludes(choice.left(), choice.right())) {
        return orElse(choice.left(), choice.right());
      } else if (excludes(choice.right(), choice.left())) {
        return orElse(choice.right(), choice.left());
      }
    }
    return term;
  }

  private static FlatTerm orElse(FlatTerm first, FlatTerm second) {
    if (first instanceof Case test && compares(test)) {
      return FlatTerm.conditional(
          test.scrutinee(), orElse(test.when(true), second), orElse(test.when(false), second));
    }
    return first instanceof Fail ? FlatTerms.copy(second) : first;
  }

  /** Whether the second has values only where the first fails, by variables that both evaluate. */
  private static boolean excludes(FlatTerm first, FlatTerm second) {
    Set<Variable> variables = new LinkedHashSet<>();
    int failures = survey(first, variables);
    if (failures == 0 || (failures - 1) * FlatTerms.size(second) > MOST_GROWTH) {
      return false;
    }
    List<Map<Variable, BigInteger>> samples =
        Comparisons.samples(List.copyOf(variables), List.of(first, second));
    for (Map<Variable, BigInteger> sample : samples) {
      Set<Variable> evaluated = new HashSet<>();
      FlatTerm result = first;
      while (compares(result)) {
        result = Comparisons.taken((Case) result, sample, evaluated);
      }
      Set<Variable> needed = needs(second, sample);
      if (needed != null && !(result instanceof Fail && needed.containsAll(evaluated))) {
        return false;
      }
    }
    return !samples.isEmpty();
  }

  /** Notes the variables of the leading comparisons, and counts the failures right under them. */
  private static int survey(FlatTerm term, Set<Variable> variables) {
    if (term instanceof Case test && compares(test)) {
      variables.addAll(FlatTerms.freeVariables(test.scrutinee()));
      return survey(test.when(false), variables) + survey(test.when(true), variables);
    }
    return term instanceof Fail ? 1 : 0;
  }

  /** Variables that are evaluated before the term has a value; null if it has none. */
  private static @Nullable Set<Variable> needs(FlatTerm term, Map<Variable, BigInteger> sample) {
    if (term instanceof Case split
        && compares(split)
        && sample.keySet().containsAll(FlatTerms.freeVariables(split.scrutinee()))) {
      Set<Variable> evaluated = new HashSet<>();
      Set<Variable> later = needs(Comparisons.taken(split, sample, evaluated), sample);
      if (later != null) {
        later.addAll(evaluated);
      }
      return later;
    }
    List<FlatTerm> alternatives;
    if (term instanceof Case split && split.scrutinee() instanceof Variable) {
      alternatives = Lists.map(split.branches(), Branch::body);
    } else if (term instanceof Choice || term instanceof Fail) {
      alternatives = FlatTerms.children(term);
    } else {
      return new HashSet<>();
    }
    Set<Variable> common = null;
    for (FlatTerm alternative : alternatives) {
      Set<Variable> needed = needs(alternative, sample);
      if (common == null) {
        common = needed;
      } else if (needed != null) {
        common.retainAll(needed);
      }
    }
    return common;
  }

  private static FlatTerm prune(FlatTerm term, List<Fact> facts) {
    if (!(term instanceof Case test && compares(test))) {
      return FlatTerms.map(term, part -> prune(part, facts));
    }
    FlatTerm comparison = test.scrutinee();
    Boolean known = decide(comparison, facts);
    if (known != null) {
      return prune(test.when(known), facts);
    }
    return FlatTerm.conditional(
        comparison,
        prune(test.when(true), Lists.joined(facts, List.of(new Fact(comparison, true)))),
        prune(test.when(false), Lists.joined(facts, List.of(new Fact(comparison, false)))));
  }

  /** Null if the facts leave it open, or if it evaluates a variable that they have not. */
  private static @Nullable Boolean decide(FlatTerm comparison, List<Fact> all) {
    List<Variable> variables = FlatTerms.freeVariables(comparison);
    List<Fact> facts = new ArrayList<>(all);
    facts.removeIf(fact -> !variables.containsAll(FlatTerms.freeVariables(fact.comparison())));
    if (facts.isEmpty()) {
      return null;
    }
    List<FlatTerm> terms = Lists.joined(List.of(comparison), Lists.map(facts, Fact::comparison));
    Set<Boolean> truths = new HashSet<>();
    for (Map<Variable, BigInteger> sample : Comparisons.samples(variables, terms)) {
      Set<Variable> evaluated = new HashSet<>();
      if (facts.stream()
          .allMatch(
              fact -> Comparisons.holds(fact.comparison(), sample, evaluated) == fact.truth())) {
        int before = evaluated.size();
        truths.add(Comparisons.holds(comparison, sample, evaluated));
        if (truths.size() > 1 || evaluated.size() > before) {
          return null;
        }
      }
    }
    return truths.isEmpty() ? null : truths.iterator().next();
  }
}
