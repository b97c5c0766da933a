package ndprove.curry.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Claim;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.curry.infer.Definition;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.TypeClass;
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

  private final Specializer specializer;
  private final Span span;
  private final List<Variable> parameters;
  private final SharedValues shared;
  private int unfoldings;

  /** An equivalence adds the arguments of its operations to {@code parameters}. */
  Claims(Specializer specializer, List<Variable> parameters, Span span) {
    this.specializer = specializer;
    this.parameters = parameters;
    this.span = span;
    this.shared = new SharedValues(specializer, span);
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
  Claim of(Expression property) {
    return shared.distribute(claim(property, List.copyOf(parameters)));
  }

  private Claim claim(Expression expression, List<Expression> arguments) {
    if (expression instanceof Expression.Apply apply) {
      return claim(apply.function(), Lists.joined(apply.arguments(), arguments));
    } else if (expression instanceof Expression.Lambda lambda) {
      shared.define(lambda.parameters().get(0), arguments.get(0));
      Expression rest = Expression.lambda(Lists.drop(lambda.parameters(), 1), lambda.body());
      return claim(rest, Lists.drop(arguments, 1));
    } else if (expression instanceof Expression.Let let) {
      shared.define(let.variable(), let.value());
      return claim(let.body(), arguments);
    } else if (expression instanceof Expression.Free free) {
      Variable inner = free.variable().copy();
      shared.define(free.variable(), new Expression.Free(inner, inner));
      return claim(free.body(), arguments);
    } else if (expression instanceof Expression.Beyond beyond) {
      throw new Rejection(beyond.reason());
    } else if (expression instanceof Expression.Case split) {
      return byCases(split, arguments);
    } else if (expression instanceof Expression.Call call
        && isCombinator(call.operation().name())) {
      return combinator(call.operation().name().text(), Lists.joined(call.arguments(), arguments));
    } else if (++unfoldings > MOST_UNFOLDINGS) {
      throw rejection("a property that is defined recursively");
    } else if (expression instanceof Expression.Call call) {
      List<Expression> operands = Lists.joined(call.arguments(), arguments);
      if (call.operation().name().generic().equals(FOR_ALL) && !hasOneValue(operands.get(0))) {
        // CurryCheck does not search this list, so its choices and failures escape the test.
        throw rejection("`forAll` on a list that may fail or choose; use `for`");
      }
      return claim(call.definition(), operands);
    } else if (expression instanceof Variable variable) {
      return claim(shared.takeProperty(variable), arguments);
    } else if (expression instanceof Expression.Choice
        || expression instanceof Expression.Fail
        || expression instanceof Expression.Abort) {
      throw rejection("a property whose rules overlap, or do not cover all arguments");
    } else if (expression instanceof Expression.Literal
        || expression instanceof Expression.Construct
        || expression instanceof Expression.Primitive
        || expression instanceof Expression.Unify) {
      throw rejection("a property that no combinator has made");
    }
    throw new IllegalStateException("unknown expression " + expression);
  }

  private Claim combinator(String name, List<Expression> operands) {
    Expression first = operands.get(0);
    Claim.Observation observation = OBSERVATIONS.get(name);
    if (observation != null) {
      return new Claim.Observe(observation, first);
    }
    Expression second = operands.get(1);
    Claim.Relation relation = RELATIONS.get(name);
    Claim.Bound bound = BOUNDS.get(name);
    if (relation != null) {
      return new Claim.Compare(relation, compared(first), second);
    } else if (bound != null) {
      return new Claim.Count(bound, compared(first), second);
    } else if (name.equals("==>")) {
      return new Claim.Implies(first, claim(second, List.of()));
    } else if (name.equals("<=>")) {
      return equivalence(first, second);
    }
    String hint =
        second instanceof Expression.Lambda lambda ? lambda.parameters().get(0).name() : "_";
    Variable value = new Variable(hint.equals("_") ? "value" : hint, first.type());
    Claim.Quantifier quantifier = QUANTIFIERS.get(name);
    return quantifier != null
        ? new Claim.Satisfy(quantifier, first, value, Specializer.apply(second, value))
        : new Claim.For(first, value, claim(second, List.of(value)));
  }

  /** Values are compared by their constructors, so the user's own equality would be ignored. */
  private Expression compared(Expression operand) {
    for (Name type : new Reach(specializer).type(operand.type(), span).dataTypes.keySet()) {
      Span instance = specializer.modules.type(type).handWritten(TypeClass.EQ);
      if (instance != null) {
        throw new Rejection(new Unsupported("a hand-written instance of Eq", instance));
      }
    }
    return operand;
  }

  private Claim equivalence(Expression left, Expression right) {
    if (!parameters.isEmpty()) {
      throw rejection("`<=>` in a property with parameters");
    }
    parameters.addAll(parametersOf(left));
    Expression leftCall = left;
    Expression rightCall = right;
    for (Variable parameter : parameters) {
      leftCall = Specializer.apply(leftCall, parameter);
      rightCall = Specializer.apply(rightCall, parameter);
    }
    return restricted(left, restricted(right, new Claim.Equivalent(leftCall, rightCall)));
  }

  /** A variable for each argument, with a name of its own to print in counterexamples. */
  static List<Variable> parametersOf(Expression function) {
    List<Variable> named =
        function instanceof Expression.Call call && call.arguments().isEmpty()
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
  private Claim restricted(Expression operation, Claim claim) {
    if (!(operation instanceof Expression.Call call) || !call.arguments().isEmpty()) {
      return claim;
    }
    Name name = call.operation().name();
    Definition pre = specializer.modules.library(name.module()).definition(name.text() + "'pre");
    if (pre == null) {
      return claim;
    }
    Type type = Expressions.functionType(parameters, Type.BOOL);
    Expression condition = specializer.callAt(pre, type, List.copyOf(parameters));
    if (condition == null) {
      throw new Rejection(new Unsupported("a precondition whose type is not " + type, pre.span()));
    }
    return new Claim.Implies(condition, claim);
  }

  /** Each branch holds where the scrutinee has its constructor. */
  private Claim byCases(Expression.Case split, List<Expression> arguments) {
    Expression scrutinee = split.scrutinee();
    if (!hasOneValue(scrutinee)) {
      throw rejection("a property chosen by a test that may fail or choose; use `==>`");
    }
    List<Claim> claims = new ArrayList<>();
    for (Expression.Branch branch : split.branches()) {
      for (Variable field : branch.fields()) {
        int index = branch.fields().indexOf(field);
        Expression none = new Expression.Fail(field.type());
        shared.define(
            field,
            specializer.split(
                scrutinee,
                field.type(),
                (tag, fields) -> tag.equals(branch.tag()) ? fields.get(index) : none));
      }
      Expression test =
          branch.tag().equals(Tag.TRUE)
              ? scrutinee
              : specializer.split(
                  scrutinee,
                  Type.BOOL,
                  (tag, fields) -> Expression.truth(tag.equals(branch.tag())));
      Claim claim = claim(branch.body(), arguments);
      claims.add(split.branches().size() == 1 ? claim : new Claim.Implies(test, claim));
    }
    return claims.stream().reduce(Claim.Both::new).orElseThrow(() -> rejection("an empty type"));
  }

  private boolean hasOneValue(Expression expression) {
    Reach reach = new Reach(specializer).expression(shared.close(expression), span);
    return !reach.mayChoose() && !reach.mayFail();
  }

  private Rejection rejection(String reason) {
    return new Rejection(new Unsupported(reason, span));
  }
}
