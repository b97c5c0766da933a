package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ndprove.search.auto.conjecture.Operations;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.testing.TermBank;
import org.jspecify.annotations.Nullable;

/**
 * Finds lemmas that no goal states. It cuts small patterns out of the terms on which proofs were
 * stuck, looks for a simpler term that tests cannot tell from each, and proves the two equal.
 */
final class Discovery {

  /** The smallest patterns that are kept of one term. */
  private static final int MOST_CUTS = 40;

  /** The variables of a pattern; the terms over them grow exponentially with their number. */
  private static final int MOST_VARIABLES = 4;

  /** The size up to which terms are compared with a pattern. */
  private static final int LARGEST_EQUIVALENT = 6;

  /** How much larger than the pattern such a term may be, if the path order prefers it. */
  private static final int LARGEST_GROWTH = 2;

  /** From this pattern size on, a round also moves accumulators out of loops. */
  private static final int SIZE_FOR_LOOPS = 5;

  private final Prover prover;
  private final Theory theory;
  private final List<TermBank.Operation> operations;
  private final Compositions compositions;
  private final Map<Form, List<Local>> variablesByType = new HashMap<>();
  private final Map<Set<Local>, TermBank> banks = new HashMap<>();
  private final Set<Form> seenParts = new HashSet<>();
  private final Set<Form> patterns = new LinkedHashSet<>();
  private final Set<Form> settled = new HashSet<>();
  private final Map<Form, Integer> triedWith = new HashMap<>();

  Discovery(Prover prover, Statement statement) {
    this.prover = prover;
    this.theory = prover.theory();
    this.operations = Operations.in(theory, statement.propositions());
    this.compositions = new Compositions(prover);
  }

  /**
   * Tries the patterns up to a size, each within a number of steps, until nothing new is proved.
   */
  void run(int size, int depth, long stepsEach) {
    triedWith.clear();
    compositions.run(stepsEach);

    for (TermBank.Operation operation : operations) {
      Form equation = size < SIZE_FOR_LOOPS ? null : prover.accumulators().extraction(operation);
      if (equation != null) {
        prover.aside(theory.lemmas().close(List.of(), equation));
      }
    }
    while (true) {
      cutStuckGoals();
      int laws = theory.laws().all().size();
      Form pattern =
          patterns.stream()
              .filter(each -> each.size() <= size && !settled.contains(each))
              .filter(each -> isWorthTrying(each, laws))
              .min(
                  Comparator.comparing((Form each) -> triedWith.containsKey(each))
                      .thenComparing(Form::size))
              .orElse(null);
      if (pattern == null) {
        return;
      }
      theory.spend(patterns.size());
      boolean isRetry = triedWith.put(pattern, laws) != null;
      Lemmas.Closure statement = conjectureAbout(pattern);
      prover.forgetFailures();
      if (statement == null
          || theory.budget().within(stepsEach, () -> prover.prove(statement, depth)) != null) {
        settled.add(pattern);
      } else if (isRetry) {
        triedWith.put(pattern, Integer.MAX_VALUE);
      }
    }
  }

  // A pattern gets a second try if there are new laws.
  private boolean isWorthTrying(Form pattern, int laws) {
    return triedWith.getOrDefault(pattern, -1) < laws;
  }

  private void cutStuckGoals() {
    for (Form goal : prover.stuckGoals()) {
      if (!seenParts.add(goal)) {
        continue;
      }
      for (Form part : Forms.parts(goal)) {
        if (part.isCall() && !part.isUnnamed() && seenParts.add(part)) {
          cuts(part).forEach(this::addPatterns);
        }
      }
    }
  }

  // The ways to keep the top of a term. What is cut off stays in place, as the type of a variable.
  private List<Cut> cuts(Form form) {
    List<Cut> results = List.of(new Cut(form, List.of(), List.of()));
    for (int at = 0; at < form.count(); at++) {
      Form argument = form.argument(at);
      Form type = form.isReplaceable(at) ? theory.typeOf(argument) : null;
      if (type == null) {
        continue;
      }
      Local hole = new Local("_", type);
      List<Cut> options =
          new ArrayList<>(List.of(new Cut(hole.form(), List.of(hole), List.of(argument))));
      if (argument.isCall() || argument.isConstructed()) {
        options.addAll(cuts(argument));
      }
      List<Cut> combined = new ArrayList<>();
      for (Cut result : results) {
        for (Cut option : options) {
          combined.add(result.with(at, option));
        }
      }
      theory.spend(Budget.BUILD * combined.size());
      combined.sort(Comparator.comparing(cut -> cut.form().size()));
      results = Forms.first(MOST_CUTS, combined);
    }
    return results;
  }

  private record Cut(Form form, List<Local> holes, List<Form> contents) {
    Cut with(int at, Cut inner) {
      List<Local> allHoles = new ArrayList<>(holes);
      allHoles.addAll(inner.holes);
      List<Form> allContents = new ArrayList<>(contents);
      allContents.addAll(inner.contents);
      return new Cut(form.with(at, inner.form), allHoles, allContents);
    }
  }

  // Once with a variable for each hole, and once with one variable for holes of equal content.
  private void addPatterns(Cut cut) {
    for (boolean shares : new boolean[] {false, true}) {
      Map<Local, Form> renaming = new HashMap<>();
      Map<Form, Integer> used = new HashMap<>();
      for (int index = 0; index < cut.holes().size(); index++) {
        Local hole = cut.holes().get(index);
        int first = shares ? cut.contents().indexOf(cut.contents().get(index)) : index;
        renaming.put(
            hole,
            first < index
                ? Objects.requireNonNull(renaming.get(cut.holes().get(first)))
                : variable(hole.type(), used.merge(hole.type(), 1, Integer::sum) - 1).form());
      }
      if (new HashSet<>(renaming.values()).size() <= MOST_VARIABLES) {
        patterns.add(Forms.substitute(cut.form(), renaming));
      }
    }
  }

  private Local variable(Form type, int ordinal) {
    List<Local> variables = variablesByType.computeIfAbsent(type, key -> new ArrayList<>());
    while (variables.size() <= ordinal) {
      variables.add(new Local("_", type));
    }
    return variables.get(ordinal);
  }

  private Lemmas.@Nullable Closure conjectureAbout(Form pattern) {
    Rewriter rewriter = new Rewriter(theory, List.of());
    Form type = theory.typeOf(pattern);
    if (type == null || !rewriter.rewrite(pattern).result().equals(pattern)) {
      return null;
    }
    Set<Local> variables = Forms.locals(pattern);
    variables.removeIf(Local::isTypeOrLevel);
    TermBank bank = banks.get(variables);
    if (bank == null) {
      bank = new TermBank(theory, prover.tester(), List.copyOf(variables), operations);
      banks.put(variables, bank);
    }
    int size = Math.min(LARGEST_EQUIVALENT, pattern.size() + LARGEST_GROWTH);
    for (Form other : bank.equivalents(pattern, type, size)) {
      Form equation = theory.logic().equation(pattern, other);
      if (equation != null
          && !other.contains(pattern)
          && (other.size() <= pattern.size()
              || theory.ordering().isGreater(pattern, other, List.copyOf(variables)))
          && rewriter.prove(equation) == null
          && prover.tester().isLikely(List.of(), equation)) {
        return theory.lemmas().close(List.of(), equation);
      }
    }
    return null;
  }
}
