package ndprove.curry.translate.rewrite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatOperation.Role;
import ndprove.curry.core.FlatOperation.Typing;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Tag;
import ndprove.curry.core.TooComplex;
import ndprove.curry.core.Type;
import ndprove.syntax.source.Span;

/** The operations that no Curry source defines: arithmetic, generators, unification and errors. */
final class Builtins {
  private static final FlatTerm ZERO = Literal.of(0);
  private static final FlatTerm ONE = Literal.of(1);

  private final Program program;
  private final Map<Name, FlatOperation> made = new HashMap<>();

  Builtins(Program program) {
    this.program = program;
  }

  /**
   * Whether the operation holds only of equal values, of the one type that it is an instance at.
   */
  static boolean isEquality(FlatOperation operation) {
    Name name = operation.name();
    return name.instance().size() == 1
        && (name.module().isEmpty() || name.module().equals(Name.PRELUDE))
        && List.of("==", "matches", "unifies").contains(name.text());
  }

  FlatTerm abort(Type type) {
    Type any = new Type.Variable("a");
    FlatOperation error = make("error", List.of(), Role.ABORT, any, itself -> new Fail(any));
    return new Call(error, List.of(), type);
  }

  /**
   * Leaves no {@code <}, and subtracts only from zero, so that proofs need laws for fewer
   * operations.
   */
  FlatTerm arithmetic(Operator operator, FlatTerm left, FlatTerm right) {
    if (operator == Operator.SUBTRACT) {
      FlatTerm negated =
          right instanceof Literal literal ? new Literal(literal.value().negate()) : negate(right);
      return left.equals(ZERO) ? negated : new Primitive(Operator.ADD, left, negated);
    } else if (operator == Operator.LESS) {
      FlatTerm opposite = new Primitive(Operator.LESS_OR_EQUAL, right, left);
      return FlatTerm.conditional(opposite, FlatTerm.FALSE, FlatTerm.TRUE);
    } else if (operator.divides() && !(right instanceof Literal && !right.equals(ZERO))) {
      Variable divisor = new Variable("divisor", Type.INT);
      FlatTerm quotient = new Primitive(operator, left, divisor);
      return new Let(
          divisor, right, FlatTerm.conditional(equal(divisor, ZERO), abort(Type.INT), quotient));
    }
    return new Primitive(operator, left, right);
  }

  private static FlatTerm negate(FlatTerm number) {
    return new Primitive(Operator.SUBTRACT, ZERO, number);
  }

  FlatTerm unification(boolean lazy, FlatOperation equality, FlatTerm left, FlatTerm right) {
    BinaryOperator<FlatTerm> body =
        (first, second) -> FlatTerm.guarded(equality.call(List.of(first, second)), FlatTerm.TRUE);
    return lazy
        ? test("matches", Role.MATCH, left, right, body)
        : test("unifies", Role.ORDINARY, left, right, body);
  }

  FlatTerm equal(FlatTerm left, FlatTerm right) {
    if (left.type().equals(Type.INT)) {
      return new Primitive(Operator.EQUAL, left, right);
    }
    DataType type = declaration(left.type(), "values of type %s cannot be compared");
    return test(
        "==",
        Role.ORDINARY,
        left,
        right,
        (first, second) ->
            split(
                type,
                first,
                (one, lefts) ->
                    split(
                        type,
                        second,
                        (other, rights) ->
                            one.equals(other) ? allEqual(lefts, rights) : FlatTerm.FALSE)));
  }

  private FlatTerm allEqual(List<Variable> lefts, List<Variable> rights) {
    FlatTerm all = FlatTerm.TRUE;
    for (int index = lefts.size() - 1; index >= 0; index--) {
      FlatTerm same = equal(lefts.get(index), rights.get(index));
      all = index == lefts.size() - 1 ? same : FlatTerm.conditional(same, all, FlatTerm.FALSE);
    }
    return all;
  }

  private static FlatTerm split(
      DataType type, FlatTerm scrutinee, BiFunction<Tag, List<Variable>, FlatTerm> body) {
    return type.constructors().isEmpty()
        ? new Fail(Type.BOOL)
        : type.split(scrutinee, Type.BOOL, body);
  }

