package ndprove.curry.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.syntax.source.Span;

/** An expression or a pattern as written. Functional patterns make the two one language. */
public sealed interface Term {
  Span span();

  /** A variable, operator or constructor. The qualifier is empty if there is none. */
  record Identifier(String qualifier, String text, Span span) implements Term {
    /** Starts a qualifier that reaches a library module whatever is imported or shadowed. */
    public static final String DIRECT = "#";

    public static Identifier prelude(String text, Span span) {
      return new Identifier(DIRECT + Name.PRELUDE, text, span);
    }

    /** A variable that no source text can capture. */
    public static Identifier hidden(String hint, Span span) {
      return new Identifier("", hint + " ", span);
    }

    public boolean isConstructor() {
      char first = text.charAt(0);
      return Character.isUpperCase(first) || first == ':' || first == '(' || first == '[';
    }

    @Override
    public String toString() {
      return qualifier.isEmpty() || qualifier.startsWith(DIRECT) ? text : qualifier + "." + text;
    }
  }

  /** An integer literal. */
  record Numeral(BigInteger value, Span span) implements Term {}

  /** An application, prefix or infix. */
  record Application(Term function, Term argument, Span span) implements Term {}

  /**
   * Operands with an operator between each two. How they group depends on which definitions the
   * operators name, so {@link InfixGrouping} settles it once the scope is known.
   */
  record Infix(List<Operand> operands, List<Identifier> operators) implements Term {
    /** A single operand without a sign stands for itself. */
    static Term of(List<Operand> operands, List<Identifier> operators) {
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
  record Operand(boolean isNegated, Term term, Span span) {}

  /** A lambda expression. */
  record Abstraction(Rule rule, Span span) implements Term {}

  /** A {@code let} expression. */
  record Local(List<Declaration> declarations, Term body, Span span) implements Term {}

  /** A {@code case}, an {@code if}, or, when not {@code firstMatch}, an {@code fcase}. */
  record Selection(Term scrutinee, List<Rule> rules, boolean firstMatch, Span span)
      implements Term {}

  /** {@code term :: type}. */
  record Annotated(Term term, TypeTerm type, Span span) implements Term {}

  /** {@code _}. */
  record Wildcard(Span span) implements Term {}

  /** {@code name@pattern}. */
  record Alias(Identifier name, Term pattern, Span span) implements Term {}

  /** {@code ~pattern}. */
  record Deferred(Term pattern, Span span) implements Term {}

  /** A construction, pattern or update with named fields. */
  record Labelled(Term base, List<Field> fields, Span span) implements Term {}

  /** {@code label = value}. */
  record Field(Identifier label, Term value) {}

  /** Valid Curry outside the subset. */
  record Outside(String feature, Span span) implements Term {}

  static Term apply(Term function, List<? extends Term> arguments, Span span) {
    Term result = function;
    for (Term argument : arguments) {
      result = new Application(result, argument, span);
    }
    return result;
  }

  /** What is applied, under all applications. */
  default Term head() {
    return this instanceof Application application ? application.function().head() : this;
  }

  default List<Term> arguments() {
    List<Term> arguments = new ArrayList<>();
    for (Term rest = this; rest instanceof Application next; rest = next.function()) {
      arguments.add(0, next.argument());
    }
    return arguments;
  }
}
