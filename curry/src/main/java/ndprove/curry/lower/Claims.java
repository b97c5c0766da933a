package ndprove.curry.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.FunctionDefinition;
import ndprove.curry.infer.Modules;
import ndprove.syntax.source.Span;

/** Unfolds an expression of type {@code Prop} until only combinators are left. */
final class Claims {
  private static final int MOST_UNFOLDINGS = 64;
  private static final Name FOR_ALL = Name.of(Modules.TEST_PROP, "forAll");
  private static final Map<String, Claim.Relation> RELATIONS =
      Map.of(
          "-=-", Claim.Relation.SINGLE_EQUAL,
          "<~>", Claim.Relation.SAME_SET,
          "~>", Claim.Relation.SUPERSET,
          "<~", Claim.Relation.SUBSET,
          "<~~>", Claim.Relation.SAME_MULTISET);
  private static final Map<String, Claim.Observation> OBSERVATIONS =
      Map.of(
          "always", Claim.Observation.ALWAYS,
          "eventually", Claim.Observation.EVENTUALLY,
          "uniquely", Claim.Observation.UNIQUELY,
          "failing", Claim.Observation.FAILING,
          "successful", Claim.Observation.SUCCESSFUL,
          "deterministic", Claim.Observation.DETERMINISTIC);
  private static final Map<String, Claim.Quantifier> QUANTIFIERS =
      Map.of(
          "is", Claim.Quantifier.ONLY,
          "isAlways", Claim.Quantifier.ALL,
          "isEventually", Claim.Quantifier.SOME);
  private static final Map<String, Claim.Bound> BOUNDS =
      Map.of("#", Claim.Bound.EXACTLY, "#<", Claim.Bound.FEWER, "#>", Claim.Bound.MORE);

  private final Monomorphiser monomorphiser;
  private final Span span;
  private final List<Variable> parameters;
  private final SharedValues shared;
  private final ValuesByInstance byInstance;
  private int unfoldings;

  /** An equivalence adds the arguments of its operations to {@code parameters}. */
  Claims(Monomorphiser monomorphiser, List<Variable> parameters, Span span) {
    this.monomorphiser = monomorphiser;
    this.parameters = parameters;
    this.span = span;
    this.byInstance = new ValuesByInstance(monomorphiser);
    this.shared = new SharedValues(monomorphiser, span);
  }

  static boolean isCombinator(Name name) {
    String text = name.text();
    return name.module().equals(Modules.TEST_PROP)
        && (RELATIONS.containsKey(text)
            || OBSERVATIONS.containsKey(text)
            || QUANTIFIERS.containsKey(text)
            || BOUNDS.containsKey(text)
            || List.of("==>", "for", "<=>").contains(text));
  }

  /**
   * The claim of the property when it is applied to the parameters.
   *
   * @throws Rejection if the property has a shape that is outside the subset
   */
  Claim of(FlatTerm property) {
    return byInstance.applyTo(shared.distribute(claim(property, List.copyOf(parameters))));
  }

  private Claim claim(FlatTerm expression, List<FlatTerm> arguments) {
    if (expression instanceof FlatTerm.Apply apply) {
      return claim(apply.function(), Lists.joined(apply.arguments(), arguments));
    } else if (expression instanceof FlatTerm.Lambda lambda) {
      shared.define(lambda.parameters().get(0), arguments.get(0));
      FlatTerm rest = FlatTerm.lambda(Lists.drop(lambda.parameters(), 1), lambda.body());
      return claim(rest, Lists.drop(arguments, 1));
    } else if (expression instanceof FlatTerm.Let let) {
      shared.define(let.variable(), let.value());
      return claim(let.body(), arguments);
    } else if (expression instanceof FlatTerm.Free free) {
      Variable inner = free.variable().copy();
      shared.define(free.variable(), new FlatTerm.Free(inner, inner));
      return claim(free.body(), arguments);
    } else if (expression instanceof FlatTerm.Beyond beyond) {
      throw new Rejection(beyond.reason());
    } else if (expression instanceof FlatTerm.Case split) {
      return byCases(split, arguments);
    } else if (expression instanceof FlatTerm.Call call && isCombinator(call.operation().name())) {
      return combinator(call.operation().name().text(), Lists.joined(call.arguments(), arguments));
    } else if (++unfoldings > MOST_UNFOLDINGS) {
      throw rejection("a property that is defined recursively");
    } else if (expression instanceof FlatTerm.Call call) {
      List<FlatTerm> operands = Lists.joined(call.arguments(), arguments);
      if (call.operation().name().generic().equals(FOR_ALL) && !hasOneValue(operands.get(0))) {
        // CurryCheck does not search this list, so its choices and failures escape the test.
        throw rejection("`forAll` on a list that may fail or choose; use `for`");
      }
      return claim(call.definition(), operands);
    } else if (expression instanceof Variable variable) {
      return claim(shared.takeProperty(variable), arguments);
    } else if (expression instanceof FlatTerm.Choice
        || expression instanceof FlatTerm.Fail
        || expression instanceof FlatTerm.Abort) {
      throw rejection("a property whose rules overlap, or do not cover all arguments");
    } else if (expression instanceof FlatTerm.Literal
        || expression instanceof FlatTerm.Construct
        || expression instanceof FlatTerm.Primitive
        || expression instanceof FlatTerm.Unify
        || expression instanceof FlatTerm.Collect) {
      throw rejection("a property that no combinator has made");
    }
    throw new IllegalStateException("unknown expression " + expression);
  }

