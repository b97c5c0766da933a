package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import ndprove.search.auto.conjecture.Accumulators;
import ndprove.search.auto.conjecture.Conjecture;
import ndprove.search.auto.conjecture.Conjectures;
import ndprove.search.auto.conjecture.Contradictions;
import ndprove.search.auto.conjecture.Loops;
import ndprove.search.auto.conjecture.MeasureBounds;
import ndprove.search.auto.conjecture.Strengthening;
import ndprove.search.auto.conjecture.UnreadInput;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.GoalVariant;
import ndprove.search.auto.step.Rule;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import org.jspecify.annotations.Nullable;

/** Proves closed statements, each as a lemma, and remembers what it has tried. */
public final class Prover {

  /** The inductions that are tried for one statement. */
  private static final int VARIABLES_TRIED = 4;

  /** The lemmas that are tried for one stuck goal, smallest first. */
  private static final int CONJECTURES_TRIED = 4;

  /** Those after this many may nest their own lemmas one level less. */
  private static final int FAVOURED_CONJECTURES = 2;

  /** In nodes. A larger conjecture is mostly a goal that has failed to generalise. */
  private static final int LARGEST_CONJECTURE = 45;

  /** The stuck propositions that discovery cuts its patterns from. */
  private static final int STUCK_GOALS_KEPT = 400;

  /** The steps of a small lemma that a rule asks for. */
  private static final int STEPS_ASIDE = 200_000;

  /** One that would end the search may take a step for every this many that have been spent. */
  private static final int SPENT_PER_ASIDE = 4;

  /** How deeply the lemmas of such a lemma may nest. */
  private static final int DEPTH_ASIDE = 2;

  private final Theory theory;
  private final ConjectureTester tester;
  private List<Rule> rules;
  private final List<Rule> reserve = new ArrayList<>();
  private final Conjectures conjectures;
  private final Contradictions contradictions;
  private final Accumulators accumulators;
  private final Loops loops;
  private final List<Strengthening> further;
  private final Postconditions postconditions;
  private final MutualInduction mutual;
  private final List<Form> underWay = new ArrayList<>();
  private final Map<Form, Integer> failedWith = new HashMap<>();
  private final Set<Form> stuckGoals = new LinkedHashSet<>();
  private @Nullable Sequent stuck;

  /**
   * Guesses are built from what {@code statement} involves, and from the {@code visible} operators.
   */
  public Prover(
      Theory theory,
      List<Rule> rules,
      List<Strengthening> further,
      Form statement,
      List<Symbol> visible) {
    this.theory = theory;
    this.tester = new ConjectureTester(theory);
    this.rules = rules;
    this.conjectures = new Conjectures(theory, tester, stuckGoals::add);
    this.contradictions = new Contradictions(theory, tester, conjectures, visible);
    this.accumulators = new Accumulators(theory, tester, visible);
    this.loops = new Loops(theory, tester, accumulators);
    this.further =
        Forms.plus(
            Forms.plus(further, new UnreadInput(theory, tester)),
            new MeasureBounds(theory, tester));
    this.postconditions = new Postconditions(this, statement);
    this.mutual = new MutualInduction(this);
  }

  Conjectures conjectures() {
    return conjectures;
  }

  Contradictions contradictions() {
    return contradictions;
  }

  Accumulators accumulators() {
    return accumulators;
  }

  Postconditions postconditions() {
    return postconditions;
  }

  public Theory theory() {
    return theory;
  }

  public ConjectureTester tester() {
    return tester;
  }

  /** The case at which the most natural attempt at the main statement was in its last round. */
  public @Nullable Sequent stuck() {
    if (stuck == null) {
      return null;
    }
    // An equation that defines a variable has been used up, and an instance of a law says nothing.
    return stuck.withFacts(
        stuck.facts().stream()
            .filter(
                fact ->
                    !theory.isEquation(fact.proposition())
                        || Logic.left(fact.proposition()).local() == null)
            .filter(
                fact ->
                    !theory.isEquation(fact.proposition())
                        || new Rewriter(theory, List.of()).prove(fact.proposition()) == null)
            .toList());
  }

  /** The smallest generalisation of the sequent that passes the tests and says more, or null. */
  public @Nullable Form lemmaFor(Sequent sequent) {
    List<GoalVariant> asItIs = List.of(new GoalVariant(sequent.goal(), same -> same));
    List<Conjecture> guesses =
        theory.budget().within(STEPS_ASIDE, () -> conjectures.of(sequent, List.of(), asItIs));
    return Objects.requireNonNullElse(guesses, List.<Conjecture>of()).stream()
        .filter(each -> !each.values().isEmpty() || each.premises().size() < sequent.facts().size())
        .filter(each -> tester.isLikely(each.propositions(), each.conclusion()))
        .map(each -> theory.lemmas().close(each.propositions(), each.conclusion()).type())
        .findFirst()
        .orElse(null);
  }

  /** The propositions on which some proof has been stuck. */
  List<Form> stuckGoals() {
    return List.copyOf(stuckGoals);
  }

