package ndprove.curry.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * A typed expression, as the interpreter runs it and the translation rewrites it. It is evaluated
 * lazily, and a variable stands for one choice.
 */
public sealed interface Expression {
  Expression TRUE = new Construct(Tag.TRUE, List.of(), Type.BOOL);
  Expression FALSE = new Construct(Tag.FALSE, List.of(), Type.BOOL);

  Type type();

  /** A local variable. Two are the same only if they are one object. */
  final class Variable implements Expression {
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
  record Literal(BigInteger value) implements Expression {
    public static Literal of(long value) {
      return new Literal(BigInteger.valueOf(value));
    }

    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** An operation with at most as many arguments as it has parameters. */
  record Call(Operation operation, List<Expression> arguments, Type type) implements Expression {
    /** What the variables of the operation's signature stand for here, from left to right. */
    public Map<Type.Variable, Type> typeArguments() {
      return operation.signature().match(Expressions.functionType(arguments, type));
    }

    /** The operation's definition at the types of this call, as a function value. */
    public Expression definition() {
      Map<Type.Variable, Type> types = typeArguments();
      Expression function = lambda(operation.parameters(), operation.body());
      return Expressions.retype(function, each -> each.substitute(types));
    }

    /** The call with the operation's definition in place of its name. */
    public Expression unfold() {
      return new Apply(definition(), arguments, type);
    }

    public Call with(List<Expression> others) {
      return new Call(operation, others, type);
    }
  }

  /** A constructor with all its arguments. */
  record Construct(Tag tag, List<Expression> arguments, Type type) implements Expression {}

  /** The application of a function that has to be computed first. */
  record Apply(Expression function, List<Expression> arguments, Type type) implements Expression {
    public Apply(Expression function, List<? extends Expression> arguments) {
      this(function, List.copyOf(arguments), function.type().after(arguments.size()));
    }
  }

  /** It has at least one parameter. The body chooses afresh at each application. */
  record Lambda(List<Variable> parameters, Expression body) implements Expression {
    @Override
    public Type type() {
      return Expressions.functionType(parameters, body.type());
    }
  }

  /** A shared value, computed on demand. The variable does not occur in its own value. */
  record Let(Variable variable, Expression value, Expression body) implements Expression {
    @Override
    public Type type() {
      return body.type();
    }
  }

  /** One branch for each constructor, in the order of their declaration. */
  record Case(Expression scrutinee, List<Branch> branches, Type type) implements Expression {
    public boolean isConditional() {
      return branches.get(0).tag().equals(Tag.FALSE);
    }

    /** The branch of a conditional for this answer. */
    public Expression when(boolean condition) {
      return branches.get((condition ? Tag.TRUE : Tag.FALSE).index()).body();
    }

    /** The same branches for another scrutinee. */
    public Case on(Expression other) {
      return new Case(other, branches, type);
    }
  }

  /** A branch of a {@link Case}. */
  record Branch(Tag tag, List<Variable> fields, Expression body) {}

  /** {@code left ? right}, or overlapping rules. */
  record Choice(Expression left, Expression right) implements Expression {
    @Override
    public Type type() {
      return left.type();
    }
  }

  /** No value. */
  record Fail(Type type) implements Expression {}

  /** An operation on two integers, strict in both. */
  record Primitive(Operator operator, Expression left, Expression right) implements Expression {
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
  sealed interface External extends Expression {
    /** For a pass that runs after that. */
    default IllegalStateException notNormalised() {
      return new IllegalStateException(this + " has not been replaced");
    }
  }

  /** A free variable, whose type has no type variables. */
  record Free(Variable variable, Expression body) implements External {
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
  record Unify(boolean lazy, Expression left, Expression right, Operation equality)
      implements External {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** Curry outside the subset. Nothing in a loaded {@link Program} contains it. */
  record Beyond(Unsupported reason, Type type) implements External {}

  static Expression truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** {@code if condition then yes else no}. */
  static Case conditional(Expression condition, Expression yes, Expression no) {
    return new Case(
        condition,
        List.of(new Branch(Tag.FALSE, List.of(), no), new Branch(Tag.TRUE, List.of(), yes)),
        yes.type());
  }

  /** The value, if the condition holds, and otherwise none. */
  static Case guarded(Expression condition, Expression value) {
    return conditional(condition, value, new Fail(value.type()));
  }

  /** The function of the parameters, or the body if there are none. */
  static Expression lambda(List<Variable> parameters, Expression body) {
    return parameters.isEmpty() ? body : new Lambda(parameters, body);
  }
}
