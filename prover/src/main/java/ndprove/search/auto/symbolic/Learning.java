package ndprove.search.auto.symbolic;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import ndprove.search.auto.linear.LinearLemmas;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Saturation;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;

/** Adds facts to what is known, with the specifications of the calls in them. */
record Learning(
    Formulas formulas,
    Conjunctions conjunctions,
    LinearLemmas solver,
    Summaries summaries,
    Conditions conditions) {
  Knowledge assume(Knowledge known, List<Fact> facts) {
    Knowledge current = known;
    for (Fact fact : facts) {
      current = assume(current, fact);
    }
    return current;
  }

  Knowledge assume(Knowledge known, Fact given) {
    Theory theory = formulas.theory();
    Form claim = theory.normalise(given.proposition());
    if (known.contradiction() != null) {
      return known;
    } else if (conjunctions.isConjunction(claim)) {
      return assume(known, conjunctions.parts(new Fact(claim, given.proof())));
    } else if (claim.isFunctionType()) {
      return withClause(known, new Fact(claim, given.proof()));
    }
    Fact fact = known.simplify(claim, theory).forward(given.proof());
    Form simple = fact.proposition();
    if (theory.logic().isAbsurd(simple)) {
      return known.refutedBy(Inference.absurd(fact.proof()));
    } else if (theory.logic().isMembership(simple)) {
      return known.withFacts(Forms.plus(known.facts(), fact));
    } else if (!theory.isEquation(simple) || Logic.left(simple).equals(Logic.right(simple))) {
      return known;
    } else if (solver.isComparison(simple)) {
      return known.withFacts(Forms.plus(known.facts(), fact));
    }
    return equate(known, fact);
  }

  /** With the facts, of which one that equates a variable to a term replaces it by that term. */
  Knowledge substituting(Knowledge known, List<Fact> facts) {
    Theory theory = formulas.theory();
    Knowledge current = known;
    for (Fact given : facts) {
      Fact fact = current.simplify(given.proposition(), theory).forward(given.proof());
      Form claim = fact.proposition();
      boolean defines =
          theory.isEquation(claim)
              && Logic.left(claim).local() != null
              && !Logic.right(claim).contains(Logic.left(claim));
      current = defines ? withCase(current, fact) : assume(current, fact);
    }
    return current;
  }

  private Knowledge equate(Knowledge known, Fact fact) {
    Form left = Logic.left(fact.proposition());
    Form right = Logic.right(fact.proposition());
    if (left.isConstructed() && right.isConstructed()) {
      return assume(known, Saturation.fieldsOf(fact, formulas.theory().logic()));
    } else if (right.local() != null && !left.contains(right)) {
      return withCase(known, fact.reversed());
    } else if (left.isConstructed()) {
      return right.local() == null ? equate(known, fact.reversed()) : known;
    } else if ((left.local() != null || right.isConstructed())
        && !right.contains(left)
        && conditions.within(left) == null) {
      return withCase(known, fact);
    }
    return known.withFacts(Forms.plus(known.facts(), fact));
  }

  private Knowledge withClause(Knowledge known, Fact clause) {
    Knowledge current = known.withClause(clause);
    for (Fact each : known.cases()) {
      current = fire(current, clause, each);
    }
    return current;
  }

  private Knowledge fire(Knowledge known, Fact clause, Fact equation) {
    Law law = formulas.theory().law(clause);
    Fact instance =
        law.statement().premises().size() == 1
            ? law.from(equation, formulas.theory().normaliser())
            : null;
    return instance == null ? known : assume(known, instance);
  }

  /** Goes on with an equation whose left side is replaced everywhere. */
  Knowledge withCase(Knowledge known, Fact equation) {
    Form subject = Logic.left(equation.proposition());
    Knowledge before = specify(known, List.of(subject));
    Map<Boolean, List<Fact>> isTouched =
        before.facts().stream().collect(Collectors.partitioningBy(each -> depends(each, subject)));
    List<Fact> kept = Objects.requireNonNull(isTouched.get(false));
    Knowledge current =
        before
            .withCase(equation)
            .withFacts(
                solver.isComparison(equation.proposition()) ? Forms.plus(kept, equation) : kept);
    // The new case goes first, since an older one would make its own fact trivial.
    for (Fact fact : Objects.requireNonNull(isTouched.get(true))) {
      Chain chain = Chain.of(fact.proposition()).rewrite(equation, formulas.theory().normaliser());
      current = assume(current, chain.forward(fact.proof()));
    }
    for (Fact clause : before.clauses()) {
      current = fire(current, clause, equation);
    }
    return current;
  }

  private boolean depends(Fact fact, Form subject) {
    return fact.proposition().contains(subject)
        || Forms.parts(fact.proposition()).stream()
            .anyMatch(part -> Knowledge.isStuckInWith(part, formulas.theory()));
  }

  /** With what the specifications say of the calls in the terms and in the facts. */
  Knowledge specify(Knowledge known, List<Form> terms) {
    Knowledge current = known;
    for (int count = -1; count < current.specified().size(); ) {
      count = current.specified().size();
      List<Form> parts = Forms.parts(terms);
      parts.addAll(Forms.parts(Fact.propositions(current.facts())));
      formulas.theory().spend(parts.size());
      for (Form part : parts) {
        Fact instance = current.specified().contains(part) ? null : summaries.ofValue(part);
        current = instance == null ? current : assume(current.specifying(part), instance);
      }
    }
    return current;
  }
}
