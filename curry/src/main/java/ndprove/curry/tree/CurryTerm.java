package ndprove.curry.tree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.syntax.source.Span;

/** An expression or a pattern as written. Functional patterns make the two one language. */
public sealed interface CurryTerm {
  Span span();

  /** A variable, operator or constructor. The qualifier is empty if there is none. */
  record Identifier(String qualifier, String text, Span span) implements CurryTerm {
    /** Starts a qualifier that reaches a library module whatever is imported or shadowed. */
    public static final String DIRECT = "#";

    public static Identifier prelude(String text, Span span) {
      return new Identifier(DIRECT + Name.PRELUDE, text, span);
    }

    /** A variable that no source text can capture. */
    public static Identifier hidden(String hint, Span span) {
      return new Identifier("", hint + " ", span);
    }

    /** Whether it is spelled as constructors and types usually are. Curry does not insist. */
    public boolean isCapitalised() {
      char first = text.charAt(0);
      return Character.isUpperCase(first) || first == ':' || first == '(' || first == '[';
    }

    @Override
    public String toString() {
      return qualifier.isEmpty() || qualifier.startsWith(DIRECT) ? text : qualifier + "." + text;
    }
  }

  /** The forms that can stand only in an expression. */
  sealed interface NoPattern extends CurryTerm {}

  /** An integer literal. */
  record Numeral(BigInteger value, Span span) implements CurryTerm {}

  /** A string literal, or a character literal, whose value is one code point. */
  record Text(String value, boolean isCharacter, Span span) implements CurryTerm {}

  /** {@code do pattern <- action; rest}. */
  record Bind(CurryTerm pattern, CurryTerm action, CurryTerm rest, Span span)
      implements NoPattern {}

  /** An application, prefix or infix. */
  record Application(CurryTerm function, CurryTerm argument, Span span) implements CurryTerm {}

  /**
   * Operands with an operator between each two. How they group depends on which definitions the
   * operators name, so {@code InfixGrouping} settles it once the scope is known.
   */
  record Infix(List<Operand> operands, List<Identifier> operators) implements CurryTerm {
    /** A single operand without a sign stands for itself. */
    public static CurryTerm of(List<Operand> operands, List<Identifier> operators) {
      return operators.isEmpty() && !operands.get(0).isNegated()
          ? operands.get(0).term()
          : new Infix(List.copyOf(operands), List.copyOf(operators));
    }

    @Override
    public Span span() {
      return operands.get(0).span().to(operands.get(operands.size() - 1).span());
    }
  }

  /** The span includes the minus sign and the brackets, if there are any. */
  record Operand(boolean isNegated, CurryTerm term, Span span) {}

  /** A lambda expression. */
  record Abstraction(CurryRule rule, Span span) implements NoPattern {}

  /** A {@code let} expression. */
  record Local(List<CurryDeclaration> declarations, CurryTerm body, Span span)
      implements NoPattern {}

  /** A {@code case}, an {@code if}, or, when not {@code firstMatch}, an {@code fcase}. */
  record Selection(CurryTerm scrutinee, List<CurryRule> rules, boolean firstMatch, Span span)
      implements NoPattern {}

  /** {@code term :: type}. */
  record Annotated(CurryTerm term, TypeTerm type, Span span) implements NoPattern {}

  /** {@code _}. */
  record Wildcard(Span span) implements CurryTerm {}

  /** {@code name@pattern}. */
  record Alias(Identifier name, CurryTerm pattern, Span span) implements CurryTerm {}

  /** {@code ~pattern}. */
  record Deferred(CurryTerm pattern, Span span) implements CurryTerm {}

  /** A construction, pattern or update with named fields. */
  record Labelled(CurryTerm base, List<Field> fields, Span span) implements CurryTerm {}

  /** {@code label = value}. */
  record Field(Identifier label, CurryTerm value) {}

  /** Valid Curry outside the subset. */
  record Outside(String feature, Span span) implements CurryTerm {}

  static CurryTerm apply(CurryTerm function, List<? extends CurryTerm> arguments, Span span) {
    CurryTerm result = function;
    for (CurryTerm argument : arguments) {
      result = new Application(result, argument, span);
    }
    return result;
  }

  /** What is applied, under all applications. */
  default CurryTerm head() {
    return this instanceof Application application ? application.function().head() : this;
  }

  default List<CurryTerm> arguments() {
    List<CurryTerm> arguments = new ArrayList<>();
    for (CurryTerm rest = this; rest instanceof Application next; rest = next.function()) {
      arguments.add(0, next.argument());
    }
    return arguments;
  }
}
