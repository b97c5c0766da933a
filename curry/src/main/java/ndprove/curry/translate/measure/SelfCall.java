package ndprove.curry.translate.measure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Tag;
import ndprove.curry.translate.rewrite.Clause;

/**
 * A call of an operation in one of its own clauses. Nothing is known of the parameters of a λ
 * around it, or of what the recursion itself gives, so their variables stay unconstrained.
 *
 * @param arguments each has one value
 * @param path what the cases and bindings around it say, outermost first
 */
public record SelfCall(Clause clause, List<FlatTerm> arguments, List<Premise> path) {
  static List<SelfCall> of(
      FlatOperation operation, List<Clause> clauses, Predicate<FlatTerm> isPure) {
    List<SelfCall> calls = new ArrayList<>();
    for (Clause clause : clauses) {
      new Walk(operation, clause, isPure, calls).visit(clause.body(), List.of());
    }
    return calls;
  }

  /** The path without the variables on which neither it nor the terms depend. */
  static List<Premise> relevant(List<Premise> path, List<FlatTerm> terms) {
    Set<Variable> used = new HashSet<>();
    terms.forEach(term -> used.addAll(FlatTerms.freeVariables(term)));
    Deque<Premise> kept = new ArrayDeque<>();
    for (int index = path.size() - 1; index >= 0; index--) {
      Premise premise = path.get(index);
      if (!(premise.value() instanceof Variable variable) || used.contains(variable)) {
        used.addAll(FlatTerms.freeVariables(premise.subject()));
        kept.addFirst(premise);
      }
    }
    return List.copyOf(kept);
  }

  private record Walk(
      FlatOperation operation, Clause clause, Predicate<FlatTerm> isPure, List<SelfCall> calls) {

    void visit(FlatTerm term, List<Premise> path) {
      if (!recurs(term)) {
        return;
      } else if (term instanceof Let let && !recurs(let.value())) {
        if (isPure.test(let.value())) {
          visit(FlatTerms.substitute(let.body(), Map.of(let.variable(), let.value())), path);
        } else {
          visit(let.body(), Lists.joined(path, List.of(new Premise(let.value(), let.variable()))));
        }
        return;
      } else if (term instanceof Case split && !recurs(split.scrutinee())) {
        for (Branch branch : split.branches()) {
          visit(branch.body(), Lists.joined(path, premises(split, branch)));
        }
        return;
      } else if (term instanceof Call call && call.operation().equals(operation)) {
        List<Premise> longer = new ArrayList<>(path);
        List<FlatTerm> arguments = Lists.map(call.arguments(), each -> valueOf(each, longer));
        calls.add(new SelfCall(clause, arguments, relevant(longer, arguments)));
      }
      FlatTerms.children(term).forEach(part -> visit(part, path));
    }

    private boolean recurs(FlatTerm term) {
      return FlatTerms.callees(term).contains(operation);
    }

    /** The term if it has one value, and otherwise a variable, which may need a premise. */
    private FlatTerm valueOf(FlatTerm term, List<Premise> path) {
      Variable value = new Variable("v", term.type());
      if (recurs(term)) {
        return value;
      } else if (isPure.test(term)) {
        return term;
      }
      path.add(new Premise(term, value));
      return value;
    }

    private List<Premise> premises(Case split, Branch branch) {
      FlatTerm subject = split.scrutinee();
      if (split.isConditional()) {
        return List.of(Premise.holds(branch.tag().equals(Tag.TRUE) ? subject : denial(subject)));
      }
      List<Premise> premises = new ArrayList<>();
      FlatTerm value = valueOf(subject, premises);
      premises.add(
          new Premise(
              value, new Construct(branch.tag(), List.copyOf(branch.fields()), subject.type())));
      return premises;
    }

    private static FlatTerm denial(FlatTerm test) {
      return test instanceof Case inner && inner.equals(MeasureTerms.not(inner.scrutinee()))
          ? inner.scrutinee()
          : MeasureTerms.not(test);
    }
  }
}
