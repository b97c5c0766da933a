package ndprove.curry.translate.measure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Tag;
import ndprove.curry.translate.rewrite.Clause;
import ndprove.curry.translate.rewrite.Simplifier;
import org.jspecify.annotations.Nullable;

/**
 * A call of an operation in one of its own clauses.
 *
 * @param path the cases and bindings around it, outermost first, apart from those that recur
 */
record SelfCall(Clause clause, List<FlatTerm> arguments, List<Frame> path) {
  /** A case or a binding, with the place among its children that leads to the call. */
  record Frame(FlatTerm term, int place) {
    /** The truth of the test if evaluation comes this way, and otherwise {@code True}. */
    FlatTerm around(FlatTerm test) {
      List<FlatTerm> parts = new ArrayList<>(FlatTerms.children(term));
      for (int index = 1; index < parts.size(); index++) {
        parts.set(index, index == place ? test : FlatTerm.TRUE);
      }
      return FlatTerms.withChildren(term, parts);
    }

    /** What holds on this way through a conditional; null for anything else. */
    @Nullable FlatTerm condition() {
      if (!(term instanceof Case split && split.isConditional())) {
        return null;
      }
      FlatTerm test = split.scrutinee();
      if (place == 1 + Tag.TRUE.index()) {
        return test;
      }
      return test instanceof Case inner && inner.equals(MeasureTerms.not(inner.scrutinee()))
          ? inner.scrutinee()
          : MeasureTerms.not(test);
    }
  }

  static List<SelfCall> of(FlatOperation operation, List<Clause> clauses) {
    List<SelfCall> calls = new ArrayList<>();
    clauses.forEach(clause -> collect(operation, clause, clause.body(), List.of(), calls));
    return calls;
  }

  static boolean recurs(FlatTerm term, FlatOperation operation) {
    return FlatTerms.callees(term).contains(operation);
  }

  private static void collect(
      FlatOperation operation,
      Clause clause,
      FlatTerm term,
      List<Frame> path,
      List<SelfCall> calls) {
    if (term instanceof Call call && call.operation().equals(operation)) {
      calls.add(new SelfCall(clause, call.arguments(), path));
    }
    List<FlatTerm> parts = FlatTerms.children(term);
    // Nothing is known of what the recursion itself gives, so its variables stay unconstrained.
    boolean informs =
        (term instanceof Case || term instanceof Let) && !recurs(parts.get(0), operation);
    for (int place = 0; place < parts.size(); place++) {
      List<Frame> inner =
          informs && place > 0 ? Lists.joined(path, List.of(new Frame(term, place))) : path;
      collect(operation, clause, parts.get(place), inner, calls);
    }
  }

  /** That the test is true wherever the path is taken. Its leading conditionals become premises. */
  static Claim guarantee(List<Frame> path, FlatTerm test) {
    int premises = 0;
    while (premises < path.size() && path.get(premises).condition() != null) {
      premises++;
    }
    FlatTerm guarded = test;
    for (int index = path.size() - 1; index >= premises; index--) {
      guarded = path.get(index).around(guarded);
    }
    Claim claim = new Claim.Observe(Claim.Observation.ALWAYS, Simplifier.simplify(guarded));
    for (int index = premises - 1; index >= 0; index--) {
      claim = new Claim.Implies(requireNonNull(path.get(index).condition()), claim);
    }
    return claim;
  }
}
