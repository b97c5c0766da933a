package ndprove.syntax.tree;

import static ndprove.syntax.source.Span.NOWHERE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/** Builds the syntax that the product writes, which has no place in any source. */
public final class Trees {
  public static final Expression UNDERSCORE = new Expression.Underscore(NOWHERE);
  public static final Expression HOLE = new Expression.Hole(NOWHERE);
  public static final Expression ABSURD = new Expression.Absurd(NOWHERE);
  public static final Expression ELLIPSIS = new Expression.Ellipsis(NOWHERE);
  public static final Expression SET = universe(BigInteger.ZERO, false);

  /** {@code λ ()}. */
  public static final Expression ABSURD_LAMBDA =
      new Expression.PatternLambda(
          NOWHERE,
          List.of(new Expression.LambdaClause(NOWHERE, List.of(Argument.explicit(ABSURD)), null)));

  private Trees() {}

  public static Name name(String text) {
    return name(text, null);
  }

  /** A name whose applications are printed in this notation, where their arguments fit it. */
  public static Name name(String text, @Nullable Notation notation) {
    return new Name(NOWHERE, text, notation);
  }

  public static Expression number(BigInteger number) {
    return new Expression.Literal(NOWHERE, number);
  }

  public static Expression universe(BigInteger level, boolean omega) {
    return new Expression.Universe(NOWHERE, level, omega);
  }

  public static Argument argument(Expression expression, Visibility visibility) {
    return new Argument(expression.span(), expression, visibility, null);
  }

  public static Argument argument(Expression expression, boolean implicit) {
    return argument(expression, Visibility.of(implicit));
  }

  public static Argument hidden(Expression expression) {
    return argument(expression, true);
  }

  /** <code>{label = expression}</code>. */
  public static Argument hidden(String label, Expression expression) {
    return new Argument(expression.span(), expression, Visibility.IMPLICIT, label);
  }

  /** The arguments join those that the head has already. */
  public static Expression apply(Expression head, List<Argument> arguments) {
    if (arguments.isEmpty()) {
      return head;
    }
    if (head instanceof Expression.Application inner) {
      List<Argument> all = new ArrayList<>(inner.arguments());
      all.addAll(arguments);
      return apply(inner.head(), all);
    }
    return new Expression.Application(NOWHERE, head, List.copyOf(arguments));
  }

  /** An application to explicit arguments. */
  public static Expression call(Expression head, List<? extends Expression> arguments) {
    return apply(head, arguments.stream().map(Argument::explicit).toList());
  }

  public static Expression call(Expression head, Expression... arguments) {
    return call(head, List.of(arguments));
  }

  /** For printing only: in parentheses, even where they are not needed. */
  public static Expression parenthesised(Expression expression) {
    return new Expression.Sequence(NOWHERE, List.of(Argument.explicit(expression)));
  }

  /** A name in parentheses, which keep it from being read as a word of an operator. */
  public static Expression operand(Name name) {
    Span brackets = new SourceFile(NOWHERE.source().path(), "()").span(1, 2);
    return new Expression.Sequence(
        NOWHERE, List.of(new Argument(brackets, name, Visibility.EXPLICIT, null)));
  }

  public static Binding variable(String name, Visibility visibility) {
    return variables(List.of(name), visibility, null);
  }

  public static Binding variable(String name, boolean implicit) {
    return variable(name, Visibility.of(implicit));
  }

  public static Binding variables(
      List<String> names, Visibility visibility, @Nullable Expression type) {
    return new Binding.Variables(
        NOWHERE, names.stream().map(Trees::name).toList(), visibility, type, null);
  }

  public static Expression lambda(List<Binding> bindings, Expression body) {
    return bindings.isEmpty() ? body : new Expression.Lambda(NOWHERE, List.copyOf(bindings), body);
  }

  public static Expression pi(List<Binding> telescope, Expression codomain) {
    return telescope.isEmpty()
        ? codomain
        : new Expression.Pi(NOWHERE, List.copyOf(telescope), codomain);
  }

  /**
   * {@code (name : domain) → codomain}, in one telescope and group with the binders after it. The
   * name must be none that the domain mentions.
   */
  public static Expression pi(
      String name, Visibility visibility, @Nullable Expression domain, Expression codomain) {
    List<String> names = new ArrayList<>(List.of(name));
    List<Binding> telescope = new ArrayList<>();
    Expression result = codomain;
    if (codomain instanceof Expression.Pi inner) {
      telescope.addAll(inner.telescope());
      result = inner.codomain();
      if (telescope.get(0) instanceof Binding.Variables next
          && next.visibility() == visibility
          && !next.irrelevant()
          && Objects.equals(domain, next.type())) {
        next.names().forEach(other -> names.add(other.text()));
        telescope.remove(0);
      }
    }
    telescope.add(0, variables(names, visibility, domain));
    return pi(telescope, result);
  }

  /** {@code .(name : domain) → codomain}, or just {@code .domain → codomain}. */
  public static Expression irrelevantPi(
      String name, Visibility visibility, Expression domain, Expression codomain) {
    if (name.equals("_") && !visibility.isHidden()) {
      return arrow(new Expression.Dot(NOWHERE, domain), codomain);
    }
    return pi(
        List.of(
            new Binding.Variables(NOWHERE, List.of(name(name)), visibility, domain, null, true)),
        codomain);
  }

  public static Expression arrow(Expression domain, Expression codomain) {
    return new Expression.Arrow(NOWHERE, domain, codomain);
  }

  public static Expression let(List<Declaration> declarations, Expression body) {
    return new Expression.Let(NOWHERE, List.copyOf(declarations), body);
  }

  public static Expression.Assignment field(String name, Expression value) {
    return new Expression.Assignment(name(name), value);
  }

  public static Expression record(List<Expression.Assignment> fields) {
    return new Expression.RecordLiteral(NOWHERE, List.copyOf(fields));
  }

  public static Declaration.Signature signature(String name, Expression type) {
    return new Declaration.Signature(NOWHERE, name(name), type);
  }

  public static Declaration.Clause clause(Expression left, @Nullable Expression right) {
    return clause(left, List.of(), List.of(), right);
  }

  public static Declaration.Clause clause(
      Expression left,
      List<Expression> withPatterns,
      List<ClauseStep> steps,
      @Nullable Expression right) {
    return new Declaration.Clause(
        NOWHERE, left, List.copyOf(withPatterns), List.copyOf(steps), right, null);
  }

  /** {@code open import module using (names)}. */
  public static Declaration openImport(String module, List<String> names) {
    List<Directives.Item> using =
        names.stream().map(each -> new Directives.Item(name(each), false)).toList();
    Directives directives = new Directives(using, List.of(), List.of(), false);
    return new Declaration.Import(NOWHERE, name(module), List.of(), null, true, directives);
  }

  public static ClauseStep rewrite(Expression equation) {
    return new ClauseStep.Rewrite(NOWHERE, equation);
  }

  /** {@code with pattern ← scrutinee in equation}. */
  public static ClauseStep invert(
      Expression pattern, Expression scrutinee, @Nullable String equation) {
    return new ClauseStep.Invert(
        NOWHERE, pattern, scrutinee, equation == null ? null : name(equation));
  }

  /** {@code with scrutinee in equation}. */
  public static ClauseStep with(Expression scrutinee, @Nullable String equation) {
    return new ClauseStep.With(NOWHERE, scrutinee, equation == null ? null : name(equation));
  }
}