  /** Allows what has failed to be tried again, with the lemmas that have been proved since. */
  void forgetFailures() {
    failedWith.clear();
  }

  /** Proves the statement that the search is for. Unlike a lemma's, it may need generalising. */
  @Nullable Lemma proveMain(Law self, int depth) {
    Lemma lemma = theory.budget().briefly(() -> attempt(self, new Attempt(this, self, null), 0));
    lemma = lemma == null ? theory.budget().sparing(() -> byAnyAccumulator(self, depth)) : lemma;
    List<Attempt> attempts = Forms.plus(inductions(self), new Attempt(this, self, null));
    try {
      for (int index = 0; lemma == null && index < attempts.size(); index++) {
        Attempt next = attempts.get(index);
        lemma =
            index == attempts.size() - 1
                ? attempt(self, next, depth)
                : theory.budget().sparing(() -> attempt(self, next, depth));
      }
      return lemma;
    } finally {
      Sequent open = attempts.get(0).openCase().open();
      stuck = open == null ? stuck : open;
    }
  }

  /**
   * Adds rules that prove many lemmas of their own, and so wait until cheaper means have failed.
   */
  public void holdInReserve(List<Rule> costly) {
    reserve.addAll(costly);
  }

  /** Proves the main statement with those rules too, and without an induction of its own. */
  @Nullable Lemma proveWithReserve(Law self, int depth) {
    List<Rule> usual = rules;
    rules = Stream.concat(usual.stream(), reserve.stream()).toList();
    try {
      return reserve.isEmpty() ? null : attempt(self, new Attempt(this, self, null), depth);
    } finally {
      rules = usual;
    }
  }

  /** Proves a lemma whose own lemmas nest at most {@code depth} deep, and makes it a law. */
  @Nullable Lemma prove(Lemmas.Closure closure, int depth) {
    Form type = closure.type();
    Lemma known = theory.lemmas().stating(type);
    if (known != null || underWay.contains(type) || failedWith.getOrDefault(type, -1) >= depth) {
      return known;
    }
    Law self = new Law(theory.statement(closure), Form.of(theory.signature().lemma(type)));
    mutual.consider(self.statement());
    Lemma lemma =
        depth > 0 && !failedWith.containsKey(type)
            ? theory.budget().sparing(() -> attemptAll(self, 0))
            : null;
    lemma = lemma == null ? attemptAll(self, depth) : lemma;
    if (lemma == null) {
      failedWith.put(type, depth);
    } else {
      theory.laws().add(lemma.law());
    }
    return lemma;
  }

  /** Proves a small statement at any depth of the search, with a few steps of its own. */
  public @Nullable Law aside(Lemmas.Closure statement) {
    return aside(statement, STEPS_ASIDE);
  }

  /** The same with more steps as the search goes on, for a lemma that would end it. */
  @Nullable Law asideWithGrowingShare(Lemmas.Closure statement) {
    return aside(statement, (int) Math.max(STEPS_ASIDE, theory.budget().spent() / SPENT_PER_ASIDE));
  }

  /** The same for a statement that needs more steps. */
  public @Nullable Law aside(Lemmas.Closure statement, int steps) {
    Lemma lemma = theory.budget().apart(steps, () -> prove(statement, DEPTH_ASIDE));
    if (lemma == null) {
      failedWith.merge(statement.type(), DEPTH_ASIDE, Math::max);
    }
    return lemma == null ? null : lemma.law();
  }

  /**
   * Proves the statement after the rules' reductions, with a search of its own for each goal that
   * is left. Induction goes better on those, since their hypotheses are what a proof meets.
   */
  @Nullable Lemma proveReduced(Form type, Function<Lemmas.Closure, @Nullable Lemma> search) {
    Law self = new Law(theory.statement(type), Form.of(theory.signature().lemma(type)));
    Attempt attempt = new Attempt(this, self, null);
    if (!attempt.isReducible()) {
      return search.apply(new Lemmas.Closure(type, List.of()));
    }
    Form proof =
        attempt.reduce(
            sequent -> {
              GoalVariant goal = new GoalVariant(sequent.goal(), same -> same);
              Conjecture rest = Conjecture.of(conjectures.useful(sequent.facts()), goal);
              Lemmas.Closure closure = theory.lemmas().close(rest.propositions(), goal.goal());
              Lemma lemma = theory.lemmas().stating(closure.type());
              stuck = sequent;
              lemma = lemma == null ? search.apply(closure) : lemma;
              if (lemma == null) {
                return null;
              }
              theory.laws().add(lemma.law());
              return rest.use(Form.of(lemma.symbol()), closure.variables());
            });
    return proof == null ? null : record(self, List.of(Lemma.Branch.of(self.statement(), proof)));
  }

  private Lemma record(Law self, List<Lemma.Branch> branches) {
    Lemma lemma = new Lemma((Symbol) self.proof().head(), self.statement(), branches);
    theory.lemmas().add(lemma);
    return lemma;
  }

