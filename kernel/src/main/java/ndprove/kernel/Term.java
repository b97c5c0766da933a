package ndprove.kernel;

import java.math.BigInteger;

/**
 * Core syntax, in β-normal form, with de Bruijn indices. Every argument is written out. An array is
 * copied on its way into a term or value and on its way out; only the kernel reads a {@code spine}.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Term {
  Term[] NONE = {};

  /** A bound variable; index 0 is the innermost. */
  record Bound(int index) implements Term {}

  /** A constant with any number of arguments. */
  record Call(Constant constant, Term[] arguments) implements Term {
    public Call {
      arguments = Copy.of(arguments);
    }

    @Override
    public Term[] arguments() {
      return Copy.of(arguments);
    }

    Term[] spine() {
      return arguments;
    }
  }

  /** A variable or a projection, applied to arguments. */
  record Apply(Term function, Term[] arguments) implements Term {
    public Apply {
      arguments = Copy.of(arguments);
    }

    @Override
    public Term[] arguments() {
      return Copy.of(arguments);
    }

    Term[] spine() {
      return arguments;
    }
  }

  /** A field of a value whose type has {@code constructor} as its only constructor. */
  record Project(Term subject, Constant constructor, int field) implements Term {}

  record Lambda(Binder binder, Term body) implements Term {}

  record Pi(Binder binder, Term domain, Term codomain) implements Term {}

  /** {@code Set level}. */
  record Sort(Term level) implements Term {}

  /** {@code Setω} and the sorts above it. */
  record Omega(BigInteger rank) implements Term {
    public Omega {
      rank = Naturals.plain(rank);
    }
  }

  /** {@code offset} plus the greatest of {@code operands}, or just {@code offset} without any. */
  record Level(BigInteger offset, Term[] operands) implements Term {
    public Level {
      offset = Naturals.plain(offset);
      operands = Copy.of(operands);
    }

    @Override
    public Term[] operands() {
      return Copy.of(operands);
    }
  }

  record Literal(Value.Natural value) implements Term {}

  /** A free variable or a metavariable in work under way. The kernel refuses it. */
  record Embedded(Value value) implements Term {}
}
