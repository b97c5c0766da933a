package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.Tester;
import org.jspecify.annotations.Nullable;

/** Proves closed statements, each as a lemma, and remembers what it has tried. */
public final class Prover {
  private static final int VARIABLES_TRIED = 3;
  private static final int CONJECTURES_TRIED = 4;
  private static final int LARGEST_CONJECTURE = 45;
  private static final int STUCK_GOALS_KEPT = 400;

  private final Theory theory;
  private final Tester tester;
  private final List<Rule> rules;
  private final Conjectures conjectures;
  private final List<Form> underWay = new ArrayList<>();
  private final Map<Form, Integer> failedWith = new HashMap<>();
  private final Set<Form> stuckGoals = new LinkedHashSet<>();
  private @Nullable Law watched;
  private @Nullable Sequent stuck;
  private boolean isStuckInInduction;

  public Prover(Theory theory, List<Rule> rules) {
    this.theory = theory;
    this.tester = new Tester(theory);
    this.rules = rules;
    this.conjectures = new Conjectures(theory, tester);
  }

  Theory theory() {
    return theory;
  }

  Tester tester() {
    return tester;
  }

  /** The first case of the main statement that needed a lemma and has not got one. */
  public @Nullable Sequent stuck() {
    return stuck;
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
  @Nullable Lemma proveMain(Form type, int depth) {
    Law self = new Law(theory.statement(type), Form.of(theory.signature().lemma(type)));
    watched = self;
    isStuckInInduction = false;
    Lemma lemma = attempt(self, depth);
    Form proof = lemma != null || depth == 0 ? null : tracked(self, null, depth);
    return proof == null ? lemma : record(self, proof);
  }

  /** Proves a lemma whose own lemmas nest at most {@code depth} deep, and makes it a law. */
  @Nullable Lemma prove(Form type, int depth) {
    Lemma known = theory.lemmas().stating(type);
    if (known != null || underWay.contains(type) || failedWith.getOrDefault(type, -1) >= depth) {
      return known;
    }
    Law self = new Law(theory.statement(type), Form.of(theory.signature().lemma(type)));
    Lemma lemma = depth > 0 && !failedWith.containsKey(type) ? attempt(self, 0) : null;
    lemma = lemma == null ? attempt(self, depth) : lemma;
    if (lemma == null) {
      failedWith.put(type, depth);
    } else {
      theory.laws().add(lemma.law());
    }
    return lemma;
  }

  /**
   * Proves the statement after the rules' reductions, with a search of its own for each goal that
   * is left. Induction goes better on those, since their hypotheses are what a proof meets.
   */
  @Nullable Lemma proveReduced(Form type, Function<Form, @Nullable Lemma> search) {
    Law self = new Law(theory.statement(type), Form.of(theory.signature().lemma(type)));
    Attempt attempt = new Attempt(this, self, null);
    if (!attempt.isReducible()) {
      return search.apply(type);
    }
    Form proof =
        attempt.reduce(
            sequent -> {
              Variant goal = new Variant(sequent.goal(), same -> same);
              Conjecture rest = Conjecture.of(conjectures.useful(sequent.facts()), goal);
              Lemmas.Closure closure = theory.lemmas().close(rest.propositions(), goal.goal());
              Lemma lemma = theory.lemmas().stating(closure.type());
              lemma = lemma == null ? search.apply(closure.type()) : lemma;
              if (lemma == null) {
                return null;
              }
              theory.laws().add(lemma.law());
              return rest.use(Form.of(lemma.symbol()), closure.variables());
            });
    return proof == null ? null : record(self, proof);
  }

  private @Nullable Lemma attempt(Law self, int depth) {
    Form proof = tracked(self, null, 0);
    List<Local> variables = inductionVariables(self.statement());
    for (int index = 0; proof == null && index < variables.size(); index++) {
      proof = tracked(self, variables.get(index), depth);
    }
    if (proof == null && variables.isEmpty() && depth > 0) {
      proof = tracked(self, null, depth);
    }
    return proof == null ? null : record(self, proof);
  }

  private Lemma record(Law self, Form proof) {
    Lemma lemma = new Lemma((Symbol) self.proof().head(), self.statement(), proof);
    theory.lemmas().add(lemma);
    return lemma;
  }

  private @Nullable Form tracked(Law self, @Nullable Local variable, int depth) {
    underWay.add(((Symbol) self.proof().head()).type());
    try {
      return new Attempt(this, self, variable).run(Allowance.of(depth));
    } finally {
      underWay.remove(underWay.size() - 1);
    }
  }

  // The variables that the functions recurse on, those of the conclusion first.
  private List<Local> inductionVariables(Statement statement) {
    List<Form> premises = statement.premises().stream().map(Local::type).toList();
    Set<Local> found =
        new LinkedHashSet<>(new Obstacles(theory, List.of(statement.conclusion())).variables());
    found.addAll(new Obstacles(theory, premises).variables());
    if (found.isEmpty()) {
      found.addAll(statement.variables());
    }
    return found.stream()
        .filter(variable -> statement.variables().contains(variable))
        .filter(variable -> Logic.isPlainData(variable.type()))
        .filter(variable -> theory.logic().isRecursive((Symbol) variable.type().head()))
        .limit(VARIABLES_TRIED)
        .toList();
  }

  void noteStuck(Law self, boolean isInduction, Sequent sequent, List<Variant> variants) {
    if (self == watched && !isStuckInInduction && (isInduction || stuck == null)) {
      stuck = sequent;
      isStuckInInduction = isInduction;
    }
    if (stuckGoals.size() < STUCK_GOALS_KEPT) {
      variants.forEach(variant -> stuckGoals.add(variant.goal()));
      stuckGoals.addAll(sequent.propositions());
    }
  }

  @Nullable Form byLemma(
      Sequent sequent, List<Fact> hypotheses, List<Variant> variants, int depth) {
    if (depth == 0) {
      return null;
    }
    Set<Form> tried = new HashSet<>();
    for (Conjecture conjecture : conjectures.of(sequent, hypotheses, variants)) {
      Lemmas.Closure closure =
          theory.lemmas().close(conjecture.propositions(), conjecture.conclusion());
      if (conjecture.size() > LARGEST_CONJECTURE || tried.size() == CONJECTURES_TRIED) {
        break;
      }
      if (!underWay.contains(closure.type()) && tried.add(closure.type())) {
        // Each conjecture after the best two gets less room.
        Lemma lemma = prove(closure.type(), Math.max(0, depth - (tried.size() > 2 ? 2 : 1)));
        if (lemma != null) {
          isStuckInInduction &= sequent != stuck;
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
