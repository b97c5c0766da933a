package ndprove.curry.lower;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.infer.FunctionDefinition;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The Prelude's external operations and the methods of its primitive instances, at the types where
 * they are used.
 */
final class Methods {
  private static final int LARGEST_PEANO_LITERAL = 1000;

  /** More newtypes than this, one directly around another, are taken for a cycle. */
  private static final int DEEPEST_NEWTYPE = 32;

  private static final Map<String, Operator> ARITHMETIC =
      Map.of(
          "+",
          Operator.ADD,
          "-",
          Operator.SUBTRACT,
          "*",
          Operator.MULTIPLY,
          "div",
          Operator.DIVIDE,
          "mod",
          Operator.MODULO);
  private static final Map<String, String> PEANO =
      Map.of(
          "+",
          "add",
          "-",
          "sub",
          "*",
          "mul",
          "fromInt",
          "toNat",
          "negate",
          "negate'Nat",
          "abs",
          "abs'Nat",
          "signum",
          "signum'Nat");

  private final Monomorphiser monomorphiser;
  private final Derived derived;

  Methods(Monomorphiser monomorphiser, Derived derived) {
    this.monomorphiser = monomorphiser;
    this.derived = derived;
  }

  /** The operation of this type, applied; null if it is outside the subset. */
  @Nullable FlatTerm use(String name, Type type, List<FlatTerm> given, Span span) {

    return switch (name) {
      case "otherwise" -> FlatTerm.TRUE;
      case "failed" -> new FlatTerm.Fail(type.after(given.size()));
      case "error" ->
          TermBuilder.saturate(1, type, given, all -> new FlatTerm.Abort(type.after(1)));
      case "?" ->
          TermBuilder.saturate(2, type, given, all -> new FlatTerm.Choice(all.get(0), all.get(1)));
      case "$" ->
          TermBuilder.saturate(2, type, given, all -> Monomorphiser.apply(all.get(0), all.get(1)));
      case "==", "===", "/=", "/==", "=:=", "=:<=", "compare", "<", "<=", ">", ">=" ->
          TermBuilder.saturate(
              2, type, given, all -> comparison(name, all.get(0), all.get(1), span));
      case "+", "-", "*", "div", "mod" ->
          TermBuilder.saturate(2, type, given, all -> numeric(name, type.result(), all, span));
      case "negate", "abs", "signum", "fromInt", "toInt" ->
          TermBuilder.saturate(1, type, given, all -> numeric(name, type.result(), all, span));
      case "fromEnum", "succ", "pred", "enumFrom", "enumFromTo", "enumFromThen", "enumFromThenTo" ->
          enumerating(name, ((Type.Arrow) type).from(), type, given, span);
      case "toEnum" -> enumerating(name, type.result(), type, given, span);
      case "hasHead'" -> TermBuilder.saturate(1, type, given, all -> hasHead(all.get(0), 0, span));
      case "isFinished'" ->
          TermBuilder.saturate(
              1,
              type,
              given,
              all -> TermBuilder.shared("x", all.get(0), x -> derived.equal(x, x, span)));
      case "minBound", "maxBound" -> derived.bound(name, type, span);
      case "first'", "last'" -> derived.end(name.equals("first'"), type);
      case "aValue" -> derived.anyValue(type, span);
      default -> null;
    };
  }

  /** {@code True}, once the value is evaluated to its outermost constructor. */
  private FlatTerm hasHead(FlatTerm value, int newtypes, Span span) {
    if (value.type().equals(Type.INT)) {
      return TermBuilder.conditional(
          derived.equal(value, Literal.of(0), span), FlatTerm.TRUE, FlatTerm.TRUE);
    }
    if (!(value.type() instanceof Type.Data data)) {
      return TermBuilder.beyond("`seq` or `$!` on a function", span, Type.BOOL);
    } else if (!monomorphiser.dataType(data.name()).isNewtype()) {
      return monomorphiser.split(value, Type.BOOL, (tag, fields) -> FlatTerm.TRUE);
    } else if (newtypes > DEEPEST_NEWTYPE) {
      return TermBuilder.beyond("`seq` or `$!` on a newtype that wraps itself", span, Type.BOOL);
    }
    return monomorphiser.split(
        value, Type.BOOL, (tag, fields) -> hasHead(fields.get(0), newtypes + 1, span));
  }

