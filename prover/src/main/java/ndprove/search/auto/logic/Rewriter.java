package ndprove.search.auto.logic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import org.jspecify.annotations.Nullable;

/** Rewrites with the laws of a theory and with facts, whose equations go from left to right. */
public final class Rewriter {

  /** Ends the rewriting of one proposition, since facts need not terminate together. */
  private static final int MOST_STEPS = 40;

  /** In nodes. A proposition that has grown beyond it is rewritten no further. */
  private static final int LARGEST_RESULT = 400;

  /** How deeply the proof of a law's premise may use laws with premises. */
  private static final int PREMISE_DEPTH = 2;

  private final Theory theory;
  private final List<Fact> facts;
  private final int depth;
  private final Map<Form, Fact> equations;
  private final Laws assumed;
  private final Set<Form> irreducible = new HashSet<>();
  private @Nullable Rewriter forPremises;

  public Rewriter(Theory theory, List<Fact> facts) {
    this.theory = theory;
    this.facts = facts;
    this.depth = PREMISE_DEPTH;
    this.equations = new HashMap<>();
    this.assumed = new Laws(theory.logic(), theory.ordering());
    theory.spend(Budget.BUILD + facts.size());
    for (Fact fact : facts) {
      Form proposition = fact.proposition();
      if (proposition.isFunctionType()) {
        assumed.add(theory.law(fact));
      } else if (theory.isEquation(proposition) && !proposition.isUnnamed()) {
        equations.putIfAbsent(Logic.left(proposition), fact);
      }
    }
  }

  private Rewriter(Rewriter outer) {
    this.theory = outer.theory;
    this.facts = outer.facts;
    this.depth = outer.depth - 1;
    this.equations = outer.equations;
    this.assumed = outer.assumed;
  }

  public Chain rewrite(Form proposition) {
    Chain chain = Chain.of(theory.normalise(proposition));
    for (int step = 0; step < MOST_STEPS; step++) {
      Form current = chain.result();
      if (current.isUnnamed() || current.size() > LARGEST_RESULT || isTrivial(current)) {
        break;
      }
      Fact equation = findEquation(current);
      if (equation == null) {
        break;
      }
      theory.spend(Budget.REWRITE * current.size());
      chain = chain.rewrite(equation, theory.normaliser());
    }
    return chain;
  }

  private boolean isTrivial(Form proposition) {
    return theory.isEquation(proposition)
        && Logic.left(proposition).equals(Logic.right(proposition));
  }

  /** A proof that takes nothing but rewriting and one fact, or null. */
  public @Nullable Form prove(Form proposition) {
    Form direct = evident(theory.normalise(proposition));
    if (direct != null) {
      return direct;
    }
    Chain chain = rewrite(proposition);
    Form proof = evident(chain.result());
    return proof == null ? null : chain.backward(proof);
  }

  /** A proof by reflexivity or by one of the facts as it stands, or null. */
  public @Nullable Form evident(Form proposition) {
    if (isTrivial(proposition)) {
      return Inference.REFLEXIVITY;
    }
    for (Fact fact : facts) {
      if (fact.proposition().equals(proposition)) {
        return fact.proof();
      }
    }
    return null;
  }

  /** The fact that gives the value a constructor, or null. */
  @Nullable Fact stated(Form value) {
    Fact fact = equations.get(value);
    return fact != null && Logic.right(fact.proposition()).isConstructed() ? fact : null;
  }

  /** An equation that gives the value a constructor, if rewriting finds one. */
  @Nullable Fact valueOf(Form value) {
    Form type = depth == 0 ? null : theory.typeOf(value);
    Form question =
        type == null ? null : theory.logic().equation(value, new Local("_", type).form());
    Form answer = question == null ? null : Logic.left(premises().rewrite(question).result());
    if (question == null || answer == null || !answer.isConstructed()) {
      return null;
    }
    Form equation = Logic.withSides(question, value, answer);
    Form proof = premises().prove(equation);
    return proof == null ? null : Fact.stated(equation, proof);
  }

  // Facts go first and from the outside, since a law that fired within their left sides hides them.
  private @Nullable Fact findEquation(Form form) {
    if (form.size() == 0 || irreducible.contains(form)) {
      return null;
    }
    theory.spend(1);
    Fact found = equations.get(form);
    for (int at = 0; at < form.count() && found == null; at++) {
      found = form.isOpen(at) ? findEquation(form.argument(at)) : null;
    }
    if (found == null && form.isClosed() && !form.isConstructed()) {
      found = byLaw(form, assumed);
      found = found == null ? byLaw(form, theory.laws()) : found;
      found =
          found == null && form.isCall() && !equations.isEmpty()
              ? WithUnfolding.of(form, this, theory)
              : found;
    }
    if (found == null) {
      irreducible.add(form);
    }
    return found;
  }

  private @Nullable Fact byLaw(Form form, Laws laws) {
    for (Laws.Direction direction : laws.directionsFrom(form.head())) {
      Law law = direction.law();
      if (depth == 0 && !law.statement().premises().isEmpty()) {
        break;
      }
      theory.spend(Budget.MATCH);
      Match match = law.newMatch();
      Fact instance = match.unify(direction.from(), form) ? premises().complete(law, match) : null;
      if (instance != null) {
        Fact equation = direction.isReversed() ? instance.reversed() : instance;
        Form result = Logic.right(equation.proposition());
        theory.spend(Budget.REWRITE * result.size());
        if (Logic.left(equation.proposition()).equals(form)
            && !result.contains(form)
            && (!direction.isOrdered() || theory.ordering().isGreater(form, result))) {
          return equation;
        }
      }
    }
    return null;
  }

  private Rewriter premises() {
    if (forPremises == null) {
      forPremises = depth == 0 ? this : new Rewriter(this);
    }
    return forPremises;
  }

  /** The instance of a law once its premises are proved. Facts supply the values that it lacks. */
  public @Nullable Fact complete(Law law, Match match) {
    Local open = null;
    for (Local premise : law.statement().premises()) {
      if (match.valueOf(premise) != null) {
        continue;
      }
      if (match.covers(premise.type())) {
        Form proof = prove(match.instantiate(premise.type()));
        if (proof == null) {
          return null;
        }
        match.bind(premise, proof);
      } else if (open == null) {
        open = premise;
      }
    }
    return open == null ? law.instance(match, theory.normaliser()) : byFacts(law, match, open);
  }

  private @Nullable Fact byFacts(Law law, Match match, Local premise) {
    for (Fact fact : facts) {
      theory.spend(Budget.MATCH_FACT);
      Match extended = match.extended(premise.type(), fact.proposition());
      Fact instance = extended == null ? null : complete(law, extended.bind(premise, fact.proof()));
      if (instance != null) {
        return instance;
      }
    }
    return null;
  }
}