  FlatTerm agreed(FlatTerm list) {
    Type element = list.type().parts().get(0);
    DataType lists = program.dataType(Name.LIST);
    Function<FlatOperation, FlatTerm> body =
        itself ->
            lists.split(
                itself.parameters().get(0),
                element,
                (tag, first) ->
                    first.isEmpty()
                        ? new Fail(element)
                        : lists.split(
                            first.get(1),
                            element,
                            (other, second) ->
                                second.isEmpty()
                                    ? first.get(0)
                                    : FlatTerm.conditional(
                                        equal(first.get(0), second.get(0)),
                                        itself.call(List.of(first.get(1))),
                                        abort(element))));
    return make(
            "agreed", List.of(element), Role.ORDINARY, new Type.Arrow(list.type(), element), body)
        .call(List.of(list));
  }

  /** Every value of the type, once. */
  FlatTerm generator(Type type) {
    if (type.equals(Type.INT)) {
      FlatTerm positive =
          generator(
              "any-positive",
              List.of(),
              type,
              itself -> new Choice(ONE, new Primitive(Operator.ADD, ONE, itself)));
      return generator(
          "any",
          List.of(type),
          type,
          itself -> new Choice(ZERO, new Choice(positive, negate(positive))));
    }
    List<Tag> tags = declaration(type, "a free variable of type %s has no generator").tags();
    if (type.equals(Type.CHAR)) {
      Variable code = new Variable("code", Type.INT);
      FlatTerm character = new Construct(tags.get(0), List.of(code), type);
      FlatTerm last = Literal.of(Character.MAX_CODE_POINT);
      FlatTerm valid =
          FlatTerm.guarded(
              new Primitive(Operator.LESS_OR_EQUAL, ZERO, code),
              FlatTerm.guarded(new Primitive(Operator.LESS_OR_EQUAL, code, last), character));
      return generator(
          "any", List.of(type), type, itself -> new Let(code, generator(Type.INT), valid));
    }
    return generator(
        "any",
        List.of(type),
        type,
        itself -> {
          FlatTerm all = new Fail(type);
          for (int index = tags.size() - 1; index >= 0; index--) {
            Tag tag = tags.get(index);
            all =
                new Choice(
                    new Construct(tag, Lists.map(tag.fieldsAt(type), this::generator), type), all);
          }
          return Simplifier.simplify(all);
        });
  }

  private FlatTerm generator(
      String name, List<Type> instance, Type type, UnaryOperator<FlatTerm> body) {
    return make(name, instance, Role.GENERATOR, type, itself -> body.apply(itself.call(List.of())))
        .call(List.of());
  }

  // Instances of a nested data type grow without end.
  private DataType declaration(Type type, String complaint) {
    if (type instanceof Type.Data data && !Name.isEndless(List.of(type))) {
      return program.dataType(data.name());
    }
    throw new TooComplex(complaint.formatted(type));
  }

  /** A call of a test on two values of one type. */
  private FlatTerm test(
      String name, Role role, FlatTerm left, FlatTerm right, BinaryOperator<FlatTerm> body) {
    Type type = left.type();

    Function<FlatOperation, FlatTerm> definition =
        itself -> body.apply(itself.parameters().get(0), itself.parameters().get(1));
    return make(name, List.of(type), role, Type.arrows(List.of(type, type), Type.BOOL), definition)
        .call(List.of(left, right));
  }

  private FlatOperation make(
      String text,
      List<Type> instance,
      Role role,
      Type signature,
      Function<FlatOperation, FlatTerm> body) {
    Name name = new Name("", text, instance);
    FlatOperation known = made.get(name);
    if (known != null) {
      return known;
    }
    Typing typing = role == Role.GENERATOR ? Typing.DECLARED : Typing.DERIVED;
    List<Variable> parameters = Lists.map(signature.parameters(), Variable::anonymous);
    FlatOperation operation =
        new FlatOperation(name, Span.NOWHERE, role, typing, parameters, signature.result());
    made.put(name, operation);
    operation.define(() -> body.apply(operation));
    return operation;
  }
}
