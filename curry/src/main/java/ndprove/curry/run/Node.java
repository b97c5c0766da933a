package ndprove.curry.run;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import org.jspecify.annotations.Nullable;

/** A node of the graph that one derivation evaluates. */
sealed interface Node {
  Node TRUE = new Cell(Name.TRUE, List.of());
  Node FALSE = new Cell(Name.FALSE, List.of());

  /** A constructor with its arguments. */
  record Cell(Name constructor, List<Node> fields) implements Node {}

  /** An integer. */
  record Whole(BigInteger value) implements Node {}

  /** A function that waits for these parameters, with the variables that its body sees. */
  record Closure(List<FlatTerm.Variable> parameters, FlatTerm body, Environment environment)
      implements Node {}

  /** A value given from outside, which is unpacked as far as it is needed. */
  record Given(Datum datum) implements Node {}

  /** The field of a newtype's value, which is not evaluated before the field is needed. */
  record Unwrapped(Node whole) implements Node {}

  /** An expression that is evaluated at most once, so that all its uses share one choice. */
  final class Thunk implements Node {
    final FlatTerm expression;
    Environment environment;
    @Nullable Node value;

    /** The number of the functional pattern that it is part of, or 0. */
    final int pattern;

    Thunk(FlatTerm expression, Environment environment, int pattern) {
      this.expression = expression;
      this.environment = environment;
      this.pattern = pattern;
    }
  }

  /** A free variable. An integer one remembers the values that it has been found not to have. */
  final class Logical implements Node {
    final Type type;
    final Set<BigInteger> excluded = new HashSet<>();
    @Nullable Node binding;

    /** Whether it is the code of a character, and so cannot be any integer. */
    boolean isCode;

    /** The declaration that made it, unless narrowing did. */
    FlatTerm.@Nullable Variable declared;

    /** The number of the functional pattern whose variable it is, or 0. */
    int pattern;

    Logical(Type type, int pattern) {
      this.type = type;
      this.pattern = pattern;
    }
  }

  /** The nodes that variables stand for. */
  record Environment(FlatTerm.@Nullable Variable variable, Node node, @Nullable Environment outer) {
    static final Environment EMPTY = new Environment(null, FALSE, null);

    Environment with(FlatTerm.Variable variable, Node value) {
      return new Environment(variable, value, this);
    }

    Node get(FlatTerm.Variable variable) {
      Environment entry = this;
      while (entry.variable != variable) {
        entry = requireNonNull(entry.outer, variable.name());
      }
      return entry.node;
    }
  }
}
