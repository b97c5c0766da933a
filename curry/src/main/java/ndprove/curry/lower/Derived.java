package ndprove.curry.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;

/** Writes the functions that {@code deriving} stands for. */
final class Derived {
  private final Monomorphiser monomorphiser;
  private final Map<Name, FlatOperation> instances = new HashMap<>();

  Derived(Monomorphiser monomorphiser) {
    this.monomorphiser = monomorphiser;
  }

  /** By the constructors alone, whatever instances of Eq there are. */
  FlatTerm equal(FlatTerm left, FlatTerm right, Span span) {
    return left.type().equals(Type.INT)
        ? new FlatTerm.Primitive(Operator.EQUAL, left, right)
        : equalityCall(left, right, span);
  }

  FlatTerm equalityCall(FlatTerm left, FlatTerm right, Span span) {
    return call("==", Type.BOOL, List.of(left, right), span, this::equality);
  }

  FlatTerm compare(FlatTerm left, FlatTerm right, Span span) {
    return call("compare", Type.ORDERING, List.of(left, right), span, this::order);
  }

  /** {@code ==} or {@code <=}, where a hand-written instance decides for some of the parts. */
  FlatTerm byMethods(String method, FlatTerm left, FlatTerm right, Span span) {
    List<FlatTerm> sides = List.of(left, right);
    if (method.equals("==")) {
      return call(
          "equivalent",
          Type.BOOL,
          sides,
          span,
          (one, other) ->
              pairwise(
                  one,
                  other,
                  Type.BOOL,
                  (first, second) -> FlatTerm.FALSE,
                  (lefts, rights) -> upTo(lefts.size() - 1, "==", lefts, rights)));
    } else if (left.type().hasHeadOf(Type.STRING)) {
      return monomorphiser.library(Name.PRELUDE, "atMost'List", sides);
    }
    return call(
        "atMost",
        Type.BOOL,
        sides,
        span,
        (one, other) ->
            pairwise(
                one,
                other,
                Type.BOOL,
                (first, second) -> FlatTerm.truth(first.index() < second.index()),
                this::atMost));
  }

  private FlatTerm atMost(List<Variable> lefts, List<Variable> rights) {
    FlatTerm result = upTo(lefts.size() - 1, "<=", lefts, rights);
    for (int index = lefts.size() - 2; index >= 0; index--) {
      result =
          monomorphiser.library(
              Name.PRELUDE, "||", List.of(upTo(index, "<", lefts, rights), result));
    }
    return result;
  }

  /** The fields before the last one are equal, and the method holds of that one. */
  private FlatTerm upTo(int last, String method, List<Variable> lefts, List<Variable> rights) {
    FlatTerm result = FlatTerm.TRUE;
    for (int index = last; index >= 0; index--) {
      List<FlatTerm> sides = List.of(lefts.get(index), rights.get(index));
      FlatTerm test =
          monomorphiser.overloads.call(
              index == last ? method : "==", sides.get(0).type(), sides, Span.NOWHERE);
      result =
          index == last ? test : monomorphiser.library(Name.PRELUDE, "&&", List.of(test, result));
    }
    return result;
  }

  private FlatTerm call(
      String method,
      Type result,
      List<FlatTerm> arguments,
      Span span,
      BiFunction<Variable, Variable, FlatTerm> body) {
    Type type = arguments.get(0).type();
    if (!(type instanceof Type.Data) || Name.isEndless(List.of(type))) {
      return TermBuilder.beyond("`" + method + "` on functions or nested data types", span, result);
    }
    List<Variable> sides = List.of(new Variable("x", type), new Variable("y", type));
    return instance(method, type, sides, result, () -> body.apply(sides.get(0), sides.get(1)))
        .call(arguments);
  }

  /** The method at a type. Its body is written when it is first needed. */
  FlatOperation instance(
      String method, Type type, List<Variable> parameters, Type result, Supplier<FlatTerm> body) {
    return instances.computeIfAbsent(
        new Name(Name.PRELUDE, method, List.of(type)),
        name -> {
          FlatOperation operation =
              new FlatOperation(name, monomorphiser.dataType(type).span(), parameters, result);
          operation.defer(body);
          return operation;
        });
  }

  private FlatTerm equality(Variable left, Variable right) {
    if (left.type().equals(Type.INT)) {
      return equal(left, right, Span.NOWHERE);
    }
    return pairwise(left, right, Type.BOOL, (one, other) -> FlatTerm.FALSE, this::allEqual);
  }

  private FlatTerm allEqual(List<Variable> lefts, List<Variable> rights) {
    FlatTerm result = FlatTerm.TRUE;
    for (int index = lefts.size() - 1; index >= 0; index--) {
      FlatTerm equal = equal(lefts.get(index), rights.get(index), Span.NOWHERE);
      result =
          index == lefts.size() - 1
              ? equal
              : monomorphiser.library(Name.PRELUDE, "&&", List.of(equal, result));
    }
    return result;
  }

