package ndprove.curry.translate.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Type;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;
import ndprove.curry.translate.rewrite.Clause;
import ndprove.curry.translate.rewrite.Simplifier;

/** Guesses measures from an operation's parameters and tests, and keeps those that pass a test. */
public final class Measures {
  /** Only to spare the search the wrong guesses, so it may miss. */
  private static final long TEST_STEPS = 40_000;

  private final Program program;
  private final Predicate<FlatTerm> isPure;
  private final MeasureTerms terms;

  /** The test is asked only about terms that do not call the operation in question. */
  public Measures(Program program, Predicate<FlatTerm> isPure) {
    this.isPure = isPure;
    this.program = program;
    this.terms = new MeasureTerms(program);
  }

  /** The simplest come first, and each is tested when it is asked for. None has been proved. */
  public Stream<Measure> plausible(FlatOperation operation, List<Clause> clauses) {
    List<SelfCall> calls = SelfCall.of(operation, clauses);
    return sizes(operation, calls).stream()
        .filter(isPure)
        .map(size -> new Measure(size, conditions(operation, size, calls)))
        .filter(measure -> measure.conditions().stream().allMatch(each -> passes(each, operation)));
  }

  private boolean passes(Property.Stated condition, FlatOperation operation) {
    return condition.claim().operands().stream().noneMatch(each -> SelfCall.recurs(each, operation))
        && condition.parameters().stream().allMatch(each -> program.declares(each.type()))
        && Tester.test(program, condition, TEST_STEPS) instanceof Finding.NoneFound;
  }

  private Set<FlatTerm> sizes(FlatOperation operation, List<SelfCall> calls) {
    Set<FlatTerm> sizes = new LinkedHashSet<>();
    for (Variable parameter : operation.parameters()) {
      if (parameter.type() instanceof Type.Data data && data.name().equals(Name.LIST)) {
        sizes.add(terms.length(parameter));
      } else if (parameter.type().equals(Type.NAT) || parameter.type().equals(Type.INT)) {
        sizes.add(parameter);
      }
    }
    calls.forEach(call -> sizes.addAll(distances(operation, call)));
    for (Variable parameter : operation.parameters()) {
      if (parameter.type().equals(Type.INT)) {
        sizes.add(terms.absolute(parameter));
      }
    }
    List<Variable> numbers =
        operation.parameters().stream().filter(each -> each.type().equals(Type.INT)).toList();
    if (numbers.size() > 1) {
      sizes.add(List.<FlatTerm>copyOf(numbers).stream().reduce(MeasureTerms::plus).orElseThrow());
    }
    return sizes;
  }

  /** How far each comparison of the parameters on the way to the call is from turning. */
  private static List<FlatTerm> distances(FlatOperation operation, SelfCall call) {
    Map<Variable, FlatTerm> parameters = new HashMap<>();
    for (int place = 0; place < operation.parameters().size(); place++) {
      if (call.clause().patterns().get(place) instanceof Variable variable) {
        parameters.put(variable, operation.parameters().get(place));
      }
    }
    List<FlatTerm> distances = new ArrayList<>();
    for (SelfCall.Frame frame : call.path()) {
      FlatTerm condition = frame.condition();
      for (FlatTerm part : condition == null ? List.<FlatTerm>of() : FlatTerms.all(condition)) {
        if (part instanceof Primitive test
            && test.operator() == Operator.LESS_OR_EQUAL
            && parameters.keySet().containsAll(FlatTerms.freeVariables(test))) {
          FlatTerm left = FlatTerms.substitute(test.left(), parameters);
          FlatTerm right = FlatTerms.substitute(test.right(), parameters);
          distances.add(MeasureTerms.plus(left, MeasureTerms.negated(right)));
          distances.add(
              MeasureTerms.plus(
                  MeasureTerms.plus(right, MeasureTerms.negated(left)), Literal.of(1)));
        }
      }
    }
    return distances;
  }

  private List<Property.Stated> conditions(
      FlatOperation operation, FlatTerm size, List<SelfCall> calls) {
    Map<List<SelfCall.Frame>, List<FlatTerm>> tests = new LinkedHashMap<>();
    for (SelfCall call : calls) {
      FlatTerm before = at(operation, size, call.clause().patterns());
      FlatTerm after = at(operation, size, call.arguments());
      tests
          .computeIfAbsent(call.path(), key -> new ArrayList<>())
          .addAll(terms.shrinks(before, after));
    }
    List<Claim> claims = new ArrayList<>();
    tests.forEach((path, own) -> claims.addAll(claims(operation, size, path, own)));
    Map<List<Object>, Claim> distinct = new LinkedHashMap<>();
    claims.forEach(claim -> distinct.putIfAbsent(FlatTerms.skeleton(joined(claim)), claim));
    return distinct.values().stream().map(claim -> stated(claim, operation)).toList();
  }

  /** That the tests hold on the path, in a form that the search is likely to prove. */
  private List<Claim> claims(
      FlatOperation operation, FlatTerm size, List<SelfCall.Frame> path, List<FlatTerm> tests) {
    List<Claim> claims = Lists.map(tests, test -> SelfCall.guarantee(path, test));
    if (size.type().equals(Type.NAT)
        && claims.stream().anyMatch(claim -> Halving.divides(joined(claim)))) {
      Predicate<FlatTerm> isOneValue =
          term -> !SelfCall.recurs(term, operation) && isPure.test(term);
      Predicate<Claim> isPlausible = guess -> passes(stated(guess, operation), operation);
      return claims.stream()
          .flatMap(claim -> Halving.split(claim, isOneValue, isPlausible).stream())
          .toList();
    } else if (path.stream().allMatch(frame -> frame.condition() != null)) {
      return claims;
    }
    // The parts of a list that has been split may swap places, so an induction needs them together.
    FlatTerm all =
        tests.stream()
            .reduce((one, other) -> FlatTerm.conditional(one, other, FlatTerm.FALSE))
            .orElseThrow();
    return List.of(SelfCall.guarantee(path, all));
  }

  private static FlatTerm joined(Claim claim) {
    return claim.operands().stream().reduce(Choice::new).orElseThrow();
  }

  private static Property.Stated stated(Claim claim, FlatOperation operation) {
    return new Property.Stated(
        "", operation.span(), FlatTerms.freeVariables(joined(claim)), claim, List.of());
  }

  private static FlatTerm at(FlatOperation operation, FlatTerm size, List<FlatTerm> arguments) {
    return Simplifier.simplify(
        new Apply(FlatTerms.copy(FlatTerm.lambda(operation.parameters(), size)), arguments));
  }
}
