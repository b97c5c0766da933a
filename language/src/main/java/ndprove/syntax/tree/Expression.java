package ndprove.syntax.tree;

import java.math.BigInteger;
import java.util.List;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A term, a type or a pattern as it was written. Parentheses leave no node: a {@link Sequence}
 * inside another one was in parentheses.
 */
public sealed interface Expression {
  Span span();

  /** What is applied, if this is an {@link Application}; otherwise the expression itself. */
  default Expression head() {
    return this;
  }

  default List<Argument> arguments() {
    return List.of();
  }

  /**
   * A name as written, such as {@code xs}, {@code _+_} or {@code M.N.f}.
   *
   * @param notation how its applications are printed; the parser gives none
   * @param meaning what it stands for whatever is in scope; only the elaborator gives one
   */
  record Name(Span span, String text, @Nullable Notation notation, @Nullable Meaning meaning)
      implements Expression {
    public Name(Span span, String text) {
      this(span, text, null, null);
    }

    public Name(Span span, String text, @Nullable Notation notation) {
      this(span, text, notation, null);
    }

    public boolean isQualified() {
      return text.indexOf('.') >= 0;
    }

    /** The name without its modules. */
    public String base() {
      return text.substring(text.lastIndexOf('.') + 1);
    }

    /** Whether this is the {@code _} of a binder, a definition or a module. */
    public boolean isAnonymous() {
      return text.equals("_");
    }
  }

  /** What the elaborator has made a {@link Name} stand for. */
  interface Meaning {}

  /** A numeral, which may be negative. */
  record Literal(Span span, BigInteger number) implements Expression {}

  /** A string or, with {@code character}, one code point. The text has no quotes or escapes. */
  record Quoted(Span span, String text, boolean character) implements Expression {}

  /** {@code ⦇ e | e ⦈}, with any number of alternatives. */
  record Idiom(Span span, List<Expression> alternatives) implements Expression {}

  /** {@code Set}, {@code Set₁} or, with {@code omega}, {@code Setω}. {@code Set ℓ} is applied. */
  record Universe(Span span, BigInteger level, boolean omega) implements Expression {}

  record Underscore(Span span) implements Expression {}

  /** {@code ?} or <code>{! … !}</code>. */
  record Hole(Span span) implements Expression {}

  record Lambda(Span span, List<Binding> bindings, Expression body) implements Expression {}

  /** <code>λ { p → e ; … }</code>, {@code λ where}, and {@code λ ()} with its one absurd clause. */
  record PatternLambda(Span span, List<LambdaClause> clauses) implements Expression {}

  /**
   * The patterns are side by side and unresolved, as in a {@link Sequence}. An absurd clause has no
   * body.
   */
  record LambdaClause(Span span, List<Argument> patterns, @Nullable Expression body) {}

  /** {@code (x : A) → B} or {@code ∀ x → B}. */
  record Pi(Span span, List<Binding> telescope, Expression codomain) implements Expression {}

  /** {@code A → B}. The parser reads <code>{A} → B</code> as a {@link Pi} that binds {@code _}. */
  record Arrow(Span span, Expression domain, Expression codomain) implements Expression {}

  record Let(Span span, List<Declaration> declarations, Expression body) implements Expression {}

  /**
   * Each of the {@code modules}, whose names are {@code _}, gives the other fields that it defines.
   */
  record RecordLiteral(
      Span span, List<Assignment> fields, List<Declaration.ModuleApplication> modules)
      implements Expression {
    public RecordLiteral(Span span, List<Assignment> fields) {
      this(span, fields, List.of());
    }
  }

  record RecordUpdate(Span span, Expression subject, List<Assignment> fields)
      implements Expression {}

  /** {@code field = value} in a record expression or pattern. */
  record Assignment(Name field, Expression value) {}

  /** {@code .e}: a dot pattern, a postfix projection, or the irrelevant domain of an arrow. */
  record Dot(Span span, Expression inner) implements Expression {}

  /** The pattern {@code ()}. */
  record Absurd(Span span) implements Expression {}

  /** The pattern {@code name@pattern}. */
  record As(Span span, Name name, Expression pattern) implements Expression {}

  /** The {@code ...} that is, or starts, the left side of a with-clause. */
  record Ellipsis(Span span) implements Expression {}

  /** Two or more items side by side, whose operators {@link Operators} has yet to resolve. */
  record Sequence(Span span, List<Argument> items) implements Expression {}

  /**
   * A head and at least one argument. The head may be an application or a sequence itself, as in
   * {@code (f ∘ g) x}.
   */
  record Application(Span span, Expression head, List<Argument> arguments) implements Expression {}
}
