package ndprove.curry.translate.rewrite;

import java.util.List;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;

/** The operations on lists that {@link ValueLists} needs, whether or not the program has them. */
final class ListOperations {
  private static final Type ELEMENT = new Type.Variable("a");
  private static final Type OTHER = new Type.Variable("b");

  /** The result for a list, from the other parameter, the first element and the rest's result. */
  private interface Step {
    FlatTerm of(Variable parameter, FlatTerm element, FlatTerm rest);
  }

  private final DataType list;
  private final FlatOperation append;
  private final FlatOperation map;
  private final FlatOperation concatMap;
  private final FlatOperation any;

  ListOperations(DataType list) {
    this.list = list;
    Variable first = new Variable("xs", of(ELEMENT));
    Variable second = new Variable("ys", of(ELEMENT));
    this.append =
        fold("++", List.of(first, second), first, second, (ys, x, rest) -> prepend(x, rest));
    FlatTerm none = empty(of(OTHER));
    this.map = each("map", OTHER, none, (f, x, rest) -> prepend(at(f, x), rest));
    this.concatMap = each("concatMap", of(OTHER), none, (f, x, rest) -> append(at(f, x), rest));
    this.any =
        each(
            "any",
            Type.BOOL,
            FlatTerm.FALSE,
            (f, x, rest) -> FlatTerm.conditional(at(f, x), FlatTerm.TRUE, rest));
  }

  static Type of(Type element) {
    return Type.of(Name.LIST, element);
  }

  FlatTerm empty(Type type) {
    return new Construct(new Tag(list, 0), List.of(), type);
  }

  FlatTerm single(FlatTerm element) {
    return prepend(element, empty(of(element.type())));
  }

  private FlatTerm prepend(FlatTerm element, FlatTerm rest) {
    return new Construct(new Tag(list, 1), List.of(element, rest), rest.type());
  }

  FlatTerm append(FlatTerm left, FlatTerm right) {
    if (left instanceof Construct cell) {
      List<FlatTerm> fields = cell.arguments();
      return fields.isEmpty() ? right : prepend(fields.get(0), append(fields.get(1), right));
    }
    return right instanceof Construct end && end.arguments().isEmpty()
        ? left
        : new Call(append, List.of(left, right), left.type());
  }

  FlatTerm map(Variable element, FlatTerm body, FlatTerm elements) {
    return over(map, element, body, elements, of(body.type()));
  }

  FlatTerm concatMap(Variable element, FlatTerm body, FlatTerm elements) {
    return over(concatMap, element, body, elements, body.type());
  }

  FlatTerm any(Variable element, FlatTerm body, FlatTerm elements) {
    return over(any, element, body, elements, Type.BOOL);
  }

  private static FlatTerm over(
      FlatOperation operation, Variable element, FlatTerm body, FlatTerm elements, Type type) {
    return new Call(operation, List.of(new Lambda(List.of(element), body), elements), type);
  }

  private static FlatTerm at(FlatTerm function, FlatTerm argument) {
    return new Apply(function, List.of(argument));
  }

  private FlatOperation each(String name, Type image, FlatTerm start, Step step) {
    Variable elements = new Variable("xs", of(ELEMENT));
    Variable function = new Variable("f", new Type.Arrow(ELEMENT, image));
    return fold(name, List.of(function, elements), elements, start, step);
  }

  private FlatOperation fold(
      String name, List<Variable> parameters, Variable elements, FlatTerm start, Step step) {
    FlatOperation operation =
        new FlatOperation(Name.prelude(name), Span.NOWHERE, parameters, start.type());
    int place = parameters.indexOf(elements);
    List<FlatTerm> arguments = List.copyOf(parameters);
    operation.define(
        () ->
            list.split(
                elements,
                start.type(),
                (tag, index) -> index == 0 ? "x" : "xs",
                (tag, fields) ->
                    fields.isEmpty()
                        ? start
                        : step.of(
                            parameters.get(1 - place),
                            fields.get(0),
                            operation.call(Lists.replaced(arguments, place, fields.get(1))))));
    return operation;
  }
}
