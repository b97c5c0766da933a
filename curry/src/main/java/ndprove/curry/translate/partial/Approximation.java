package ndprove.curry.translate.partial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import ndprove.curry.core.Claim;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Branch;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.translate.flat.TooComplex;
import ndprove.syntax.source.Span;

/** The order on partial values: one is below another if it only lacks some of its parts. */
record Approximation(Program program, PartialTypes types, Lifting lifting) {

  /** Each value of the first is below one of the second. The type is their original one. */
  Claim covered(Expression first, Expression second, Type type) {
    Variable value = lifting.fresh("v", first.type());
    return new Claim.For(
        first, value, new Claim.Observe(Claim.Observation.EVENTUALLY, below(value, second, type)));
  }

  private Expression below(Expression lower, Expression upper, Type type) {
    Variable left = lifting.fresh("x", lower.type());
    Variable right = lifting.fresh("y", lower.type());
    Supplier<Expression> body =
        () ->
            split(
                left,
                type,
                Expression.TRUE,
                (one, lefts) ->
                    split(
                        right,
                        type,
                        Expression.FALSE,
                        (other, rights) ->
                            one.equals(other)
                                ? allBelow(lefts, rights, fields(type).get(one))
                                : Expression.FALSE));
    Name name = new Name(PartialTypes.MODULE, "below", List.of(type));
    lifting.define(name, List.of(left, right), body, Span.NOWHERE);
    return new Expression.Call(name, List.of(), List.of(lower, upper), Type.BOOL);
  }

  private Expression allBelow(List<Variable> lefts, List<Variable> rights, List<Type> fields) {
    Expression all = Expression.TRUE;
    for (int index = lefts.size() - 1; index >= 0; index--) {
      Variable left = lefts.get(index);
      Expression one =
          left.type().equals(Type.INT)
              ? new Expression.Primitive(Expression.Operator.EQUAL, left, rights.get(index))
              : below(left, rights.get(index), fields.get(index));
      all = Expression.conditional(one, all, Expression.FALSE);
    }
    return all;
  }

  /** The branch is given the place of a constructor, and its fields. */
  private Expression split(
      Variable subject,
      Type type,
      Expression ifUndefined,
      BiFunction<Integer, List<Variable>, Expression> branch) {
    List<Branch> branches = new ArrayList<>();
    for (List<Type> fields : fields(type)) {
      List<Variable> variables =
          fields.stream()
              .map(field -> lifting.fresh("_", type.equals(Type.INT) ? field : types.of(field)))
              .toList();
      Name constructor = types.constructor(subject.type(), branches.size());
      branches.add(new Branch(constructor, variables, branch.apply(branches.size(), variables)));
    }
    branches.add(new Branch(types.undefined(subject.type()), List.of(), ifUndefined));
    return new Expression.Case(subject, branches, Type.BOOL);
  }

  /** The original types of the fields of each constructor that is not the undefined one. */
  private List<List<Type>> fields(Type type) {
    if (type.equals(Type.INT)) {
      return List.of(List.of(type));
    } else if (type instanceof Type.Data data) {
      DataType declaration = program.dataType(data.name());
      return declaration.constructors().stream()
          .map(constructor -> declaration.fieldsAt(constructor, data))
          .toList();
    }
    throw new TooComplex("values of type " + type + " cannot be compared");
  }
}
