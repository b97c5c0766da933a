package ndprove.curry.translate.flat;

import java.math.BigInteger;
import java.util.List;
import ndprove.curry.core.Name;

/** An expression, with Curry's lazy meaning. */
public sealed interface Term {
  Term FAILURE = new Failure();

  /** A variable. Two are the same only if they are one object. */
  final class Local implements Term {
    /** The hint of a variable that has no name in the source. */
    public static final String ANONYMOUS = "_";

    private final String hint;

    public Local(String hint) {
      this.hint = hint;
    }

    public String hint() {
      return hint;
    }
  }

  /** An {@code Int}. */
  record Literal(BigInteger value) implements Term {}

  /** A constructor with all its arguments. */
  record Build(Tag tag, List<Term> arguments) implements Term {}

  /** An operation with all its arguments. */
  record Call(Operation operation, List<Term> arguments) implements Term {}

  /** The application of a function that is not known. */
  record Apply(Term function, List<Term> arguments) implements Term {}

  record Lambda(List<Local> parameters, Term body) implements Term {}

  record Let(Local variable, Term value, Term body) implements Term {}

  /** One branch for each constructor, in the order of their declaration. */
  record Case(Term subject, List<Branch> branches) implements Term {
    public boolean isConditional() {
      return branches.get(0).tag().name().equals(Name.FALSE);
    }
  }

  /** A branch of a {@link Case}. */
  record Branch(Tag tag, List<Local> fields, Term body) {}

  record Choice(Term left, Term right) implements Term {}

  record Failure() implements Term {}
}
