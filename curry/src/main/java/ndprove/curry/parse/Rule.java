package ndprove.curry.parse;

import java.util.List;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Patterns with a right-hand side: a rule of a function, a case branch or a lambda. */
public record Rule(
    List<Term> patterns, List<Guarded> results, List<Declaration> locals, Span span) {

  /** One right-hand side, with its guard if it has one. */
  public record Guarded(@Nullable Term condition, Term value) {}

  public static Rule of(List<? extends Term> patterns, Term value) {
    return new Rule(
        List.copyOf(patterns), List.of(new Guarded(null, value)), List.of(), value.span());
  }
}