  private FlatTerm order(Variable left, Variable right) {
    if (left.type().equals(Type.INT)) {
      FlatTerm less = new FlatTerm.Primitive(Operator.LESS, left, right);
      return TermBuilder.conditional(
          equal(left, right, Span.NOWHERE),
          ordering("EQ"),
          TermBuilder.conditional(less, ordering("LT"), ordering("GT")));
    }

    return pairwise(
        left,
        right,
        Type.ORDERING,
        (one, other) -> ordering(one.index() < other.index() ? "LT" : "GT"),
        this::lexicographic);
  }

  private FlatTerm lexicographic(List<Variable> lefts, List<Variable> rights) {
    int size = lefts.size();
    if (size == 0) {
      return ordering("EQ");
    }
    FlatTerm first = compare(lefts.get(0), rights.get(0), Span.NOWHERE);
    if (size == 1) {
      return first;
    }
    return monomorphiser.split(
        first,
        Type.ORDERING,
        (order, fields) ->
            order.name().text().equals("EQ")
                ? lexicographic(lefts.subList(1, size), rights.subList(1, size))
                : ordering(order.name().text()));
  }

  private FlatTerm ordering(String name) {
    return monomorphiser.construct(Name.prelude(name), List.of(), Type.ORDERING);
  }

  private FlatTerm pairwise(
      Variable left,
      Variable right,
      Type type,
      BiFunction<Tag, Tag, FlatTerm> different,
      BiFunction<List<Variable>, List<Variable>, FlatTerm> alike) {
    DataType dataType = monomorphiser.dataType(left.type());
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

  boolean isEnumeration(Type type) {
    if (!(type instanceof Type.Data data)) {
      return false;
    }
    DataType declared = monomorphiser.dataType(data.name());
    return !declared.constructors().isEmpty() && declared.fields().isEmpty();
  }

  FlatTerm bound(String method, Type type, Span span) {
    if (!isEnumeration(type)) {
      List<Tag> tags = type instanceof Type.Data ? monomorphiser.dataType(type).tags() : List.of();
      if (tags.size() != 1 || Name.isEndless(List.of(type))) {
        return TermBuilder.beyond("a bound of the type " + type, span, type);
      }
      Function<Type, FlatTerm> bound =
          field -> monomorphiser.overloads.call(method, field, List.of(), span);
      Supplier<FlatTerm> body =
          () ->
              new FlatTerm.Construct(
                  tags.get(0), Lists.map(tags.get(0).fieldsAt(type), bound), type);
      return instance(method, type, List.of(), type, body).call(List.of());
    }
    boolean least = method.equals("minBound");
    // Curry's Prelude has the bounds of these two the wrong way round.
    boolean swapped = type.equals(Type.BOOL) || type.equals(Type.ORDERING);
    return end(least != swapped, type);
  }

  /** The first or the last constant of an enumeration. */
  FlatTerm end(boolean first, Type type) {
    List<Tag> tags = monomorphiser.dataType(type).tags();
    return new FlatTerm.Construct(tags.get(first ? 0 : tags.size() - 1), List.of(), type);
  }

  /** A choice of every value. Unlike a free variable, it chooses whenever it is evaluated. */
  FlatTerm anyValue(Type type, Span span) {
    if (type.equals(Type.INT) || type.equals(Type.CHAR)) {
      return monomorphiser.library(Name.PRELUDE, "aValue'" + type, List.of());
    } else if (!(type instanceof Type.Data) || Name.isEndless(List.of(type))) {
      return TermBuilder.beyond("`aValue` of functions or nested data types", span, type);
    }
    DataType declared = monomorphiser.dataType(type);
    Function<Tag, FlatTerm> any =
        tag ->
            new FlatTerm.Construct(
                tag, Lists.map(tag.fieldsAt(type), field -> anyValue(field, span)), type);
    return instance(
            "aValue",
            type,
            List.of(),
            type,
            () ->
                declared.tags().stream()
                    .map(any)
                    .reduce(FlatTerm.Choice::new)
                    .orElse(new FlatTerm.Fail(type)))
        .call(List.of());
  }

  /** From an enumeration to its position, or back. */
  FlatTerm convert(FlatTerm value, Type target) {
    if (target.equals(Type.INT)) {

      return monomorphiser.split(value, target, (tag, fields) -> Literal.of(tag.index()));
    }
    List<Tag> tags = monomorphiser.dataType(target).tags();
    return TermBuilder.shared(
        "n",
        value,
        position -> {
          FlatTerm result = new FlatTerm.Fail(target);
          for (int index = tags.size() - 1; index >= 0; index--) {
            result =
                TermBuilder.conditional(
                    equal(position, Literal.of(index), Span.NOWHERE),
                    new FlatTerm.Construct(tags.get(index), List.of(), target),
                    result);
          }
          return result;
        });
  }
}
