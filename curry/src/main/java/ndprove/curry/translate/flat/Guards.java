package ndprove.curry.translate.flat;

import static ndprove.curry.translate.flat.Comparisons.isComparison;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Choice;
import ndprove.curry.translate.flat.Term.Failure;
import ndprove.curry.translate.flat.Term.Local;
import org.jspecify.annotations.Nullable;

/**
 * Removes the choices and failures that comparisons of integers rule out, as in {@code f 0 = a; f n
 * | n > 0 = b}, or after the guards {@code n < 0} and {@code n >= 0}. It keeps the lazy meaning,
 * duplicates included.
 */
final class Guards {
  private static final int MOST_GROWTH = 400;

  /** A comparison that has been evaluated on the way. */
  private record Fact(Term comparison, boolean truth) {}

  private Guards() {}

  static Term resolve(Term term) {
    return prune(joinRules(term), List.of());
  }

  private static boolean compares(Term term) {
    return term instanceof Case split && split.isConditional() && isComparison(split.subject());
  }

  /** Where two rules exclude each other, one is tried where the guards of the other fail. */
  private static Term joinRules(Term start) {
    Term term = Terms.map(start, Guards::joinRules);
    if (term instanceof Choice choice) {
      if (excludes(choice.left(), choice.right())) {
        return orElse(choice.left(), choice.right());
      } else if (excludes(choice.right(), choice.left())) {
        return orElse(choice.right(), choice.left());
      }
    }
    return term;
  }

  private static Term orElse(Term first, Term second) {
    if (!compares(first)) {
      return first instanceof Failure ? Terms.copy(second) : first;
    }
    List<Term> parts = Terms.children(first);
    return Builtins.conditional(
        parts.get(0), orElse(parts.get(2), second), orElse(parts.get(1), second));
  }

  /** Whether the second has values only where the first fails, by variables that both evaluate. */
  private static boolean excludes(Term first, Term second) {
    Set<Local> variables = new LinkedHashSet<>();
    int failures = survey(first, variables);
    if (failures == 0 || (failures - 1) * Terms.size(second) > MOST_GROWTH) {
      return false;
    }
    List<Map<Local, BigInteger>> samples =
        Comparisons.samples(List.copyOf(variables), List.of(first, second));
    for (Map<Local, BigInteger> sample : samples) {
      Set<Local> evaluated = new HashSet<>();
      Term result = first;
      while (compares(result)) {
        result = Comparisons.taken((Case) result, sample, evaluated);
      }
      Set<Local> needed = needs(second, sample);
      if (needed != null && !(result instanceof Failure && needed.containsAll(evaluated))) {
        return false;
      }
    }
    return !samples.isEmpty();
  }

  /** Notes the variables of the leading comparisons, and counts the failures right under them. */
  private static int survey(Term term, Set<Local> variables) {
    if (!compares(term)) {
      return term instanceof Failure ? 1 : 0;
    }
    List<Term> parts = Terms.children(term);
    variables.addAll(Terms.freeVariables(parts.get(0)));
    return survey(parts.get(1), variables) + survey(parts.get(2), variables);
  }

  /** Variables that are evaluated before the term has a value; null if it has none. */
  private static @Nullable Set<Local> needs(Term term, Map<Local, BigInteger> sample) {
    if (term instanceof Case split
        && compares(split)
        && sample.keySet().containsAll(Terms.freeVariables(split.subject()))) {
      Set<Local> evaluated = new HashSet<>();
      Set<Local> later = needs(Comparisons.taken(split, sample, evaluated), sample);
      if (later != null) {
        later.addAll(evaluated);
      }
      return later;
    }
    List<Term> alternatives;
    if (term instanceof Case split && split.subject() instanceof Local) {
      alternatives = Terms.map(split.branches(), Term.Branch::body);
    } else if (term instanceof Choice || term instanceof Failure) {
      alternatives = Terms.children(term);
    } else {
      return new HashSet<>();
    }
    Set<Local> common = null;
    for (Term alternative : alternatives) {
      Set<Local> needed = needs(alternative, sample);
      if (common == null) {
        common = needed;
      } else if (needed != null) {
        common.retainAll(needed);
      }
    }
    return common;
  }

  private static Term prune(Term term, List<Fact> facts) {
    if (!compares(term)) {
      return Terms.map(term, part -> prune(part, facts));
    }
    List<Term> parts = Terms.children(term);
    Term comparison = parts.get(0);
    Boolean known = decide(comparison, facts);
    if (known != null) {
      return prune(parts.get(known ? 2 : 1), facts);
    }
    return Builtins.conditional(
        comparison,
        prune(parts.get(2), Terms.joined(facts, List.of(new Fact(comparison, true)))),
        prune(parts.get(1), Terms.joined(facts, List.of(new Fact(comparison, false)))));
  }

  /** Null if the facts leave it open, or if it evaluates a variable that they have not. */
  private static @Nullable Boolean decide(Term comparison, List<Fact> all) {
    List<Local> variables = Terms.freeVariables(comparison);
    List<Fact> facts = new ArrayList<>(all);
    facts.removeIf(fact -> !variables.containsAll(Terms.freeVariables(fact.comparison())));
    if (facts.isEmpty()) {
      return null;
    }
    List<Term> terms = Terms.joined(List.of(comparison), Terms.map(facts, Fact::comparison));
    Set<Boolean> truths = new HashSet<>();
    for (Map<Local, BigInteger> sample : Comparisons.samples(variables, terms)) {
      Set<Local> evaluated = new HashSet<>();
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
