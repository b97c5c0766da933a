package ndprove.curry.translate.partial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Branch;
import ndprove.curry.core.Expression.Construct;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.translate.flat.TooComplex;
import ndprove.syntax.source.Span;

/** Turns finished values into partial ones, and back where they have no undefined part. */
record Conversions(Program program, PartialTypes types, Lifting lifting) {

  /** An expression with the same values, which it computes on partial values. */
  Expression throughPartialValues(Expression operand) {
    Expression body = lifting.of(operand, Map.of());
    for (Variable variable : Expressions.freeVariables(operand)) {
      body = new Expression.Let(lifting.variable(variable, Map.of()), partial(variable), body);
    }
    return finished(body, operand.type());
  }

  private Expression partial(Expression value) {
    Type result = types.of(value.type());
    if (isFlat(value.type())) {
      return new Construct(PartialTypes.DEFINED, List.of(value), result);
    }
    Variable parameter = lifting.fresh("x", value.type());
    Supplier<Expression> body =
        () -> {
          List<Branch> branches = new ArrayList<>();
          for (DataType.Constructor each : constructors(value.type())) {
            List<Variable> fields =
                fields(each, value.type()).stream().map(type -> lifting.fresh("_", type)).toList();
            List<Expression> parts = fields.stream().map(this::partial).toList();
            Expression built =
                new Construct(types.constructor(result, branches.size()), parts, result);
            branches.add(new Branch(each.name(), fields, built));
          }
          return new Expression.Case(parameter, branches, result);
        };
    Name name = new Name(PartialTypes.MODULE, "partial", List.of(value.type()));
    return call(name, parameter, body, value, result);
  }

  private Expression finished(Expression value, Type result) {
    Variable parameter = lifting.fresh("x", value.type());
    Supplier<Expression> body =
        () -> {
          List<Branch> branches = new ArrayList<>();
          if (isFlat(result)) {
            Variable field = lifting.fresh("_", result);
            branches.add(new Branch(PartialTypes.DEFINED, List.of(field), field));
          } else {
            constructors(result)
                .forEach(each -> branches.add(finishing(each, branches.size(), result)));
          }
          branches.add(
              new Branch(types.undefined(value.type()), List.of(), new Expression.Fail(result)));
          return new Expression.Case(parameter, branches, result);
        };
    Name name = new Name(PartialTypes.MODULE, "finished", List.of(result));
    return call(name, parameter, body, value, result);
  }

  private Branch finishing(DataType.Constructor constructor, int index, Type result) {
    List<Variable> fields = new ArrayList<>();
    List<Expression> parts = new ArrayList<>();
    for (Type type : fields(constructor, result)) {
      Variable field = lifting.fresh("_", types.of(type));
      fields.add(field);
      parts.add(finished(field, type));
    }
    return new Branch(
        types.constructor(types.of(result), index),
        fields,
        new Construct(constructor.name(), parts, result));
  }

  private Expression call(
      Name name, Variable parameter, Supplier<Expression> body, Expression argument, Type result) {
    lifting.define(name, List.of(parameter), body, Span.NOWHERE);
    return new Expression.Call(name, List.of(), List.of(argument), result);
  }

  private static boolean isFlat(Type type) {
    return type instanceof Type.Variable || type.equals(Type.INT);
  }

  private List<DataType.Constructor> constructors(Type type) {
    if (type instanceof Type.Data data) {
      return program.dataType(data.name()).constructors();
    }
    throw new TooComplex("what a function does with partial values is not known");
  }

  private List<Type> fields(DataType.Constructor constructor, Type type) {
    Type.Data data = (Type.Data) type;
    return program.dataType(data.name()).fieldsAt(constructor, data);
  }
}