  private Claim combinator(String name, List<FlatTerm> operands) {
    FlatTerm first = operands.get(0);
    Claim.Observation observation = OBSERVATIONS.get(name);
    if (observation != null) {
      return new Claim.Observe(observation, first);
    }
    FlatTerm second = operands.get(1);
    Claim.Relation relation = RELATIONS.get(name);
    Claim.Bound bound = BOUNDS.get(name);
    if (relation == Claim.Relation.SINGLE_EQUAL && byInstance.isWritten(first)) {
      return equalByInstance(first, second);
    } else if (relation != null
        && byInstance.isWritten(first)
        && isExact(relation, first, second)) {
      Claim forth = includedByInstance(first, second, false);
      // For multisets, EasyCheck only ever asks whether the right side equals the left one.
      boolean flipped = relation == Claim.Relation.SAME_MULTISET;
      Claim back = includedByInstance(FlatTerms.copy(second), FlatTerms.copy(first), flipped);
      return relation == Claim.Relation.SUBSET
          ? forth
          : relation == Claim.Relation.SUPERSET ? back : new Claim.Both(forth, back);
    } else if (relation != null) {
      return new Claim.Compare(relation, first, second);
    } else if (bound != null) {
      return new Claim.Count(bound, first, second);
    } else if (name.equals("==>")) {
      return new Claim.Implies(first, claim(second, List.of()));
    } else if (name.equals("<=>")) {
      return equivalence(first, second);
    }
    String hint =
        second instanceof FlatTerm.Lambda lambda ? lambda.parameters().get(0).name() : "_";
    Variable value = new Variable(hint.equals("_") ? "value" : hint, first.type());
    Claim.Quantifier quantifier = QUANTIFIERS.get(name);
    return quantifier != null
        ? new Claim.Satisfy(quantifier, first, value, Monomorphiser.apply(second, value))
        : new Claim.For(first, value, claim(second, List.of(value)));
  }

  /** With several values to include, the answer would depend on laws that Eq need not obey. */
  private boolean isExact(Claim.Relation relation, FlatTerm left, FlatTerm right) {
    return (relation == Claim.Relation.SUPERSET || !mayChoose(left))
        && (relation == Claim.Relation.SUBSET || !mayChoose(right));
  }

  private boolean mayChoose(FlatTerm operand) {
    return new Reach(monomorphiser).expression(shared.close(operand), span).mayChoose();
  }

  private Claim includedByInstance(FlatTerm part, FlatTerm whole, boolean flipped) {
    Variable value = new Variable("value", part.type());
    Variable other = new Variable("other", part.type());
    FlatTerm test =
        monomorphiser.overloads.call(
            "==", part.type(), flipped ? List.of(value, other) : List.of(other, value), span);
    return new Claim.For(part, value, new Claim.Satisfy(Claim.Quantifier.SOME, whole, other, test));
  }

