package ndprove.search.auto.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Makes each use of the solver a lemma about variables, which a reader can take in at a glance. */
public final class LinearLemmas {
  private final Theory theory;
  private final NumberNames names;
  private final LinearSolver solver;
  private final LinearFacts comparisons;

  public LinearLemmas(Theory theory, NumberNames names) {
    this.theory = theory;
    this.names = names;
    // The search splits conditionals itself, which reads better.
    this.solver = new LinearSolver(theory, names, false);
    this.comparisons = solver.comparisons();
  }

  LinearFacts comparisons() {
    return comparisons;
  }

  /** Whether the proposition is an equation between numbers, or about a test on them. */
  public boolean isComparison(Form claim) {
    return comparisons.isComparison(claim);
  }

  /** A goal that is no comparison is proved only if the facts contradict each other. */
  public @Nullable Form prove(List<Fact> facts, Form goal) {
    Map<Local, Fact> named = new LinkedHashMap<>();
    for (Fact fact : facts) {
      if (comparisons.isComparison(fact.proposition())) {
        named.put(new Local("h", fact.proposition()), fact);
      }
    }
    Form claim = comparisons.isComparison(goal) ? goal : names.use("⊥");
    if (named.isEmpty() && claim != goal) {
      return null;
    }
    Form proof = solver.prove(named.keySet().stream().map(Fact::of).toList(), claim);
    if (proof == null) {
      return null;
    }
    named.keySet().removeIf(name -> !proof.contains(name.form()));
    List<Fact> used = List.copyOf(named.values());
    if (claim == goal && !names.is("ex-falso", proof, 3)) {
      return asLemma(used, goal);
    }
    Form absurd = asLemma(used, names.use("⊥"));
    return absurd == null
        ? null
        : names.use("ex-falso", theory.normaliser().levelOf(goal), goal, absurd);
  }

  /** Whether the solver has a definition for the atom, as it has for a quotient. */
  public boolean knows(Form atom) {
    return comparisons.definition(atom) != null;
  }

  /** The same integer with like terms collected. It is equal, but not by computation. */
  public Form collected(Form integer) {
    Sum sum = comparisons.reader().integer(integer).sum();
    List<Form> terms = new ArrayList<>();
    for (Form atom : sum.atoms().keySet()) {
      BigInteger count = sum.count(atom);
      Form factor = comparisons.reader().monomials().asInteger(atom);
      Form term =
          count.abs().equals(BigInteger.ONE)
              ? factor
              : names.use("_*ℤ_", factor, names.integer(count.abs()));
      terms.add(
          count.signum() < 0 ? terms.size() : 0,
          count.signum() < 0 ? names.use("-ℤ_", term) : term);
    }
    if (terms.isEmpty() || sum.constant().signum() != 0) {
      terms.add(names.integer(sum.constant()));
    }
    return terms.stream().reduce((left, right) -> names.use("_+ℤ_", left, right)).orElseThrow();
  }

  private @Nullable Form asLemma(List<Fact> used, Form goal) {
    List<Form> claims = Forms.plus(Fact.propositions(used), goal);
    Map<Local, Form> values = new HashMap<>();
    List<Form> general = new ArrayList<>(claims);
    List<Form> atoms = new ArrayList<>(atomsOf(claims));
    atoms.sort(Comparator.comparing(atom -> -atom.size()));
    for (Form atom : atoms) {
      if (atom.local() == null && comparisons.definition(atom) == null) {
        Local variable =
            new Local("_", names.use(comparisons.reader().isNatural(atom) ? "ℕ" : "ℤ"));
        general.replaceAll(claim -> Forms.replace(claim, atom, variable.form()));
        values.put(variable, atom);
      }
    }
    Form lemma = lemma(general);
    lemma = lemma == null ? lemma(claims) : Forms.substitute(lemma, values);
    return lemma == null ? null : lemma.apply(used.stream().map(Fact::proof).toList());
  }

  /** The lemma that the last claim follows from the others, at their variables. */
  private @Nullable Form lemma(List<Form> claims) {
    Lemmas.Closure closure =
        theory.lemmas().close(claims.subList(0, claims.size() - 1), claims.get(claims.size() - 1));
    Lemma lemma = theory.lemmas().stating(closure.type());
    if (lemma == null) {
      Statement statement = theory.statement(closure);
      Form proof = solver.prove(statement.hypotheses(theory.logic()), statement.conclusion());
      if (proof == null) {
        return null;
      }
      Symbol symbol = theory.signature().lemma(closure.type());
      lemma = new Lemma(symbol, statement, List.of(Lemma.Branch.of(statement, proof)));
      theory.lemmas().add(lemma);
    }
    return Form.of(lemma.symbol(), Local.forms(closure.variables()));
  }

  /**
   * The atoms of the comparisons among the claims, and those within their differences and so on.
   */
  public Set<Form> atomsOf(List<Form> claims) {
    Set<Form> atoms = new LinkedHashSet<>();
    for (Form claim : claims) {
      if (comparisons.isComparison(claim)) {
        addAtoms(Logic.left(claim), atoms);
        addAtoms(Logic.right(claim), atoms);
      }
    }
    return atoms;
  }

  private void addAtoms(Form term, Set<Form> atoms) {
    Form type =
        term.size() == 0 || (term.isConstructed() && term.count() == 0)
            ? null
            : theory.typeOf(term);
    if (type == null) {
      return;
    } else if (names.is("ℕ", type, 0) || names.is("ℤ", type, 0)) {
      SumReader reader = comparisons.reader();
      Reflection sum = names.is("ℕ", type, 0) ? reader.natural(term) : reader.integer(term);
      for (Form atom : sum.atoms()) {
        if (atoms.add(atom) && comparisons.definition(atom) != null) {
          atom.arguments().forEach(part -> addAtoms(part, atoms));
        }
      }
    } else if (names.is("𝔹", type, 0) && comparisons.isTest(term)) {
      term.arguments().forEach(part -> addAtoms(part, atoms));
    }
  }
}
