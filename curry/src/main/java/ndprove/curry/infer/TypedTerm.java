package ndprove.curry.infer;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Unsupported;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** An expression whose names are resolved and whose types are inferred. */
public sealed interface TypedTerm {

  /** A name, with the types chosen for the variables of its type. */
  record Use(ValueSymbol symbol, Map<Shape.Unknown, Shape> instance, Shape shape, Span span)
      implements TypedTerm {}

  /** An integer literal of some numeric type. */
  record Numeral(BigInteger value, Shape shape, Span span) implements TypedTerm {}

  /** An application. */
  record Application(TypedTerm function, TypedTerm argument) implements TypedTerm {}

  /** A lambda expression, of type {@code shape}. */
  record Abstraction(Clause clause, Shape shape) implements TypedTerm {}

  /** A {@code let} expression. */
  record Block(List<Binding> bindings, TypedTerm body) implements TypedTerm {}

  /** A case expression, of type {@code shape}. */
  record Selection(TypedTerm scrutinee, List<Clause> clauses, boolean firstMatch, Shape shape)
      implements TypedTerm {}

  /** Valid Curry outside the subset. */
  record Outside(Unsupported reason, Shape shape) implements TypedTerm {}

  /** A rule. A binding that is not recursive uses only the ones before it. */
  record Clause(List<Pattern> patterns, List<Binding> bindings, List<Guarded> results) {}

  /** A right-hand side, with its guard if it has one. */
  record Guarded(@Nullable TypedTerm condition, TypedTerm value) {}

  /**
   * Variables of a {@code let} or {@code where}. They are free if there is no value.
   *
   * @param recursive whether the value may also use these variables and those of later bindings
   */
  record Binding(Pattern pattern, @Nullable Clause value, Shape shape, boolean recursive) {}
}