  /** {@code (x, y) `is` uncurry (==)}, which is how CurryCheck defines {@code -=-}. */
  private Claim equalByInstance(FlatTerm left, FlatTerm right) {
    Type type = Type.of(Name.tuple(2), left.type(), right.type());
    Variable sides = new Variable("sides", type);
    FlatTerm test =
        monomorphiser.split(
            sides,
            Type.BOOL,
            (tag, both) ->
                monomorphiser.overloads.call("==", left.type(), List.copyOf(both), span));
    FlatTerm pair = monomorphiser.construct(Name.tuple(2), List.of(left, right), type);
    return new Claim.Satisfy(Claim.Quantifier.ONLY, pair, sides, test);
  }

  private Claim equivalence(FlatTerm left, FlatTerm right) {
    if (!parameters.isEmpty()) {
      throw rejection("`<=>` in a property with parameters");
    }
    parameters.addAll(parametersOf(left));
    FlatTerm leftCall = left;
    FlatTerm rightCall = right;
    for (Variable parameter : parameters) {
      leftCall = Monomorphiser.apply(leftCall, parameter);
      rightCall = Monomorphiser.apply(rightCall, parameter);
    }
    return restricted(left, restricted(right, new Claim.Equivalent(leftCall, rightCall)));
  }

  /** A variable for each argument, with a name of its own to print in counterexamples. */
  static List<Variable> parametersOf(FlatTerm function) {
    List<Variable> named =
        function instanceof FlatTerm.Call call && call.arguments().isEmpty()
            ? call.operation().parameters()
            : List.of();
    List<Variable> parameters = new ArrayList<>();
    for (Type type : function.type().parameters()) {
      int index = parameters.size();
      boolean hasName = index < named.size() && !named.get(index).isAnonymous();
      String name = hasName ? named.get(index).name() : "x" + (index + 1);
      while (Lists.map(parameters, Variable::name).contains(name)) {
        name += "'";
      }
      parameters.add(new Variable(name, type));
    }
    return parameters;
  }

  /** The claim, under the operation's precondition if it has one. */
  private Claim restricted(FlatTerm operation, Claim claim) {
    if (!(operation instanceof FlatTerm.Call call) || !call.arguments().isEmpty()) {
      return claim;
    }
    Name name = call.operation().name();
    FunctionDefinition pre =
        monomorphiser.modules.library(name.module()).definition(name.text() + "'pre");
    if (pre == null) {
      return claim;
    }
    Type type = FlatTerms.functionType(parameters, Type.BOOL);
    FlatTerm condition = monomorphiser.callAt(pre, type, List.copyOf(parameters));
    if (condition == null) {
      throw new Rejection(new Unsupported("a precondition whose type is not " + type, pre.span()));
    }
    return new Claim.Implies(condition, claim);
  }

  /** Each branch holds where the scrutinee has its constructor. */
  private Claim byCases(FlatTerm.Case split, List<FlatTerm> arguments) {
    FlatTerm scrutinee = split.scrutinee();
    if (!hasOneValue(scrutinee)) {
      throw rejection("a property chosen by a test that may fail or choose; use `==>`");
    }
    List<Claim> claims = new ArrayList<>();
    for (FlatTerm.Branch branch : split.branches()) {
      for (Variable field : branch.fields()) {
        int index = branch.fields().indexOf(field);
        FlatTerm none = new FlatTerm.Fail(field.type());
        shared.define(
            field,
            monomorphiser.split(
                scrutinee,
                field.type(),
                (tag, fields) -> tag.equals(branch.tag()) ? fields.get(index) : none));
      }
      FlatTerm test =
          branch.tag().equals(Tag.TRUE)
              ? scrutinee
              : monomorphiser.split(
                  scrutinee, Type.BOOL, (tag, fields) -> FlatTerm.truth(tag.equals(branch.tag())));
      Claim claim = claim(branch.body(), arguments);
      claims.add(split.branches().size() == 1 ? claim : new Claim.Implies(test, claim));
    }
    return claims.stream().reduce(Claim.Both::new).orElseThrow(() -> rejection("an empty type"));
  }

  private boolean hasOneValue(FlatTerm expression) {
    Reach reach = new Reach(monomorphiser).expression(shared.close(expression), span);
    return !reach.mayChoose() && !reach.mayFail();
  }

  private Rejection rejection(String reason) {
    return new Rejection(new Unsupported(reason, span));
  }
}
