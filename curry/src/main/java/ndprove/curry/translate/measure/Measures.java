package ndprove.curry.translate.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private final MeasureTerms terms;

  public Measures(Program program) {
    this.program = program;
    this.terms = new MeasureTerms(program);
  }

  /** The simplest come first, and each is tested when it is asked for. None has been proved. */
  public Stream<Measure> plausible(FlatOperation operation, List<Clause> clauses) {
    List<SelfCall> calls = SelfCall.of(operation, clauses);
    return sizes(operation, calls).stream()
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
    Map<List<Object>, Property.Stated> conditions = new LinkedHashMap<>();
    for (SelfCall call : calls) {
      FlatTerm before = at(operation, size, call.clause().patterns());
      FlatTerm after = at(operation, size, call.arguments());
      List<FlatTerm> tests =
          size.type().equals(Type.NAT)
              ? List.of(terms.less(after, before))
              : List.of(
                  MeasureTerms.atMost(Literal.of(1), before),
                  MeasureTerms.atMost(MeasureTerms.plus(after, Literal.of(1)), before));
      for (FlatTerm test : tests) {
        Claim claim = call.guarantees(test);
        FlatTerm whole = claim.operands().stream().reduce(Choice::new).orElseThrow();
        conditions.putIfAbsent(
            FlatTerms.skeleton(whole),
            new Property.Stated(
                "", operation.span(), FlatTerms.freeVariables(whole), claim, List.of()));
      }
    }
    return List.copyOf(conditions.values());
  }

  private static FlatTerm at(FlatOperation operation, FlatTerm size, List<FlatTerm> arguments) {
    return Simplifier.simplify(
        new Apply(FlatTerms.copy(FlatTerm.lambda(operation.parameters(), size)), arguments));
  }
}
