package ndprove.curry.translate.partial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Branch;
import ndprove.curry.core.Expression.Construct;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Function;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.translate.flat.Terms;
import ndprove.curry.translate.flat.TooComplex;
import ndprove.syntax.source.Span;

/**
 * Makes functions work on partial values. A failure becomes the undefined value, which a case
 * passes on and everything else ignores, so evaluating an argument too early does no harm.
 */
final class Lifting {
  private final Program program;
  private final PartialTypes types;
  private final Map<Name, Function> functions = new LinkedHashMap<>();
  private final Set<Name> begun = new HashSet<>();

  // The front end numbers its variables upwards from zero.
  private int lastNumber = -1;

  Lifting(Program program, PartialTypes types) {
    this.program = program;
    this.types = types;
  }

  Map<Name, Function> functions() {
    return functions;
  }

  /**
   * {@code instance} gives the types for which the enclosing function is copied, as it needs their
   * undefined values.
   *
   * @throws TooComplex if the expression reaches a free variable, or ever larger types
   */
  Expression of(Expression expression, Map<String, Type> instance) {
    Type original = expression.type().substitute(instance);
    Type type = types.of(original);
    if (expression instanceof Variable variable) {
      return variable(variable, instance);
    } else if (expression instanceof Expression.Literal) {
      return new Construct(PartialTypes.DEFINED, List.of(expression), type);
    } else if (expression instanceof Construct data) {
      Name constructor = types.constructor(type, types.indexOf(data.constructor(), original));
      return new Construct(constructor, all(data.arguments(), instance), type);
    } else if (expression instanceof Expression.Call call) {
      List<Type> chosen =
          call.typeArguments().stream().map(argument -> argument.substitute(instance)).toList();
      Name name = function(program.function(call.function()), chosen);
      return new Expression.Call(name, List.of(), all(call.arguments(), instance), type);
    } else if (expression instanceof Expression.Apply apply) {
      return new Expression.Apply(
          of(apply.function(), instance), of(apply.argument(), instance), type);
    } else if (expression instanceof Expression.Lambda lambda) {
      return new Expression.Lambda(
          variable(lambda.parameter(), instance), of(lambda.body(), instance));
    } else if (expression instanceof Expression.Let let) {
      return new Expression.Let(
          variable(let.variable(), instance), of(let.value(), instance), of(let.body(), instance));
    } else if (expression instanceof Expression.Case split) {
      return split(split, instance, type);
    } else if (expression instanceof Expression.Primitive primitive) {
      return primitive(primitive, instance, type);
    } else if (expression instanceof Expression.Choice) {
      return Expressions.map(expression, part -> of(part, instance));
    } else if (expression instanceof Expression.Fail) {
      return undefined(type);
    } else if (expression instanceof Expression.Abort) {
      return new Expression.Abort(type);
    }
    throw new TooComplex("a free variable has no partial values");
  }

  private List<Expression> all(List<Expression> expressions, Map<String, Type> instance) {
    return expressions.stream().map(each -> of(each, instance)).toList();
  }

  Variable variable(Variable variable, Map<String, Type> instance) {
    return new Variable(
        variable.name(), variable.number(), types.of(variable.type().substitute(instance)));
  }

  Variable fresh(String name, Type type) {
    return new Variable(name, --lastNumber, type);
  }

  private Expression undefined(Type type) {
    return type instanceof Type.Arrow arrow
        ? new Expression.Lambda(fresh("_", arrow.from()), undefined(arrow.to()))
        : new Construct(types.undefined(type), List.of(), type);
  }

  private Expression split(Expression.Case split, Map<String, Type> instance, Type type) {
    Expression scrutinee = of(split.scrutinee(), instance);
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : split.branches()) {
      branches.add(
          new Branch(
              types.constructor(scrutinee.type(), branches.size()),
              branch.fields().stream().map(field -> variable(field, instance)).toList(),
              of(branch.body(), instance)));
    }
    return passingOn(scrutinee, branches, type);
  }

  private Expression passingOn(Expression scrutinee, List<Branch> defined, Type type) {
    List<Branch> branches = new ArrayList<>(defined);
    branches.add(new Branch(types.undefined(scrutinee.type()), List.of(), undefined(type)));
    return new Expression.Case(scrutinee, branches, type);
  }

  /** Makes the function, unless that has begun. */
  void define(Name name, List<Variable> parameters, Supplier<Expression> body, Span span) {
    if (Name.isEndless(name.instance())) {
      throw new TooComplex("a function is used at ever larger types");
    }
    if (begun.add(name)) {
      Set<String> variables = new LinkedHashSet<>();
      name.instance().forEach(type -> type.collectVariables(variables));
      functions.put(name, new Function(name, List.copyOf(variables), parameters, body.get(), span));
    }
  }

  private Name function(Function function, List<Type> chosen) {
    Map<String, Type> instance = new HashMap<>();
    for (int index = 0; index < chosen.size(); index++) {
      instance.put(function.typeParameters().get(index), chosen.get(index));
    }
    Name own = function.name();
    String text = own.text().equals("==") ? "equal" : own.text();
    Name name =
        PartialTypes.counterpart(
            new Name(own.module(), text, Terms.joined(own.instance(), chosen)));
    define(
        name,
        function.parameters().stream().map(each -> variable(each, instance)).toList(),
        () -> of(function.body(), instance),
        function.span());
    return name;
  }

  private Expression primitive(
      Expression.Primitive primitive, Map<String, Type> instance, Type result) {
    Expression.Operator operator = primitive.operator();
    List<Expression> operands = all(List.of(primitive.left(), primitive.right()), instance);
    if (operator.divides() && primitive.right() instanceof Expression.Literal) {
      // A divisor stays in sight, so that it is known not to be zero.
      Variable number = fresh("n", Type.INT);
      Expression value = new Expression.Primitive(operator, number, primitive.right());
      Expression defined = new Construct(PartialTypes.DEFINED, List.of(value), result);
      Branch branch = new Branch(PartialTypes.DEFINED, List.of(number), defined);
      return passingOn(operands.get(0), List.of(branch), result);
    }
    Name name = Name.of(PartialTypes.MODULE, operator.name().toLowerCase(Locale.ROOT) + "⊥");
    List<Variable> parameters =
        List.of(fresh("x", types.of(Type.INT)), fresh("y", types.of(Type.INT)));
    define(name, parameters, () -> arithmetic(operator, parameters, result), Span.NOWHERE);
    return new Expression.Call(name, List.of(), operands, result);
  }

  private Expression arithmetic(
      Expression.Operator operator, List<Variable> parameters, Type result) {
    List<Variable> numbers = List.of(fresh("m", Type.INT), fresh("n", Type.INT));
    Expression value = new Expression.Primitive(operator, numbers.get(0), numbers.get(1));
    Expression body =
        operator.compares()
            ? Expression.conditional(
                value, of(Expression.TRUE, Map.of()), of(Expression.FALSE, Map.of()))
            : new Construct(PartialTypes.DEFINED, List.of(value), result);
    for (int index = 1; index >= 0; index--) {
      Branch defined = new Branch(PartialTypes.DEFINED, List.of(numbers.get(index)), body);
      body = passingOn(parameters.get(index), List.of(defined), result);
    }
    return body;
  }
}
