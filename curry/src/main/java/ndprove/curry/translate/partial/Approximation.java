package ndprove.curry.translate.partial;

import java.util.List;
import java.util.function.Supplier;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Tag;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;

/** The order on partial values: one is below another if it only lacks some of its parts. */
record Approximation(Program program, PartialTypes types, PartialLifting lifting) {

  /** Each value of the first is below one of the second. The type is their original one. */
  Claim covered(FlatTerm first, FlatTerm second, Type type) {
    Variable value = new Variable("v", first.type());
    return new Claim.For(
        first, value, new Claim.Observe(Claim.Observation.EVENTUALLY, below(value, second, type)));
  }

  private FlatTerm below(FlatTerm lower, FlatTerm upper, Type type) {
    if (!(type instanceof Type.Data data)) {
      throw new TooComplex("values of type " + type + " cannot be compared");
    }
    Variable left = new Variable("x", lower.type());
    Variable right = new Variable("y", lower.type());
    Supplier<FlatTerm> body =
        () ->
            types.split(
                left,
                FlatTerm.TRUE,
                (one, lefts) ->
                    types.split(
                        right,
                        FlatTerm.FALSE,
                        (other, rights) ->
                            one.equals(other)
                                ? allBelow(lefts, rights, data, one)
                                : FlatTerm.FALSE));
    Name name = new Name(PartialTypes.MODULE, "below", List.of(type));
    return lifting
        .define(name, Span.NOWHERE, List.of(left, right), Type.BOOL, body)
        .call(List.of(lower, upper));
  }

  private FlatTerm allBelow(
      List<Variable> lefts, List<Variable> rights, Type.Data type, int constructor) {
    FlatTerm all = FlatTerm.TRUE;
    for (int index = lefts.size() - 1; index >= 0; index--) {
      Variable left = lefts.get(index);
      FlatTerm one =
          type.equals(Type.INT)
              ? new Primitive(Operator.EQUAL, left, rights.get(index))
              : below(
                  left,
                  rights.get(index),
                  new Tag(program.dataType(type.name()), constructor).fieldsAt(type).get(index));
      all = FlatTerm.conditional(one, all, FlatTerm.FALSE);
    }
    return all;
  }
}
