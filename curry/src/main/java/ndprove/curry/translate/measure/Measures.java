package ndprove.curry.translate.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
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
import ndprove.syntax.source.Span;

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

  /**
   * The simplest come first, and each is tested when it is asked for. None has been proved.
   *
   * @param clauses the operation's, with the types that they have in the translation
   */
  public Stream<Measure> plausible(FlatOperation operation, List<Clause> clauses) {
    List<Variable> parameters = new ArrayList<>();
    for (FlatTerm pattern : clauses.get(0).patterns()) {
      String name = operation.parameters().get(parameters.size()).name();
      parameters.add(new Variable(name, pattern.type()));
    }
    List<SelfCall> calls = SelfCall.of(operation, clauses, isPure);
    Descents descents = new Descents(terms, isPure, this::passes);
    return sizes(parameters, calls).stream()
        .filter(isPure)
        .map(size -> new Measure(parameters, size, clauses, descents.of(parameters, size, calls)))
        .filter(measure -> measure.lemmas().stream().allMatch(this::passes));
  }

  private boolean passes(Guarantee lemma) {
    Claim claim = lemma.claim();
    List<Variable> inputs =
        FlatTerms.freeVariables(claim.operands().stream().reduce(Choice::new).orElseThrow());
    Property.Stated property = new Property.Stated("", Span.NOWHERE, inputs, claim, List.of());
    return inputs.stream().allMatch(each -> program.declares(each.type()))
        && Tester.test(program, property, TEST_STEPS) instanceof Finding.NoneFound;
  }

  private Set<FlatTerm> sizes(List<Variable> parameters, List<SelfCall> calls) {
    Set<FlatTerm> sizes = new LinkedHashSet<>();
    List<FlatTerm> ofOtherData = new ArrayList<>();
    for (Variable parameter : parameters) {
      if (parameter.type() instanceof Type.Data data && data.name().equals(Name.LIST)) {
        sizes.add(terms.length(parameter));
      } else if (parameter.type().equals(Type.NAT) || parameter.type().equals(Type.INT)) {
        sizes.add(parameter);
      } else {
        Optional.ofNullable(terms.size(parameter)).ifPresent(ofOtherData::add);
      }
    }
    calls.forEach(call -> sizes.addAll(distances(parameters, call)));
    for (Variable parameter : parameters) {
      if (parameter.type().equals(Type.INT)) {
        sizes.add(terms.absolute(parameter));
      }
    }
    List<Variable> numbers =
        parameters.stream().filter(each -> each.type().equals(Type.INT)).toList();
    if (numbers.size() > 1) {
      sizes.add(List.<FlatTerm>copyOf(numbers).stream().reduce(MeasureTerms::plus).orElseThrow());
    }
    sizes.addAll(ofOtherData);
    return sizes;
  }

  /** How far each comparison of the parameters on the way to the call is from turning. */
  private static List<FlatTerm> distances(List<Variable> all, SelfCall call) {
    Map<Variable, FlatTerm> parameters = new HashMap<>();
    for (int place = 0; place < all.size(); place++) {
      if (call.clause().patterns().get(place) instanceof Variable variable) {
        parameters.put(variable, all.get(place));
      }
    }
    List<FlatTerm> distances = new ArrayList<>();
    for (Premise premise : call.path().stream().filter(Premise::isTest).toList()) {
      for (FlatTerm part : FlatTerms.all(premise.subject())) {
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
}
