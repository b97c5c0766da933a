package ndprove.curry.translate.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Type;
import ndprove.curry.translate.measure.Measure.Descent;
import ndprove.curry.translate.measure.MeasureTerms.Decrease;
import ndprove.curry.translate.measure.Reasoning.Assumed;
import ndprove.curry.translate.measure.Reasoning.Guaranteed;
import ndprove.curry.translate.measure.Reasoning.Inferred;
import ndprove.curry.translate.measure.Reasoning.Law;

/** Derives that a size goes down at each call from lemmas that the search is likely to prove. */
final class Descents {
  private record Goal(List<Premise> path, FlatTerm test) {}

  /** One lemma can serve several calls only if each of them has all of its variables in scope. */
  private record Scope(List<Premise> path, Set<Variable> unconstrained) {
    static Scope of(SelfCall call, Decrease decrease) {
      List<Premise> path = Descents.path(call, decrease);
      Set<Variable> unconstrained = new HashSet<>();
      decrease.tests().forEach(test -> unconstrained.addAll(FlatTerms.freeVariables(test)));
      call.clause().variables().forEach(unconstrained::remove);
      path.forEach(
          premise -> FlatTerms.freeVariables(premise.value()).forEach(unconstrained::remove));
      return new Scope(path, unconstrained);
    }
  }

  private final MeasureTerms terms;
  private final Predicate<FlatTerm> isPure;
  private final Halving halving;

  Descents(MeasureTerms terms, Predicate<FlatTerm> isPure, Predicate<Guarantee> isPlausible) {
    this.terms = terms;
    this.isPure = isPure;
    this.halving = new Halving(isPlausible);
  }

  List<Descent> of(List<Variable> parameters, FlatTerm size, List<SelfCall> calls) {
    Map<SelfCall, Decrease> decreases = new LinkedHashMap<>();
    Map<Scope, List<FlatTerm>> tests = new LinkedHashMap<>();
    for (SelfCall call : calls) {
      Decrease decrease =
          terms.shrinks(
              Measure.at(parameters, size, call.clause().patterns()),
              Measure.at(parameters, size, call.arguments()));
      decreases.put(call, decrease);
      tests
          .computeIfAbsent(Scope.of(call, decrease), key -> new ArrayList<>())
          .addAll(decrease.tests());
    }
    Map<Goal, Reasoning> reasons = new HashMap<>();
    tests.forEach((scope, own) -> show(scope.path(), own, size.type().equals(Type.NAT), reasons));
    List<Descent> descents = new ArrayList<>();
    decreases.forEach(
        (call, decrease) -> {
          List<Reasoning> facts =
              Lists.map(
                  decrease.tests(),
                  test ->
                      Objects.requireNonNull(reasons.get(new Goal(path(call, decrease), test))));
          descents.add(new Descent(call, decrease.from(facts)));
        });
    return descents;
  }

  private static List<Premise> path(SelfCall call, Decrease decrease) {
    return SelfCall.relevant(call.path(), decrease.tests());
  }

  private void show(
      List<Premise> path, List<FlatTerm> tests, boolean isLength, Map<Goal, Reasoning> reasons) {
    boolean halves = isLength && tests.stream().anyMatch(Halving::divides);
    // The parts of a list that has been split may swap places, so an induction needs them together.
    if (isLength && !halves && splits(path, tests.get(0))) {
      Reasoning all = guaranteed(path, conjunction(tests), false);
      for (int index = 0; index < tests.size() - 1; index++) {
        List<FlatTerm> parts = List.of(tests.get(index), conjunction(Lists.drop(tests, index + 1)));
        reasons.put(new Goal(path, parts.get(0)), new Inferred(Law.FIRST, parts, List.of(all)));
        all = new Inferred(Law.SECOND, parts, List.of(all));
      }
      reasons.put(new Goal(path, tests.get(tests.size() - 1)), all);
    } else {
      tests.forEach(test -> reasons.put(new Goal(path, test), guaranteed(path, test, halves)));
    }
  }

  private static boolean splits(List<Premise> path, FlatTerm test) {
    return !path.stream().allMatch(Premise::isTest)
        || FlatTerms.all(test).stream()
            .anyMatch(
                part ->
                    part instanceof Call
                        && part.type() instanceof Type.Data data
                        && data.name().isTuple());
  }

  private static FlatTerm conjunction(List<FlatTerm> tests) {
    return tests.size() == 1
        ? tests.get(0)
        : FlatTerm.conditional(tests.get(0), conjunction(Lists.drop(tests, 1)), FlatTerm.FALSE);
  }

  /** A case on data stays a case in the lemma, where an induction can get at its subject. */
  private Reasoning guaranteed(List<Premise> path, FlatTerm test, boolean halves) {
    int premises = path.size();
    while (premises > 0 && isPure.test(path.get(premises - 1).subject())) {
      premises--;
    }
    while (premises < path.size() && path.get(premises).isTest()) {
      premises++;
    }
    Guarantee lemma =
        new Guarantee(path.subList(0, premises), Premise.around(Lists.drop(path, premises), test));
    Reasoning reason = halves ? halving.split(lemma) : new Guaranteed(lemma, Map.of());
    for (int index = premises; index < path.size(); index++) {
      Premise taken = path.get(index);
      Variable any = new Variable("z", taken.subject().type());
      FlatTerm rest = Premise.around(Lists.drop(path, index + 1), test);
      Lambda frame = new Lambda(List.of(any), new Premise(any, taken.value()).around(rest));
      reason =
          new Inferred(
              Law.BRANCH,
              List.of(frame, taken.subject(), taken.value()),
              List.of(new Assumed(taken), reason));
    }
    return reason;
  }
}
