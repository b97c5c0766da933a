package ndprove.curry.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * A typed expression, as the interpreter runs it and the translation rewrites it. It is evaluated
 * lazily, and a variable stands for one choice.
 */
public sealed interface FlatTerm {
  FlatTerm TRUE = new Construct(Tag.TRUE, List.of(), Type.BOOL);
  FlatTerm FALSE = new Construct(Tag.FALSE, List.of(), Type.BOOL);

  Type type();

  /** A local variable. Two are the same only if they are one object. */
  final class Variable implements FlatTerm {
    /** The name of a variable that has none in the source. */
    public static final String ANONYMOUS = "_";

    private final String name;
    private final Type type;

    public Variable(String name, Type type) {
      this.name = name;
      this.type = type;
    }

    public static Variable anonymous(Type type) {
      return new Variable(ANONYMOUS, type);
    }

    public String name() {
      return name;
    }

    @Override
    public Type type() {
      return type;
    }

    public boolean isAnonymous() {
      return name.equals(ANONYMOUS);
    }

    /** Another variable of the same name and type. */
    public Variable copy() {
      return new Variable(name, type);
    }
  }

  /** An {@code Int}. */
  record Literal(BigInteger value) implements FlatTerm {
    public static Literal of(long value) {
      return new Literal(BigInteger.valueOf(value));
    }

    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** An operation with at most as many arguments as it has parameters. */
  record Call(FlatOperation operation, List<FlatTerm> arguments, Type type) implements FlatTerm {
    /** What the variables of the operation's signature stand for here, from left to right. */
    public Map<Type.Variable, Type> typeArguments() {
      return operation.signature().match(FlatTerms.functionType(arguments, type));
    }

    /** The operation's definition at the types of this call, as a function value. */
    public FlatTerm definition() {
      Map<Type.Variable, Type> types = typeArguments();
      FlatTerm function = lambda(operation.parameters(), operation.body());
      return FlatTerms.retype(function, each -> each.substitute(types));
    }

    /** The call with the operation's definition in place of its name. */
    public FlatTerm unfold() {
      return new Apply(definition(), arguments, type);
    }

    public Call with(List<FlatTerm> others) {
      return new Call(operation, others, type);
    }
  }

  /** A constructor with all its arguments. */
  record Construct(Tag tag, List<FlatTerm> arguments, Type type) implements FlatTerm {}

  /** The application of a function that has to be computed first. */
  record Apply(FlatTerm function, List<FlatTerm> arguments, Type type) implements FlatTerm {
    public Apply(FlatTerm function, List<? extends FlatTerm> arguments) {
      this(function, List.copyOf(arguments), function.type().after(arguments.size()));
    }
  }

  /** It has at least one parameter. The body chooses afresh at each application. */
  record Lambda(List<Variable> parameters, FlatTerm body) implements FlatTerm {
    @Override
    public Type type() {
      return FlatTerms.functionType(parameters, body.type());
    }
  }

  /** A shared value, computed on demand. The variable does not occur in its own value. */
  record Let(Variable variable, FlatTerm value, FlatTerm body) implements FlatTerm {
    @Override
    public Type type() {
      return body.type();
    }
  }

  /** One branch for each constructor, in the order of their declaration. */
  record Case(FlatTerm scrutinee, List<Branch> branches, Type type) implements FlatTerm {
    public boolean isConditional() {
      return branches.get(0).tag().equals(Tag.FALSE);
    }

    /** The branch of a conditional for this answer. */
    public FlatTerm when(boolean condition) {
      return branches.get((condition ? Tag.TRUE : Tag.FALSE).index()).body();
    }

    /** The same branches for another scrutinee. */
    public Case on(FlatTerm other) {
      return new Case(other, branches, type);
    }
  }

  /** A branch of a {@link Case}. */
  record Branch(Tag tag, List<Variable> fields, FlatTerm body) {}

  /** {@code left ? right}, or overlapping rules. */
  record Choice(FlatTerm left, FlatTerm right) implements FlatTerm {
    @Override
    public Type type() {
      return left.type();
    }
  }

  /** No value. */
  record Fail(Type type) implements FlatTerm {}

  /** An operation on two integers, strict in both. */
  record Primitive(Operator operator, FlatTerm left, FlatTerm right) implements FlatTerm {
    @Override
    public Type type() {
      return operator.compares() ? Type.BOOL : Type.INT;
    }
  }

  /** Division rounds down, and aborts when the divisor is zero. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MODULO,
    EQUAL,
    LESS,
    LESS_OR_EQUAL;

    public boolean divides() {
      return this == DIVIDE || this == MODULO;
    }

    public boolean compares() {
      return this == EQUAL || this == LESS || this == LESS_OR_EQUAL;
    }
  }

  /** What the interpreter does by itself, and the translation first replaces by ordinary code. */
  sealed interface External extends FlatTerm {
    /** For a pass that runs after that. */
    default IllegalStateException notNormalised() {
      return new IllegalStateException(this + " has not been replaced");
    }
  }

  /** A free variable, whose type has no type variables. */
  record Free(Variable variable, FlatTerm body) implements External {
    @Override
    public Type type() {
      return body.type();
    }
  }

  /** A run-time error. It is not a failure: no property is decided by a run that reaches it. */
  record Abort(Type type) implements External {}

  /**
   * {@code True} if the sides can be made equal, otherwise no value. It is {@code =:=}, or, if
   * {@code lazy}, the match of the functional pattern on the left, which binds the pattern's
   * variables without evaluating what they stand for. {@code equality} is {@code ==} at that type.
   */
  record Unify(boolean lazy, FlatTerm left, FlatTerm right, FlatOperation equality)
      implements External {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /**
   * A search of its own for the values of a function at some arguments, as in a set function. The
   * arguments are evaluated completely beforehand, so their choices stay outside; the function is
   * evaluated inside. A variable of the function that chooses or fails makes it an error.
   */
  record Collect(Yield yields, FlatTerm function, List<FlatTerm> arguments, Type type)
      implements External {}

  /** What a {@link Collect} makes of the values that it finds. */
  enum Yield {
    /** Their list, one for each derivation, in an order on which nothing may depend. */
    ALL,
    /** Whether there is one. */
    ANY,
    /** The value, if there is one. It is an error if there are different ones. */
    AGREED,
    /** The value. It is an error unless there is exactly one derivation. */
    SOLE
  }

  /** Curry outside the subset. Nothing in a loaded {@link Program} contains it. */
  record Beyond(Unsupported reason, Type type) implements External {}

  static FlatTerm truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** {@code if condition then yes else no}. */
  static Case conditional(FlatTerm condition, FlatTerm yes, FlatTerm no) {
    return new Case(
        condition,
        List.of(new Branch(Tag.FALSE, List.of(), no), new Branch(Tag.TRUE, List.of(), yes)),
        yes.type());
  }

  /** The value, if the condition holds, and otherwise none. */
  static Case guarded(FlatTerm condition, FlatTerm value) {
    return conditional(condition, value, new Fail(value.type()));
  }

  /** The function of the parameters, or the body if there are none. */
  static FlatTerm lambda(List<Variable> parameters, FlatTerm body) {
    return parameters.isEmpty() ? body : new Lambda(parameters, body);
  }
}
