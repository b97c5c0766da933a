package ndprove.curry.translate.partial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Abort;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Beyond;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Free;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Unify;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Tag;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Makes functions work on partial values. A failure becomes the undefined value, which a case
 * passes on and everything else ignores, so evaluating an argument too early does no harm.
 */
final class PartialLifting {
  private final PartialTypes types;
  private final Map<Name, FlatOperation> operations = new HashMap<>();
  private final Map<Variable, Variable> variables = new HashMap<>();

  PartialLifting(PartialTypes types) {
    this.types = types;
  }

  /** The result, or null if it is too complex. Then no half-made operation stays behind. */
  <T> @Nullable T attempt(Supplier<T> result) {
    Set<Name> finished = Set.copyOf(operations.keySet());
    try {
      return result.get();
    } catch (TooComplex beyond) {
      operations.keySet().retainAll(finished);
      return null;
    }
  }

  /** Throws {@link TooComplex} if the expression reaches a free variable, or ever larger types. */
  FlatTerm of(FlatTerm expression) {
    Type type = PartialTypes.of(expression.type());
    if (expression instanceof Variable variable) {
      return variable(variable);
    } else if (expression instanceof Literal) {
      return types.defined(expression);
    } else if (expression instanceof Construct data) {
      return new Construct(types.tag(type, data.tag().index()), all(data.arguments()), type);
    } else if (expression instanceof Call call) {
      return new Call(operation(call), all(call.arguments()), type);
    } else if (expression instanceof Apply apply) {
      return new Apply(of(apply.function()), all(apply.arguments()));
    } else if (expression instanceof Lambda lambda) {
      return new Lambda(Lists.map(lambda.parameters(), this::variable), of(lambda.body()));
    } else if (expression instanceof Let let) {
      return new Let(variable(let.variable()), of(let.value()), of(let.body()));
    } else if (expression instanceof Case split) {
      return split(split, type);
    } else if (expression instanceof Primitive primitive) {
      return primitive(primitive, type);
    } else if (expression instanceof Choice choice) {
      return new Choice(of(choice.left()), of(choice.right()));
    } else if (expression instanceof Fail) {
      return types.undefined(type);
    } else if (expression instanceof Abort) {
      return new Abort(type);
    } else if (expression instanceof Free || expression instanceof Unify) {
      throw new TooComplex("a free variable has no partial values");
    } else if (expression instanceof FlatTerm.Collect) {
      throw new TooComplex("a set function has no partial values");
    }
    throw new TooComplex(((Beyond) expression).reason().toString());
  }

  private List<FlatTerm> all(List<FlatTerm> expressions) {
    return Lists.map(expressions, this::of);
  }

  Variable variable(Variable variable) {
    return variables.computeIfAbsent(
        variable, key -> new Variable(key.name(), PartialTypes.of(key.type())));
  }

  private FlatTerm split(Case split, Type type) {
    FlatTerm scrutinee = of(split.scrutinee());
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : split.branches()) {
      Tag tag = types.tag(scrutinee.type(), branch.tag().index());
      branches.add(new Branch(tag, Lists.map(branch.fields(), this::variable), of(branch.body())));
    }
    return types.split(scrutinee, branches, types.undefined(type));
  }

  /** The operation of this name, which is made unless that has begun. */
  FlatOperation define(
      Name name, Span span, List<Variable> parameters, Type result, Supplier<FlatTerm> body) {
    if (Name.isEndless(name.instance())) {
      throw new TooComplex("a function is used at ever larger types");
    }
    FlatOperation operation = operations.get(name);
    if (operation == null) {
      operation = new FlatOperation(name, span, parameters, result);
      operations.put(name, operation);
      FlatTerm made = body.get();
      operation.define(() -> made);
    }
    return operation;
  }

  /** There is a copy for each choice of types, as it needs their undefined values. */
  private FlatOperation operation(Call call) {
    FlatOperation original = call.operation();
    Name own = original.name();
    List<Type> instance = Lists.joined(own.instance(), List.copyOf(call.typeArguments().values()));
    String text = own.text().equals("==") ? "equal" : own.text();
    FlatTerm definition = call.definition();
    Lambda function = original.parameters().isEmpty() ? null : (Lambda) definition;
    FlatTerm body = function == null ? definition : function.body();
    return define(
        PartialTypes.counterpart(new Name(own.module(), text, instance)),
        original.span(),
        function == null ? List.of() : Lists.map(function.parameters(), this::variable),
        PartialTypes.of(body.type()),
        () -> of(body));
  }

  private FlatTerm primitive(Primitive primitive, Type result) {
    Operator operator = primitive.operator();
    List<FlatTerm> operands = all(FlatTerms.children(primitive));
    if (operator.divides() && primitive.right() instanceof Literal) {
      // A divisor stays in sight, so that it is known not to be zero.
      return withNumber(
          "n", operands.get(0), number -> arithmetic(operator, number, primitive.right()));
    }
    Variable left = new Variable("x", PartialTypes.of(Type.INT));
    Variable right = new Variable("y", left.type());
    Name name = Name.of(PartialTypes.MODULE, operator.name().toLowerCase(Locale.ROOT) + "⊥");
    Supplier<FlatTerm> body =
        () ->
            withNumber(
                "m",
                left,
                first -> withNumber("n", right, second -> arithmetic(operator, first, second)));
    return define(name, Span.NOWHERE, List.of(left, right), result, body).call(operands);
  }

  private FlatTerm withNumber(String name, FlatTerm partial, UnaryOperator<FlatTerm> use) {
    Variable number = new Variable(name, Type.INT);
    Branch defined = new Branch(types.tag(partial.type(), 0), List.of(number), use.apply(number));
    return types.split(partial, List.of(defined), types.undefined(defined.body().type()));
  }

  private FlatTerm arithmetic(Operator operator, FlatTerm left, FlatTerm right) {
    FlatTerm value = new Primitive(operator, left, right);
    return operator.compares()
        ? FlatTerm.conditional(value, of(FlatTerm.TRUE), of(FlatTerm.FALSE))
        : types.defined(value);
  }
}