  private @Nullable Lemma attemptAll(Law self, int depth) {
    List<Attempt> attempts = inductions(self);
    Attempt direct = new Attempt(this, self, null);
    Lemma lemma =
        attempts.isEmpty()
            ? attempt(self, direct, depth)
            : theory.budget().briefly(() -> attempt(self, direct, 0));
    lemma = lemma == null ? byAnyAccumulator(self, depth) : lemma;
    for (int index = 0; lemma == null && index < attempts.size(); index++) {
      lemma = attempt(self, attempts.get(index), depth);
    }
    return lemma;
  }

  // Induction cannot follow a loop unless the claim is about every value of its accumulator.
  private @Nullable Lemma byAnyAccumulator(Law self, int depth) {
    return depth == 0 ? null : byStronger(self, loops, depth);
  }

  /** Proves the main statement by way of an invariant or a measure, which few statements need. */
  @Nullable Lemma proveStrengthened(Law self, int depth) {
    return Alternatives.first(further, way -> byStronger(self, way, depth));
  }

  private @Nullable Lemma byStronger(Law self, Strengthening way, int depth) {
    boolean isMain = underWay.isEmpty();
    for (Strengthening.Guess guess : way.of(self.statement())) {
      Lemmas.Closure closure = theory.lemmas().close(guess.premises(), guess.conclusion());
      if (isMain && !failedWith.containsKey(closure.type())) {
        // The guess may bring in an operation that the statement does not have.
        AlgebraicLaws.proveFor(this, theory.statement(closure));
      }
      Lemma general = prove(closure, isMain ? depth : depth - 1);
      if (general != null) {
        Form use =
            Forms.substitute(
                Form.of(general.symbol(), Local.forms(closure.variables())), guess.values());
        Fact instance = discharged(new Fact(Objects.requireNonNull(theory.typeOf(use)), use), self);
        return attempt(self, new Attempt(this, self, null, List.of(instance)), depth);
      }
    }
    return null;
  }

  // The implication without those of its first premises that the statement's own give.
  private Fact discharged(Fact implication, Law self) {
    Form claim = implication.proposition();
    List<Fact> facts = self.statement().hypotheses(theory.logic());
    Form proof =
        claim.isFunctionType() ? new Rewriter(theory, facts).prove(claim.argument(0)) : null;
    if (proof == null && claim.isFunctionType()) {
      proof = decide(facts, claim.argument(0));
    }
    return proof == null
        ? implication
        : discharged(new Fact(claim.open(proof), implication.proof().apply(proof)), self);
  }

  /** A proof by a rule that needs no search, or null. */
  @Nullable Form decide(List<Fact> facts, Form goal) {
    return Alternatives.first(rules, rule -> rule.decide(facts, goal));
  }

  /** Proves the main statement after a mutual induction, if there is one to be had. */
  @Nullable Lemma proveMutually(Law self, int depth) {
    mutual.consider(self.statement());
    return mutual.prove(depth - 1) ? proveMain(self, depth) : null;
  }

  /** Makes a law of a lemma. */
  void adopt(Lemma lemma) {
    theory.lemmas().add(lemma);
    theory.laws().add(lemma.law());
  }

  private @Nullable Lemma attempt(Law self, Attempt attempt, int depth) {
    Lemma lemma = provisionally(self, attempt, depth);
    return lemma == null ? null : record(self, lemma.branches());
  }

  /** The lemma that the attempt proves, of which nothing else knows yet. */
  @Nullable Lemma provisionally(Law self, Attempt attempt, int depth) {
    Symbol symbol = (Symbol) self.proof().head();
    underWay.add(symbol.type());
    try {
      List<Lemma.Branch> branches = attempt.run(DepthLimits.of(depth));
      return branches == null ? null : new Lemma(symbol, self.statement(), branches);
    } finally {
      underWay.remove(underWay.size() - 1);
    }
  }

  private List<Attempt> inductions(Law self) {
    return new InductionVariables(theory, self.statement())
        .inOrder().stream()
            .limit(VARIABLES_TRIED)
            .map(variable -> new Attempt(this, self, variable))
            .toList();
  }

  void noteStuck(Sequent sequent, List<GoalVariant> variants) {
    if (stuckGoals.size() < STUCK_GOALS_KEPT) {
      variants.forEach(variant -> stuckGoals.add(variant.goal()));
      stuckGoals.addAll(sequent.propositions());
    }
  }

  @Nullable Form byLemma(List<Conjecture> candidates, int depth) {
    Set<Form> tried = new HashSet<>();
    for (Conjecture conjecture : candidates) {
      if (conjecture.size() > LARGEST_CONJECTURE || tried.size() == CONJECTURES_TRIED) {
        break;
      }
      Lemmas.Closure closure =
          theory.lemmas().close(conjecture.propositions(), conjecture.conclusion());
      if (!underWay.contains(closure.type()) && tried.add(closure.type())) {
        Lemma lemma =
            prove(closure, Math.max(0, depth - (tried.size() > FAVOURED_CONJECTURES ? 2 : 1)));
        if (lemma != null) {
          return conjecture.use(Form.of(lemma.symbol()), closure.variables());
        }
      }
    }
    return null;
  }

  List<Rule> rules() {
    return rules;
  }
}
