package ndprove.hint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.choice.ChoiceTree;
import ndprove.choice.MembershipType;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.proof.Proof;
import ndprove.proof.goal.Goal;
import ndprove.proof.goal.Hypothesis;
import ndprove.proof.goal.PartialEvaluation;
import ndprove.proof.goal.TypeShape;
import ndprove.proof.tactic.support.Advice;
import ndprove.proof.tactic.support.Variables;
import ndprove.search.refute.Refutation;
import ndprove.search.refute.Refuter;
import org.jspecify.annotations.Nullable;

/**
 * Tries the steps that a goal suggests, and keeps those that make progress. Those that close it
 * come first, then those that lose nothing, then those that are a choice.
 */
public final class Hints {
  /** Hints come at once, so only so many of the latest hypotheses are tried. */
  private static final int MOST_HYPOTHESES = 12;

  private static final int MOST_LEMMAS = 3;
  private static final int MOST_SUBTREES = 200;

  private final Proof proof;
  private final String module;
  private final Goal goal;
  private final List<Hypothesis> hypotheses;
  private final List<Hint> found = new ArrayList<>();

  private Hints(Proof proof, String module) {
    this.proof = proof;
    this.module = module;
    this.goal = proof.goals().get(0);
    List<Hypothesis> all = new ArrayList<>(goal.hypotheses());
    Collections.reverse(all);
    this.hypotheses = all.subList(0, Math.min(all.size(), MOST_HYPOTHESES));
  }

  /** For the first goal of the proof of this theorem of that module, the best first. */
  public static List<Hint> of(Proof proof, String theorem, String module) {
    Hints hints = new Hints(proof, module);
    hints.closing();
    if (hints.found.isEmpty()) {
      hints.advancing(theorem);
    }
    hints.found.sort(Comparator.comparing(hint -> !hint.goals().isEmpty()));
    return hints.found;
  }

  private void closing() {
    for (String step : List.of("refl", "ndrefl", "assumption", "contradiction", "arith")) {
      Hint.attempt(proof, step).filter(hint -> hint.goals().isEmpty()).ifPresent(found::add);
    }
  }

  private void advancing(String theorem) {
    if (Evaluator.whnf(goal.target()) instanceof Value.Pi) {
      Hint.attempt(proof, "intro").map(this::withNames).ifPresent(this::keep);
      return;
    }
    List<String> facts = new ArrayList<>();
    for (Hypothesis hypothesis : hypotheses) {
      if (TypeShape.of(hypothesis.type()) == TypeShape.PROPOSITION) {
        facts.add(hypothesis.name());
      }
    }
    for (Hypothesis hypothesis : hypotheses) {
      if (familyOf(hypothesis.type()) != null) {
        add("cases " + hypothesis.name());
      }
    }
    facts.forEach(fact -> add("invert " + fact));
    add("every");
    facts.forEach(fact -> addGuess("apply " + fact));
    facts.forEach(fact -> addGuess("rewrite " + fact));
    consequences();
    List<FittingLemmas.Fit> lemmas = FittingLemmas.of(proof, theorem);
    // A constructor has a step of its own.
    lemmas.removeIf(fit -> Notations.isConstructor(fit.lemma(), goal.context()));
    lemmas.stream()
        .filter(fit -> isOwn(fit.lemma()))
        .limit(MOST_LEMMAS)
        .forEach(fit -> keepGuess(fit.hint()));
    int before = found.size();
    List.of("split", "left", "right").forEach(this::addGuess);
    if (found.size() == before) {
      addGuess("constructor");
    }
    witnesses();
    throughValues();
    splits();
    for (Hypothesis hypothesis : hypotheses) {
      if (!endsInConstant(hypothesis.type())) {
        addGuess("rewrite ← " + hypothesis.name());
      }
    }
    lemmas.stream().limit(MOST_LEMMAS).forEach(fit -> keepGuess(fit.hint()));
  }

