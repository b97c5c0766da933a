package ndprove.curry.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Literal;
import ndprove.curry.core.Expression.Operator;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Operation;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.curry.infer.TypeClass;
import ndprove.curry.infer.TypeSymbol;
import ndprove.syntax.source.Span;

/** Writes the functions that {@code deriving} stands for. */
final class Derived {
  private final Specializer specializer;
  private final Map<Name, Operation> instances = new HashMap<>();

  Derived(Specializer specializer) {
    this.specializer = specializer;
  }

  Expression equal(Expression left, Expression right, Span span) {
    return left.type().equals(Type.INT)
        ? new Expression.Primitive(Operator.EQUAL, left, right)
        : equalityCall(left, right, span);
  }

  Expression equalityCall(Expression left, Expression right, Span span) {
    return call("==", TypeClass.EQ, Type.BOOL, List.of(left, right), span, this::equality);
  }

  Expression compare(Expression left, Expression right, Span span) {
    return call("compare", TypeClass.ORD, Type.ORDERING, List.of(left, right), span, this::order);
  }

  private Expression call(
      String method,
      TypeClass typeClass,
      Type result,
      List<Expression> arguments,
      Span span,
      BiFunction<Variable, Variable, Expression> body) {
    Type type = arguments.get(0).type();
    if (!(type instanceof Type.Data data) || Name.isEndless(List.of(type))) {
      return Terms.beyond("`" + method + "` on functions or nested data types", span, result);
    }
    TypeSymbol symbol = specializer.modules.type(data.name());
    Span handWritten = symbol.handWritten(typeClass);
    if (handWritten != null) {
      return Terms.beyond("a hand-written instance of " + typeClass, handWritten, result);
    }
    List<Variable> sides = List.of(new Variable("x", type), new Variable("y", type));
    return instance(method, type, sides, result, () -> body.apply(sides.get(0), sides.get(1)))
        .call(arguments);
  }

  /** The method at a type. Its body is written when it is first needed. */
  private Operation instance(
      String method, Type type, List<Variable> parameters, Type result, Supplier<Expression> body) {
    return instances.computeIfAbsent(
        new Name(Name.PRELUDE, method, List.of(type)),
        name -> {
          Operation operation =
              new Operation(name, specializer.dataType(type).span(), parameters, result);
          operation.defer(body);
          return operation;
        });
  }

  private Expression equality(Variable left, Variable right) {
    if (left.type().equals(Type.INT)) {
      return equal(left, right, Span.NOWHERE);
    }
    return pairwise(left, right, Type.BOOL, (one, other) -> Expression.FALSE, this::allEqual);
  }

  private Expression allEqual(List<Variable> lefts, List<Variable> rights) {
    Expression result = Expression.TRUE;
    for (int index = lefts.size() - 1; index >= 0; index--) {
      Expression equal = equal(lefts.get(index), rights.get(index), Span.NOWHERE);
      result =
          index == lefts.size() - 1
              ? equal
              : specializer.library(Name.PRELUDE, "&&", List.of(equal, result));
    }
    return result;
  }

  private Expression order(Variable left, Variable right) {
    if (left.type().equals(Type.INT)) {
      Expression less = new Expression.Primitive(Operator.LESS, left, right);
      return Terms.conditional(
          equal(left, right, Span.NOWHERE),
          ordering("EQ"),
          Terms.conditional(less, ordering("LT"), ordering("GT")));
    }

    return pairwise(
        left,
        right,
        Type.ORDERING,
        (one, other) -> ordering(one.index() < other.index() ? "LT" : "GT"),
        this::lexicographic);
  }

  private Expression lexicographic(List<Variable> lefts, List<Variable> rights) {
    int size = lefts.size();
    if (size == 0) {
      return ordering("EQ");
    }
    Expression first = compare(lefts.get(0), rights.get(0), Span.NOWHERE);
    if (size == 1) {
      return first;
    }
    return specializer.split(
        first,
        Type.ORDERING,
        (order, fields) ->
            order.name().text().equals("EQ")
                ? lexicographic(lefts.subList(1, size), rights.subList(1, size))
                : ordering(order.name().text()));
  }

  private Expression ordering(String name) {
    return specializer.construct(Name.prelude(name), List.of(), Type.ORDERING);
  }

  private Expression pairwise(
      Variable left,
      Variable right,
      Type type,
      BiFunction<Tag, Tag, Expression> different,
      BiFunction<List<Variable>, List<Variable>, Expression> alike) {
    DataType dataType = specializer.dataType(left.type());
    return dataType.split(
        left,
        type,
        (tag, index) -> "x" + (index + 1),
        (one, lefts) ->
            dataType.split(
                right,
                type,
                (tag, index) -> "y" + (index + 1),
                (other, rights) ->
                    one.equals(other) ? alike.apply(lefts, rights) : different.apply(one, other)));
  }

  /** Whether the type has only constants, and the user has not written this instance. */
  boolean isEnumeration(Type type, TypeClass typeClass) {
    if (!(type instanceof Type.Data data)) {
      return false;
    }
    TypeSymbol symbol = specializer.modules.type(data.name());
    return symbol.handWritten(typeClass) == null
        && !symbol.constructors().isEmpty()
        && symbol.constructors().stream().allMatch(variant -> variant.fields().isEmpty());
  }

  Expression bound(boolean least, Type type, Span span) {
    if (!isEnumeration(type, TypeClass.BOUNDED)) {
      return Terms.beyond("a bound of the type " + type, span, type);
    }
    // Curry's Prelude has the bounds of these two the wrong way round.
    boolean swapped = type.equals(Type.BOOL) || type.equals(Type.ORDERING);
    return end(least != swapped, type);
  }

  /** The first or the last constant of an enumeration. */
  Expression end(boolean first, Type type) {
    List<Tag> tags = specializer.dataType(type).tags();
    return new Expression.Construct(tags.get(first ? 0 : tags.size() - 1), List.of(), type);
  }

  /** A choice of every value. Unlike a free variable, it chooses whenever it is evaluated. */
  Expression anyValue(Type type, Span span) {
    if (type.equals(Type.INT)) {
      return specializer.library(Name.PRELUDE, "aValue'Int", List.of());
    } else if (!(type instanceof Type.Data) || Name.isEndless(List.of(type))) {
      return Terms.beyond("`aValue` of functions or nested data types", span, type);
    }
    DataType declared = specializer.dataType(type);
    Function<Tag, Expression> any =
        tag ->
            new Expression.Construct(
                tag, Lists.map(tag.fieldsAt(type), field -> anyValue(field, span)), type);
    return instance(
            "aValue",
            type,
            List.of(),
            type,
            () ->
                declared.tags().stream()
                    .map(any)
                    .reduce(Expression.Choice::new)
                    .orElse(new Expression.Fail(type)))
        .call(List.of());
  }

  /** From an enumeration to its position, or back. */
  Expression convert(Expression value, Type target) {
    if (target.equals(Type.INT)) {

      return specializer.split(value, target, (tag, fields) -> Literal.of(tag.index()));
    }
    List<Tag> tags = specializer.dataType(target).tags();
    return Terms.shared(
        "n",
        value,
        position -> {
          Expression result = new Expression.Fail(target);
          for (int index = tags.size() - 1; index >= 0; index--) {
            result =
                Terms.conditional(
                    equal(position, Literal.of(index), Span.NOWHERE),
                    new Expression.Construct(tags.get(index), List.of(), target),
                    result);
          }
          return result;
        });
  }
}
