package ndprove.curry.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.syntax.source.Span;

/** A pattern whose names are resolved and whose types are inferred. */
public sealed interface Pattern {
  /** {@code _}. */
  record Anything() implements Pattern {}

  /** A variable, or an as-pattern. */
  record Named(ValueSymbol.Local variable, Pattern inner) implements Pattern {}

  /** A constructor with patterns for its fields. */
  record Constructed(Name constructor, List<Pattern> fields) implements Pattern {}

  /** An integer literal. */
  record Numeral(BigInteger value, Span span) implements Pattern {}

  /** {@code ~inner}. */
  record Deferred(Pattern inner) implements Pattern {}

  /**
   * Whatever {@code term} can evaluate to for some values of the variables: a functional pattern,
   * or a variable that is repeated.
   */
  record Computed(TypedTerm term, List<ValueSymbol.Local> variables, Span span)
      implements Pattern {}

  /** What {@code first} matches, if a variable that it binds then matches {@code inner}. */
  record Further(Pattern first, ValueSymbol.Local variable, Pattern inner) implements Pattern {}

  /** The variables that the pattern binds. */
  default List<ValueSymbol.Local> variables() {
    List<ValueSymbol.Local> variables = new ArrayList<>();
    if (this instanceof Named named) {
      variables.add(named.variable());
      variables.addAll(named.inner().variables());
    } else if (this instanceof Deferred deferred) {
      variables.addAll(deferred.inner().variables());
    } else if (this instanceof Constructed constructed) {
      constructed.fields().forEach(field -> variables.addAll(field.variables()));
    }
    return variables;
  }

  /** Whether a value may be rejected. */
  default boolean isRefutable() {
    return this instanceof Named named
        ? named.inner().isRefutable()
        : !(this instanceof Anything || this instanceof Deferred);
  }
}
