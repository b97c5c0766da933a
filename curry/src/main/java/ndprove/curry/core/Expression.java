package ndprove.curry.core;

import java.math.BigInteger;
import java.util.List;

/** A typed expression. It is evaluated lazily, and a variable stands for one choice. */
public sealed interface Expression {
  Expression TRUE = new Construct(Name.TRUE, List.of(), Type.BOOL);
  Expression FALSE = new Construct(Name.FALSE, List.of(), Type.BOOL);

  Type type();

  /**
   * A local variable, where it is bound and where it is used. The name is the source's, or {@code
   * _} if there was none; the number tells variables apart.
   */
  record Variable(String name, int number, Type type) implements Expression {}

  /** An {@code Int}. */
  record Literal(BigInteger value) implements Expression {
    @Override
    public Type type() {
      return Type.INT;
    }
  }

  /** A function with at most as many arguments as it has parameters. */
  record Call(Name function, List<Type> typeArguments, List<Expression> arguments, Type type)
      implements Expression {}

  /** A constructor with all its arguments. */
  record Construct(Name constructor, List<Expression> arguments, Type type) implements Expression {}

  /** The application of a function that has to be computed first. */
  record Apply(Expression function, Expression argument, Type type) implements Expression {}

  /** The body chooses afresh at each application. */
  record Lambda(Variable parameter, Expression body) implements Expression {
    @Override
    public Type type() {
      return new Type.Arrow(parameter.type(), body.type());
    }
  }

  /** A shared value, computed on demand. The variable does not occur in its own value. */
  record Let(Variable variable, Expression value, Expression body) implements Expression {
    @Override
    public Type type() {
      return body.type();
    }
  }

  /** A free variable, whose type has no type variables. */
  record Free(Variable variable, Expression body) implements Expression {
    @Override
    public Type type() {
      return body.type();
    }
  }

  /** One branch for each constructor, in the order of their declaration. */
  record Case(Expression scrutinee, List<Branch> branches, Type type) implements Expression {}

  /** A branch of a {@link Case}. */
  record Branch(Name constructor, List<Variable> fields, Expression body) {}

  /** {@code left ? right}, or overlapping rules. */
  record Choice(Expression left, Expression right) implements Expression {
    @Override
    public Type type() {
      return left.type();
    }
  }

  /** No value. */
  record Fail(Type type) implements Expression {}

  /** A run-time error. It is not a failure: no property is decided by a run that reaches it. */
  record Abort(Type type) implements Expression {}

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

  /**
   * {@code True} if the sides can be made equal, otherwise no value. It is {@code =:=}, or, if
   * {@code lazy}, the match of the functional pattern on the left, which binds the pattern's
   * variables without evaluating what they stand for. {@code equality} is {@code ==} at that type.
   */
  record Unify(boolean lazy, Expression left, Expression right, Name equality)
      implements Expression {
    @Override
    public Type type() {
      return Type.BOOL;
    }
  }

  /** Curry outside the subset. Nothing in a loaded {@link Program} contains it. */
  record Beyond(Unsupported reason, Type type) implements Expression {}

  /** {@code if condition then yes else no}. */
  static Expression conditional(Expression condition, Expression yes, Expression no) {
    return new Case(
        condition,
        List.of(new Branch(Name.FALSE, List.of(), no), new Branch(Name.TRUE, List.of(), yes)),
        yes.type());
  }
}