  /** The same {@code intro} with the names that it makes up, so that the user can change them. */
  private Hint withNames(Hint intro) {
    List<String> names = new ArrayList<>();
    intro.goals().forEach(next -> next.hypotheses().forEach(each -> names.add(each.name())));
    goal.hypotheses().forEach(each -> names.remove(each.name()));
    return Hint.attempt(proof, "intro " + String.join(" ", names)).orElse(intro);
  }

  /** A lemma of the user's is likelier to help than one of the prelude's. */
  private boolean isOwn(String lemma) {
    return goal.context().scope().lookup(lemma).stream()
        .anyMatch(entry -> Origin.of(entry.constant()).module().equals(module));
  }

  /** From right to left, {@code b ≡ tt} would fit every {@code tt}, and help with none. */
  private static boolean endsInConstant(Value type) {
    return FittingLemmas.conclusionOf(type) instanceof Global claim
        && claim.argumentCount() > 0
        && Evaluator.force(claim.argument(claim.argumentCount() - 1)) instanceof Global last
        && last.isConstructed()
        && last.fields().length == 0;
  }

  /** {@code have h = ih _ m}, for each hypothesis whose first premise is another. */
  private void consequences() {
    String name = Variables.fresh("h", unused -> false, goal.context());
    for (Hypothesis rule : hypotheses) {
      StringBuilder start = new StringBuilder("have " + name + " = " + rule.name());
      Value rest = Evaluator.whnf(rule.type());
      while (rest instanceof Value.Pi pi && TypeShape.of(pi.domain()) != TypeShape.PROPOSITION) {
        start.append(pi.binder().hidden() ? "" : " _");
        rest = Evaluator.whnf(pi.instantiate(pi.fresh()));
      }
      for (Hypothesis premise : rest instanceof Value.Pi ? hypotheses : List.<Hypothesis>of()) {
        Hint.attempt(proof, start + " " + premise.name())
            .filter(this::addsAFact)
            .ifPresent(this::keep);
      }
    }
  }

  private boolean addsAFact(Hint hint) {
    return hint.goals().stream()
        .flatMap(next -> next.hypotheses().stream())
        .anyMatch(
            fact ->
                goal.hypotheses().stream()
                    .noneMatch(known -> Conversion.equal(known.type(), fact.type())));
  }

  /** The B of {@code Σ A B}, or of any type like it; null for other types. */
  private static @Nullable Value familyOf(Value type) {
    if (Evaluator.whnf(type) instanceof Global pair
        && pair.constant().definition() instanceof Definition.Data data
        && data.constructors().size() == 1
        && data.constructors().get(0).asConstructor().fields() == 2
        && pair.argumentCount() > 0
        && Evaluator.whnf(pair.argument(pair.argumentCount() - 1)) instanceof Value.Lambda family) {
      return family;
    }
    return null;
  }

  /**
   * {@code exists e} for the first result of the tree that is to hold it, and for each variable.
   */
  private void witnesses() {
    Value family = familyOf(goal.target());
    if (family == null) {
      return;
    }
    Global pair = (Global) Evaluator.whnf(goal.target());
    Value[] witness = {new Variable("v", pair.argument(Math.max(0, pair.argumentCount() - 2)))};
    if (Evaluator.whnf(Evaluator.apply(family, witness)) instanceof Global claim
        && MembershipType.isClaim(claim)) {
      ChoiceTree.of(MembershipType.tree(claim))
          .subtrees()
          .limit(MOST_SUBTREES)
          .filter(part -> part.kind() == ChoiceTree.Kind.LEAF)
          .findFirst()
          .ifPresent(leaf -> addGuess("exists " + written(leaf.element())));
    }
    hypotheses.forEach(hypothesis -> addGuess("exists " + hypothesis.name()));
  }

