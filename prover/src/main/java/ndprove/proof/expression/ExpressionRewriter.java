package ndprove.proof.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Rebuilds an expression from left to right. */
public interface ExpressionRewriter {
  Expression rewrite(Expression expression);

  /** The rewriter for the scope of these variables. */
  default ExpressionRewriter under(Collection<String> bound) {
    return this;
  }

  /** The expression with each of its parts rewritten. */
  default Expression parts(Expression expression) {
    Span span = expression.span();
    if (expression instanceof Expression.Sequence sequence) {
      return new Expression.Sequence(span, arguments(sequence.items()));
    } else if (expression instanceof Expression.Application call) {
      return Trees.apply(rewrite(call.head()), arguments(call.arguments()));
    } else if (expression instanceof Expression.Lambda lambda) {
      List<Binding> bindings = new ArrayList<>();
      Expression body = bindings(lambda.bindings(), bindings).rewrite(lambda.body());
      return new Expression.Lambda(span, bindings, body);
    } else if (expression instanceof Expression.Pi pi) {
      List<Binding> telescope = new ArrayList<>();
      Expression codomain = bindings(pi.telescope(), telescope).rewrite(pi.codomain());
      return new Expression.Pi(span, telescope, codomain);
    } else if (expression instanceof Expression.Arrow arrow) {
      return new Expression.Arrow(span, rewrite(arrow.domain()), rewrite(arrow.codomain()));
    } else if (expression instanceof Expression.Let let) {
      List<Declaration> declarations = new ArrayList<>();
      Expression body = definitions(let.declarations(), declarations).rewrite(let.body());
      return new Expression.Let(span, declarations, body);
    } else if (expression instanceof Expression.PatternLambda lambda) {
      return new Expression.PatternLambda(
          span, lambda.clauses().stream().map(this::clause).toList());
    } else if (expression instanceof Expression.RecordLiteral literal) {
      return new Expression.RecordLiteral(
          span, fields(literal.fields()), literal.modules().stream().map(this::module).toList());
    } else if (expression instanceof Expression.Idiom idiom) {
      return new Expression.Idiom(span, idiom.alternatives().stream().map(this::rewrite).toList());
    } else if (expression instanceof Expression.RecordUpdate update) {
      return new Expression.RecordUpdate(span, rewrite(update.subject()), fields(update.fields()));
    } else if (expression instanceof Expression.Dot dot) {
      return new Expression.Dot(span, rewrite(dot.inner()));
    } else if (expression instanceof Expression.As as) {
      return new Expression.As(span, as.name(), rewrite(as.pattern()));
    } else if (expression instanceof Expression.Name
        || expression instanceof Expression.Literal
        || expression instanceof Expression.Quoted
        || expression instanceof Expression.Universe
        || expression instanceof Expression.Underscore
        || expression instanceof Expression.Hole
        || expression instanceof Expression.Absurd
        || expression instanceof Expression.Ellipsis) {
      return expression;
    }
    throw new IllegalArgumentException("cannot walk over " + expression);
  }

  default List<Argument> arguments(List<Argument> arguments) {
    List<Argument> rewritten = new ArrayList<>(arguments.size());
    for (Argument argument : arguments) {
      Expression inner = rewrite(argument.expression());
      // A name that starts later than its argument counts as being in parentheses.
      boolean isNewName = inner instanceof Expression.Name && inner != argument.expression();
      Span span = isNewName ? inner.span() : argument.span();
      rewritten.add(new Argument(span, inner, argument.visibility(), argument.name()));
    }
    return rewritten;
  }

  default @Nullable Expression optional(@Nullable Expression expression) {
    return expression == null ? null : rewrite(expression);
  }

  private List<Expression.Assignment> fields(List<Expression.Assignment> fields) {
    return fields.stream()
        .map(field -> new Expression.Assignment(field.field(), rewrite(field.value())))
        .toList();
  }

  private Declaration.ModuleApplication module(Declaration.ModuleApplication module) {
    return new Declaration.ModuleApplication(
        module.span(),
        module.name(),
        module.parameters(),
        module.target(),
        arguments(module.arguments()),
        module.open(),
        module.directives());
  }

  private Expression.LambdaClause clause(Expression.LambdaClause clause) {
    List<String> bound = Syntax.names(new Expression.Sequence(clause.span(), clause.patterns()));
    return new Expression.LambdaClause(
        clause.span(), clause.patterns(), under(bound).optional(clause.body()));
  }

  /** Adds the rewritten bindings to {@code into}, and gives the rewriter for their scope. */
  private ExpressionRewriter bindings(List<Binding> bindings, List<Binding> into) {
    ExpressionRewriter inner = this;
    for (Binding binding : bindings) {
      if (binding instanceof Binding.Variables group) {
        Expression type = inner.optional(group.type());
        into.add(
            new Binding.Variables(
                group.span(),
                group.names(),
                group.visibility(),
                type,
                group.label(),
                group.irrelevant()));
        inner = inner.under(group.names().stream().map(Expression.Name::text).toList());
      } else if (binding instanceof Binding.Pattern pattern) {
        Expression type = inner.optional(pattern.type());
        into.add(
            new Binding.Pattern(pattern.span(), pattern.pattern(), pattern.visibility(), type));
        inner = inner.under(Syntax.names(pattern.pattern()));
      } else {
        List<Declaration> declarations = new ArrayList<>();
        inner = inner.definitions(((Binding.Let) binding).declarations(), declarations);
        into.add(new Binding.Let(binding.span(), declarations));
      }
    }
    return inner;
  }

  /** The same for the declarations of a {@code let}, none of which is recursive. */
  private ExpressionRewriter definitions(List<Declaration> declarations, List<Declaration> into) {
    ExpressionRewriter inner = this;
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Signature signature) {
        Expression type = inner.rewrite(signature.type());
        into.add(
            new Declaration.Signature(
                signature.span(),
                signature.name(),
                type,
                signature.instance(),
                signature.irrelevant()));
      } else if (declaration instanceof Declaration.Clause clause) {
        // `f x` and `a , b` look alike, so the names after the first count as bound in both places.
        List<String> names = Syntax.names(clause.left());
        List<String> parameters = names.stream().skip(1).toList();
        into.add(Trees.clause(clause.left(), inner.under(parameters).optional(clause.right())));
        inner = inner.under(names);
      } else {
        into.add(declaration);
      }
    }
    return inner;
  }
}
