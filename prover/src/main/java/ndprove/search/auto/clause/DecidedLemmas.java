package ndprove.search.auto.clause;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.search.auto.control.Alternatives;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.Quotation;
import org.jspecify.annotations.Nullable;

/**
 * Proves a linear lemma about natural numbers with the prelude's decision procedure, in a line
 * where the search's certificate takes many.
 */
final class DecidedLemmas {
  private static final String MODULE = "linear.decision";

  /** Where the steps of a certificate come from. */
  private static final String CERTIFICATES = "linear.sums";

  /** The procedure runs in every later check of the file, so it must be quick there. */
  private static final int MOST_STEPS = 100_000;

  private record Operator(String module, String name, String reflection) {}

  private static final List<Operator> AMOUNTS =
      List.of(
          new Operator("nat", "suc", "suc′"),
          new Operator("nat", "_+_", "_+′_"),
          new Operator("nat", "_∸_", "_∸′_"));

  private static final List<Operator> COMPARISONS =
      List.of(
          new Operator("nat", "_<_", "_<′_"),
          new Operator("nat", "_≤_", "_≤′_"),
          new Operator("nat", "_=ℕ_", "_=′_"));

  private static final List<Operator> CONNECTIVES =
      List.of(
          new Operator("bool", "tt", "tt′"),
          new Operator("bool", "ff", "ff′"),
          new Operator("bool", "~_", "~′_"),
          new Operator("bool", "_&&_", "_&&′_"),
          new Operator("bool", "_||_", "_||′_"));

  private final Theory theory;
  private final ImportableNames importable;

  /** The numbers that the claim does not look into, with the variables that stand for them. */
  private final Map<Form, Local> atoms = new LinkedHashMap<>();

  private DecidedLemmas(Theory theory, ImportableNames importable) {
    this.theory = theory;
    this.importable = importable;
  }

  static boolean hasCertificate(Form proof) {
    return Forms.symbols(proof).stream()
        .anyMatch(
            each ->
                each.constant() != null
                    && Origin.of(each.declared()).module().equals(CERTIFICATES));
  }

  /** A proof over the statement's parameters, or null. */
  static @Nullable Form prove(Statement statement, Theory theory, ImportableNames importable) {
    importable.add(MODULE);
    return importable.find(MODULE, "decide") == null
        ? null
        : new DecidedLemmas(theory, importable).prove(statement);
  }

  private @Nullable Form prove(Statement statement) {
    statement.variables().stream()
        .filter(each -> is(each.type(), "nat", "ℕ"))
        .forEach(each -> amount(each.form()));
    List<Form> claims = new ArrayList<>();
    List<Form> proofs = new ArrayList<>();
    for (Local premise : statement.premises()) {
      Form claim = claim(theory.normalise(premise.type()));
      if (claim != null) {
        claims.add(claim);
        proofs.add(premise.form());
      }
    }
    Form whole = claim(theory.normalise(statement.conclusion()));
    if (whole == null || atoms.isEmpty()) {
      return null;
    }
    for (int at = claims.size() - 1; at >= 0; at--) {
      whole = call("_⇒_", claims.get(at), whole);
    }
    Symbol naturals =
        theory.signature().symbol(Objects.requireNonNull(importable.find("nat", "ℕ")));
    Form count = Signature.numeral(naturals, BigInteger.valueOf(atoms.size()));
    Form function = Binders.lambdas(List.copyOf(atoms.values()), whole);
    Constant answer = Quotation.constructorOf(call("is-decided", count, function), MOST_STEPS);
    return answer == null || answer != importable.find("bool", "tt")
        ? null
        : call("decide", count, function, Inference.REFLEXIVITY)
            .apply(List.copyOf(atoms.keySet()))
            .apply(proofs);
  }

  private @Nullable Form claim(Form proposition) {
    if (is(proposition, "empty", "⊥")) {
      return call("⊥′");
    } else if (!theory.isEquation(proposition) || !is(proposition, "eq", "_≡_")) {
      return null;
    }
    Form left = Logic.left(proposition);
    Form right = Logic.right(proposition);
    if (is(proposition.fromEnd(2), "nat", "ℕ")) {
      return call("_≡′_", amount(left), amount(right));
    }
    return is(right, "bool", "tt") || is(right, "bool", "ff")
        ? call("_is_", test(left), right)
        : null;
  }

  private Form test(Form form) {
    Form comparison = reflected(form, COMPARISONS, this::amount);
    Form known = comparison == null ? reflected(form, CONNECTIVES, this::test) : comparison;
    return known == null ? call("other′", form) : known;
  }

  private Form amount(Form form) {
    if (Numbers.of(form) != null) {
      return call("num′", form);
    } else if (is(form, "nat", "_*_") && Numbers.of(form.argument(1)) != null) {
      return call("_*′_", amount(form.argument(0)), form.argument(1));
    }
    Form known = reflected(form, AMOUNTS, this::amount);
    Local variable = form.local();
    return known != null
        ? known
        : atoms
            .computeIfAbsent(
                form, atom -> new Local(variable == null ? "n" : variable.name(), call("Amount")))
            .form();
  }

  private @Nullable Form reflected(
      Form form, List<Operator> operators, UnaryOperator<Form> operand) {
    return Alternatives.first(
        operators,
        each ->
            is(form, each.module(), each.name())
                ? call(each.reflection()).apply(form.arguments().stream().map(operand).toList())
                : null);
  }

  private boolean is(Form form, String module, String name) {
    Constant constant = importable.find(module, name);
    return constant != null
        && form.head() instanceof Symbol symbol
        && symbol.constant() == constant;
  }

  private Form call(String name, Form... arguments) {
    Constant constant = Objects.requireNonNull(importable.find(MODULE, name));
    return Form.of(theory.signature().symbol(constant), arguments);
  }
}
