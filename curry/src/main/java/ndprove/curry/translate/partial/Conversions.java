package ndprove.curry.translate.partial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Tag;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;

/** Turns finished values into partial ones, and back where they have no undefined part. */
record Conversions(Program program, PartialTypes types, PartialLifting lifting) {

  /** An expression with the same values, which it computes on partial values. */
  FlatTerm throughPartialValues(FlatTerm operand) {
    FlatTerm body = lifting.of(operand);
    for (Variable variable : FlatTerms.freeVariables(operand)) {
      body = new Let(lifting.variable(variable), partial(variable), body);
    }
    return finished(body, operand.type());
  }

  private FlatTerm partial(FlatTerm value) {
    Type type = value.type();
    Type result = PartialTypes.of(type);
    if (PartialTypes.isFlat(type)) {
      return types.defined(value);
    }
    return convert(
        "partial",
        type,
        value,
        result,
        whole ->
            declaration(type)
                .split(
                    whole,
                    result,
                    (tag, fields) ->
                        new Construct(
                            types.tag(result, tag.index()),
                            Lists.map(fields, this::partial),
                            result)));
  }

  private FlatTerm finished(FlatTerm value, Type type) {
    return convert(
        "finished",
        type,
        value,
        type,
        whole ->
            types.split(
                whole,
                new Fail(type),
                (index, fields) ->
                    PartialTypes.isFlat(type) ? fields.get(0) : finished(index, fields, type)));
  }

  private FlatTerm finished(int constructor, List<Variable> fields, Type type) {
    Tag tag = new Tag(declaration(type), constructor);
    List<FlatTerm> parts = new ArrayList<>();
    for (Type field : tag.fieldsAt(type)) {
      parts.add(finished(fields.get(parts.size()), field));
    }
    return new Construct(tag, parts, type);
  }

  private FlatTerm convert(
      String word, Type original, FlatTerm value, Type result, UnaryOperator<FlatTerm> body) {
    if (original instanceof Type.Arrow) {
      throw new TooComplex("what a function does with partial values is not known");
    }
    Name name = new Name(PartialTypes.MODULE, word, List.of(original));
    Variable parameter = new Variable("x", value.type());
    return lifting
        .define(name, Span.NOWHERE, List.of(parameter), result, () -> body.apply(parameter))
        .call(List.of(value));
  }

  private DataType declaration(Type type) {
    return program.dataType(((Type.Data) type).name());
  }
}