  private FlatTerm comparison(String name, FlatTerm left, FlatTerm right, Span span) {
    return switch (name) {
      case "==", "===" -> derived.equal(left, right, span);
      case "/=", "/==" ->
          monomorphiser.library(Name.PRELUDE, "not", List.of(derived.equal(left, right, span)));
      case "=:=", "=:<=" -> unify(name.equals("=:<="), left, right, span);
      case "compare" -> derived.compare(left, right, span);
      default -> ordered(name, left, right, span);
    };
  }

  FlatTerm unify(boolean lazy, FlatTerm left, FlatTerm right, Span span) {
    FlatTerm equality = derived.equalityCall(left, right, span);
    return equality instanceof FlatTerm.Call call
        ? new FlatTerm.Unify(lazy, left, right, call.operation())
        : equality;
  }

  private FlatTerm ordered(String name, FlatTerm left, FlatTerm right, Span span) {
    if (left.type().equals(Type.CHAR)) {
      return ordered(name, code(left), code(right), span);
    }
    boolean upwards = name.startsWith("<");
    boolean orEqual = name.endsWith("=");
    if (left.type().equals(Type.INT)) {
      return new FlatTerm.Primitive(
          orEqual ? Operator.LESS_OR_EQUAL : Operator.LESS,
          upwards ? left : right,
          upwards ? right : left);
    }
    return monomorphiser.split(
        derived.compare(left, right, span),
        Type.BOOL,
        (order, fields) -> {
          boolean holds =
              order.name().text().equals("EQ")
                  ? orEqual
                  : order.name().text().equals("LT") == upwards;
          return FlatTerm.truth(holds);
        });
  }

  private FlatTerm code(FlatTerm character) {
    return character instanceof FlatTerm.Construct literal
        ? literal.arguments().get(0)
        : monomorphiser.library(Name.PRELUDE, "ord", List.of(character));
  }

  private FlatTerm numeric(String name, Type type, List<FlatTerm> arguments, Span span) {
    Type subject = name.equals("toInt") ? arguments.get(0).type() : type;
    Operator operator = ARITHMETIC.get(name);
    String peano = PEANO.get(name);
    if (subject.equals(Type.NAT) && peano != null) {
      return monomorphiser.library(Name.NAT.module(), peano, arguments);
    } else if (!subject.equals(Type.INT)) {
      return TermBuilder.beyond("`" + name + "` at the type " + subject, span, type);
    } else if (operator != null) {
      return new FlatTerm.Primitive(operator, arguments.get(0), arguments.get(1));
    }
    return switch (name) {
      case "negate" -> new FlatTerm.Primitive(Operator.SUBTRACT, Literal.of(0), arguments.get(0));
      case "abs", "signum" -> monomorphiser.library(Name.PRELUDE, name + "'Int", arguments);
      default -> arguments.get(0);
    };
  }

  private FlatTerm enumerating(
      String name, Type subject, Type type, List<FlatTerm> given, Span span) {
    boolean isInt = subject.equals(Type.INT);
    FlatTerm result = null;
    if (isInt || derived.isEnumeration(subject)) {
      if (name.equals("fromEnum") || name.equals("toEnum")) {
        return TermBuilder.saturate(
            1, type, given, all -> isInt ? all.get(0) : derived.convert(all.get(0), type.result()));
      }
      FunctionDefinition method =
          monomorphiser
              .modules
              .library(Name.PRELUDE)
              .definition(name + (isInt ? "'Int" : "'Derived"));
      result = method == null ? null : monomorphiser.callAt(method, type, given);
    }
    return result != null
        ? result
        : TermBuilder.beyond(
            "`" + name + "` at the type " + subject, span, type.after(given.size()));
  }

  /** Null if the number takes a call of {@code fromInt}. */
  @Nullable FlatTerm numeral(BigInteger value, Type type) {
    if (type.equals(Type.INT)) {
      return new FlatTerm.Literal(value);
    }
    boolean small = value.compareTo(BigInteger.valueOf(LARGEST_PEANO_LITERAL)) <= 0;
    if (!type.equals(Type.NAT) || value.signum() < 0 || !small) {
      return null;
    }
    FlatTerm peano = monomorphiser.construct(Name.ZERO, List.of(), type);
    for (int count = value.intValue(); count > 0; count--) {
      peano = monomorphiser.construct(Name.SUCCESSOR, List.of(peano), type);
    }
    return peano;
  }
}
