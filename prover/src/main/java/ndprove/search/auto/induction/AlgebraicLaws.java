package ndprove.search.auto.induction;

import java.math.BigInteger;
import java.util.List;
import ndprove.search.auto.conjecture.Operations;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Numbers;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.TermBank;

/** Proves the simplest laws of the binary operations in a statement, before any goal needs them. */
final class AlgebraicLaws {
  private final Prover prover;
  private final Theory theory;

  private AlgebraicLaws(Prover prover) {
    this.prover = prover;
    this.theory = prover.theory();
  }

  static void proveFor(Prover prover, Statement statement) {
    AlgebraicLaws laws = new AlgebraicLaws(prover);
    for (TermBank.Operation operation :
        Operations.beneath(prover.theory(), statement.propositions())) {
      if (operation.head().isCall() && operation.operands().size() == 2) {
        Form first = new Local("_", operation.operands().get(0)).form();
        Form second = new Local("_", operation.operands().get(1)).form();
        laws.proveIdentification(operation, first, second);
        laws.proveUnits(operation, first, second);
        laws.proveSuccessor(operation, first, second);
      }
    }
  }

  // A test that holds of equal values only, as == does, or does so both ways round, as ≤ does.
  private void proveIdentification(TermBank.Operation test, Form first, Form second) {
    if (!test.operands().get(0).equals(test.operands().get(1))
        || !Logic.isPlainData(test.result())
        || theory.logic().isOpaque(test.result())
        || theory.logic().isRecursive((Symbol) test.result().head())) {
      return;
    }
    for (Form answer : theory.logic().constantsOf(test.result())) {
      Form same = theory.logic().equation(first, second);
      Form forwards = theory.logic().equation(test.head().apply(first, second), answer);
      Form backwards = theory.logic().equation(test.head().apply(second, first), answer);
      if (same != null
          && forwards != null
          && backwards != null
          && !prove(List.of(forwards), same)) {
        prove(List.of(forwards, backwards), same);
      }
    }
  }

  // A constant in the place that the recursion is not on, as in n + 0 ≡ n and 0 ∸ n ≡ 0.
  private void proveUnits(TermBank.Operation operation, Form first, Form second) {
    for (int side = 0; side < 2; side++) {
      Form variable = side == 0 ? second : first;
      for (Form constant : theory.logic().constantsOf(operation.operands().get(side))) {
        Form call =
            side == 0
                ? operation.head().apply(constant, second)
                : operation.head().apply(first, constant);
        if (!new Rewriter(theory, List.of()).rewrite(call).result().equals(call)) {
          continue;
        }
        for (Form value : Forms.plus(theory.logic().constantsOf(operation.result()), variable)) {
          Form equation = theory.logic().equation(call, value);
          if (equation != null && operation.result().equals(theory.typeOf(value))) {
            prove(List.of(), equation);
          }
        }
      }
    }
  }

  // As in m + suc n ≡ suc (m + n), which lets a function go on that waits for the sum.
  private void proveSuccessor(TermBank.Operation operation, Form first, Form second) {
    Form type = operation.result();
    if (type.head() instanceof Symbol data
        && Numbers.isNaturals(data)
        && operation.operands().equals(List.of(type, type))) {
      Head successor = Signature.numeral(data, BigInteger.ONE).head();
      Form call = operation.head().apply(first, Form.of(successor, second));
      Form equation =
          theory.logic().equation(call, Form.of(successor, operation.head().apply(first, second)));
      if (equation != null && new Rewriter(theory, List.of()).prove(equation) == null) {
        prove(List.of(), equation);
      }
    }
  }

  private boolean prove(List<Form> premises, Form conclusion) {
    return prover.tester().isLikely(premises, conclusion)
        && prover.aside(theory.lemmas().close(premises, conclusion)) != null;
  }
}
