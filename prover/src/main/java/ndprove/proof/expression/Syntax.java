package ndprove.proof.expression;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Binder;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Small questions about expressions, and small changes to them. */
public final class Syntax {
  private Syntax() {}

  /** The names that are free in a term, or all those of a pattern, from left to right. */
  public static List<String> names(Expression expression) {
    record Collector(List<String> found, TreeSet<String> bound) implements ExpressionRewriter {
      @Override
      public Expression rewrite(Expression part) {
        Expression named = part instanceof Expression.As as ? as.name() : part;
        if (named instanceof Expression.Name name && !bound.contains(name.text())) {
          found.add(name.text());
        }
        return parts(part);
      }

      @Override
      public ExpressionRewriter under(Collection<String> more) {
        return new Collector(found, bound.addAll(more));
      }
    }
    List<String> found = new ArrayList<>();
    new Collector(found, TreeSet.empty()).rewrite(expression);
    return found;
  }

  /** Changes every part, the inner ones first. What a change gives is not looked into. */
  public static Expression everywhere(Expression expression, UnaryOperator<Expression> change) {
    return new ExpressionRewriter() {
      @Override
      public Expression rewrite(Expression part) {
        return change.apply(parts(part));
      }
    }.rewrite(expression);
  }

  public static boolean contains(Expression expression, Class<? extends Expression> kind) {
    List<Expression> all = new ArrayList<>();
    everywhere(
        expression,
        part -> {
          all.add(part);
          return part;
        });
    return all.stream().anyMatch(kind::isInstance);
  }

  /** The name that the expression is, if it is one. */
  public static @Nullable String nameOf(Expression expression) {
    return expression instanceof Expression.Name name ? name.text() : null;
  }

  /** A variable as a pattern or an argument. */
  public static Argument variable(Binder binder) {
    return Trees.argument(variable(binder.name()), binder.visibility());
  }

  public static Expression variable(String name) {
    return name.equals("_") ? Trees.UNDERSCORE : Trees.name(name);
  }

  /** Items side by side, as the parser leaves them. */
  public static Expression sequence(List<Argument> items) {
    return items.size() == 1
        ? items.get(0).expression()
        : new Expression.Sequence(Span.NOWHERE, List.copyOf(items));
  }

  /** The head and the arguments of an application; null if it is none, or has an operator. */
  public static @Nullable List<Argument> spine(Expression expression, Scope scope) {
    if (expression instanceof Expression.Sequence sequence) {
      return sequence.items().stream().anyMatch(item -> isOperatorWord(item, scope))
          ? null
          : sequence.items();
    }
    if (expression instanceof Expression.Application call
        && !(call.head() instanceof Expression.Name head && head.notation() != null)) {
      return Stream.concat(Stream.of(Argument.explicit(call.head())), call.arguments().stream())
          .toList();
    }
    return null;
  }

  public static boolean isOperatorWord(Argument item, Scope scope) {
    return item.isBareName()
        && !scope.operatorsWith(((Expression.Name) item.expression()).text()).isEmpty();
  }

  /** The function with further arguments, in parentheses only if it needs them. */
  public static Expression apply(Expression function, List<Argument> arguments, Scope scope) {
    List<Argument> spine = spine(function, scope);
    return Trees.apply(
        spine == null
            ? function
            : Trees.apply(spine.get(0).expression(), spine.subList(1, spine.size())),
        arguments);
  }
}