  /** {@code via e} for each e that a hypothesis or the goal has. */
  private void throughValues() {
    if (!(Evaluator.whnf(goal.target()) instanceof Global claim)
        || !MembershipType.isClaim(claim)) {
      return;
    }
    List<Value> values = new ArrayList<>();
    for (Hypothesis hypothesis : hypotheses) {
      if (Evaluator.whnf(hypothesis.type()) instanceof Global known
          && MembershipType.isClaim(known)) {
        values.add(MembershipType.element(known));
      }
    }
    if (Evaluator.force(MembershipType.element(claim)) instanceof Global call
        && call.argumentCount() > 0) {
      values.add(call.argument(call.argumentCount() - 1));
    }
    values.forEach(value -> addGuess("via " + written(value)));
  }

  /** A split on each test or variable that keeps the goal or a hypothesis from computing. */
  private void splits() {
    Set<String> tests = new LinkedHashSet<>();
    Set<Variable> variables = new LinkedHashSet<>();
    Predicate<Value> collect =
        part -> {
          Value obstacle = FittingLemmas.isCall(part) ? Advice.stuckOn(part) : null;
          if (obstacle instanceof Variable variable) {
            variables.add(variable);
          } else if (obstacle != null) {
            tests.add(written(obstacle));
          }
          return false;
        };
    Occurrences.any(proof.shown(goal), collect);
    hypotheses.forEach(hypothesis -> Occurrences.any(proof.shown(hypothesis), collect));
    String equation = Variables.fresh("eq", name -> false, goal.context());
    tests.forEach(test -> add("cases " + test + " in " + equation));
    for (Variable variable : variables) {
      String name = written(variable);
      add(
          isRecursive(variable.type())
              ? "induction " + name + generalizing(variable)
              : "cases " + name);
    }
  }

  /** A hypothesis about the variable is of use only if its other variables may change with it. */
  private String generalizing(Variable subject) {
    List<Hypothesis> all = goal.hypotheses();
    List<String> names = new ArrayList<>();
    boolean isLater = false;
    for (Hypothesis other : all) {
      TypeShape shape = TypeShape.of(other.type());
      if (isLater
          && other.value() instanceof Variable variable
          && shape != TypeShape.PROPOSITION
          && shape != TypeShape.SORT
          && all.stream()
              .anyMatch(
                  fact ->
                      Occurrences.mentions(fact.type(), subject)
                          && Occurrences.mentions(fact.type(), variable))) {
        names.add(other.name());
      }
      isLater |= other.value() == subject;
    }
    return names.isEmpty() ? "" : " generalizing " + String.join(" ", names);
  }

  private static boolean isRecursive(Value type) {
    return Evaluator.whnf(type) instanceof Global head
        && head.constant().definition() instanceof Definition.Data data
        && data.constructors().stream().anyMatch(each -> takes(each.type(), head.constant()));
  }

  private static boolean takes(Value function, Constant type) {
    return Evaluator.whnf(function) instanceof Value.Pi pi
        && (FittingLemmas.mentions(pi.domain(), type) || takes(pi.instantiate(pi.fresh()), type));
  }

  private String written(Value value) {
    return goal.context().sourcePrinter().print(PartialEvaluation.tidy(value));
  }

  private void add(String step) {
    Hint.attempt(proof, step).ifPresent(this::keep);
  }

  private void addGuess(String step) {
    Hint.attempt(proof, step).ifPresent(this::keepGuess);
  }

  /** Keeps a step that may lead nowhere, unless it leaves the goal as it is or a false one. */
  private void keepGuess(Hint hint) {
    for (Goal next : hint.goals()) {
      // A goal for a value is one that the user would have to guess.
      if (Conversion.equal(next.target(), goal.target())
          || (hint.goals().size() > 1 && TypeShape.of(next.target()) != TypeShape.PROPOSITION)
          || Refuter.refute(next.context().variables(), next.target(), Refuter.MOMENT)
              instanceof Refutation.Counterexample) {
        return;
      }
    }
    keep(hint);
  }

  private void keep(Hint hint) {
    if (found.stream().noneMatch(earlier -> earlier.step().equals(hint.step()))) {
      found.add(hint);
    }
  }
}
