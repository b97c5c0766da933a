package ndprove.curry.translate.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.DataType;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.curry.translate.measure.Reasoning.Law;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** The operations in which measures are written. The prelude has them, apart from sizes. */
public final class MeasureTerms {
  public static final Name LENGTH = Name.of("", "natural length");
  public static final Name ABSOLUTE = Name.of("", "absolute value");
  public static final Name SUM = Name.of(Name.NAT.module(), "add");
  public static final Name LESS = Name.of("", "natural less");

  private static final DataType NATURAL =
      new DataType(
          Name.NAT,
          List.of(),
          List.of(
              new DataType.Constructor(Name.ZERO, List.of()),
              new DataType.Constructor(Name.SUCCESSOR, List.of(Type.NAT))),
          Span.NOWHERE);

  private static final FlatTerm ZERO = new Construct(new Tag(NATURAL, 0), List.of(), Type.NAT);

  private final Program program;
  private final Map<Name, FlatOperation> sizes = new HashMap<>();
  private final FlatOperation sum;
  private final FlatOperation length;
  private final FlatOperation less;
  private final FlatOperation absolute;

  MeasureTerms(Program program) {
    this.program = program;
    Variable list = Variable.anonymous(Type.of(Name.LIST, new Type.Variable("a")));
    this.length = new FlatOperation(LENGTH, Span.NOWHERE, List.of(list), Type.NAT);
    List<Variable> sides = List.of(Variable.anonymous(Type.NAT), Variable.anonymous(Type.NAT));
    this.less = new FlatOperation(LESS, Span.NOWHERE, sides, Type.BOOL);
    this.sum = new FlatOperation(SUM, Span.NOWHERE, sides, Type.NAT);
    Variable number = Variable.anonymous(Type.INT);
    this.absolute = new FlatOperation(ABSOLUTE, Span.NOWHERE, List.of(number), Type.INT);
    absolute.defer(
        () -> FlatTerm.conditional(atMost(Literal.of(0), number), number, negated(number)));
    sum.defer(() -> sumBody(sides.get(0), sides.get(1)));
    length.defer(() -> lengthBody(list));
    less.defer(() -> lessBody(sides.get(0), sides.get(1)));
  }

  private FlatTerm lengthBody(Variable list) {
    return program
        .dataType(Name.LIST)
        .split(
            list,
            Type.NAT,
            (tag, fields) -> fields.isEmpty() ? ZERO : successor(length(fields.get(1))));
  }

  private FlatTerm lessBody(Variable left, Variable right) {
    return NATURAL.split(
        right,
        Type.BOOL,
        (upper, above) ->
            above.isEmpty()
                ? FlatTerm.FALSE
                : NATURAL.split(
                    left,
                    Type.BOOL,
                    (lower, below) ->
                        below.isEmpty() ? FlatTerm.TRUE : less(below.get(0), above.get(0))));
  }

  FlatTerm length(FlatTerm list) {
    return length.call(List.of(list));
  }

  /** The number of constructors in the value that have parts of its type; null if none can. */
  @Nullable FlatTerm size(Variable value) {
    if (!(value.type() instanceof Type.Data data)
        || data.equals(Type.INT)
        || !program.declares(data)) {
      return null;
    }
    DataType type = program.dataType(data.name());
    return type.fields().contains(type.generic())
        ? new Call(
            sizes.computeIfAbsent(data.name(), key -> sizeOf(type)), List.of(value), Type.NAT)
        : null;
  }

  private FlatOperation sizeOf(DataType type) {
    Variable whole = Variable.anonymous(type.generic());
    Name name = Name.of("", "size " + type.name().word());
    FlatOperation size = new FlatOperation(name, Span.NOWHERE, List.of(whole), Type.NAT);
    size.define(
        () ->
            type.split(
                whole,
                Type.NAT,
                (tag, fields) ->
                    fields.stream()
                        .filter(field -> field.type().equals(whole.type()))
                        .<FlatTerm>map(field -> size.call(List.of(field)))
                        .reduce((one, other) -> sum.call(List.of(one, other)))
                        .map(MeasureTerms::successor)
                        .orElse(ZERO)));
    return size;
  }

  private static FlatTerm successor(FlatTerm number) {
    return new Construct(new Tag(NATURAL, 1), List.of(number), Type.NAT);
  }

  private FlatTerm sumBody(Variable left, Variable right) {
    return NATURAL.split(
        left,
        Type.NAT,
        (tag, fields) ->
            fields.isEmpty() ? right : successor(sum.call(List.of(fields.get(0), right))));
  }

  FlatTerm absolute(FlatTerm number) {
    return absolute.call(List.of(number));
  }

  /** That a size has gone down, and had room to, follows from the tests: by a law, if any. */
  record Decrease(List<FlatTerm> tests, @Nullable Law law, List<FlatTerm> terms) {
    Reasoning from(List<Reasoning> facts) {
      return law == null ? facts.get(0) : new Reasoning.Inferred(law, terms, facts);
    }
  }

  Decrease shrinks(FlatTerm before, FlatTerm after) {
    if (before.type().equals(Type.NAT)) {
      return new Decrease(List.of(less(after, before)), null, List.of());
    }
    FlatTerm isPositive = atMost(Literal.of(1), before);
    if (isRemainder(after, before)) {
      return new Decrease(List.of(isPositive), Law.REMAINDER, FlatTerms.children(after));
    } else if (isAbsolute(before) && isAbsolute(after)) {
      FlatTerm divisor = FlatTerms.children(before).get(0);
      FlatTerm remainder = FlatTerms.children(after).get(0);
      if (isRemainder(remainder, divisor)) {
        FlatTerm isNotZero = not(new Primitive(Operator.EQUAL, divisor, Literal.of(0)));
        return new Decrease(
            List.of(isNotZero), Law.ABSOLUTE_REMAINDER, FlatTerms.children(remainder));
      }
    }
    return new Decrease(
        List.of(isPositive, atMost(plus(after, Literal.of(1)), before)),
        Law.FEWER_STEPS,
        List.of(after, before));
  }

  private boolean isAbsolute(FlatTerm term) {
    return term instanceof Call call && call.operation().equals(absolute);
  }

  private static boolean isRemainder(FlatTerm term, FlatTerm divisor) {
    return divisor instanceof Variable
        && term instanceof Primitive division
        && division.operator() == Operator.MODULO
        && division.right().equals(divisor);
  }

  private FlatTerm less(FlatTerm left, FlatTerm right) {
    return less.call(List.of(left, right));
  }

  static FlatTerm atMost(FlatTerm left, FlatTerm right) {
    return new Primitive(Operator.LESS_OR_EQUAL, left, right);
  }

  static FlatTerm plus(FlatTerm left, FlatTerm right) {
    return new Primitive(Operator.ADD, left, right);
  }

  static FlatTerm negated(FlatTerm number) {
    return number instanceof Literal literal
        ? new Literal(literal.value().negate())
        : new Primitive(Operator.SUBTRACT, Literal.of(0), number);
  }

  static FlatTerm or(FlatTerm left, FlatTerm right) {
    return FlatTerm.conditional(left, FlatTerm.TRUE, right);
  }

  static FlatTerm not(FlatTerm condition) {
    return FlatTerm.conditional(condition, FlatTerm.FALSE, FlatTerm.TRUE);
  }
}
