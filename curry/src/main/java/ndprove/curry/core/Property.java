package ndprove.curry.core;

import java.util.List;
import ndprove.syntax.source.Span;

/** A property of a module: written by hand, or given by a contract. */
public sealed interface Property {
  String name();

  Span span();

  /**
   * The claim is made for all finite, total values of the parameters. {@code defaults} has lines
   * like {@code a = Ordering} for the constrained type variables, which are gone from the types.
   */
  record Stated(
      String name,
      Span span,
      List<String> typeParameters,
      List<Expression.Variable> parameters,
      Claim claim,
      List<String> defaults)
      implements Property {}

  /** A property that depends on something outside the subset. */
  record Skipped(String name, Span span, Unsupported cause) implements Property {}
}
