package ndprove.elab.term;

import ndprove.elab.context.Context;
import ndprove.elab.context.Hole;
import ndprove.elab.context.Notations;
import ndprove.elab.core.Typed;
import ndprove.elab.error.ConstraintBlame;
import ndprove.elab.error.TypeErrorHints;
import ndprove.elab.match.Closing;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Blockers;
import ndprove.elab.unify.MetaVariable;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;

/** Bidirectional elaboration of expressions into values. */
public record ExpressionChecker(Elaboration elaboration) {

  public Value check(Expression written, Value type, Context context) {
    Interrupted.poll();
    Expression expression = resolve(written, context);
    if (expression instanceof Expression.Hole) {
      return hole(expression.span(), type, context);
    }
    if (expression instanceof Expression.Lambda lambda) {
      return new LambdaChecker(elaboration).check(lambda, type, context);
    }
    if (Evaluator.whnf(type) instanceof Value.Pi pi
        && pi.binder().hidden()
        && !(expression instanceof Expression.Underscore)
        && !startsHidden(expression)) {
      Variable bound = pi.fresh();
      Value body = check(expression, pi.instantiate(bound), context.bind("_", pi.binder(), bound));
      return Closing.contracted(pi.binder(), bound, body);
    }
    if (expression instanceof Expression.Underscore) {
      return elaboration.fresh(context, type, expression.span(), "this _");
    }
    if (expression instanceof Expression.PatternLambda lambda) {
      return new LambdaChecker(elaboration).check(lambda, type, context);
    }
    if (expression instanceof Expression.Let let) {
      return new LetChecker(elaboration).check(let, type, context);
    }
    if (expression instanceof Expression.RecordLiteral
        || expression instanceof Expression.RecordUpdate) {
      return new RecordValueChecker(elaboration).check(expression, type, context);
    }
    if (expression instanceof Expression.Pi || expression instanceof Expression.Arrow) {
      Value function = checkType(expression, context);
      requireSort(function, type, expression.span(), context);
      return function;
    }
    return new ApplicationChecker(elaboration, expression, context).check(type);
  }

  private static boolean startsHidden(Expression expression) {
    return expression instanceof Expression.PatternLambda lambda
        && !lambda.clauses().isEmpty()
        && !lambda.clauses().get(0).patterns().isEmpty()
        && lambda.clauses().get(0).patterns().get(0).hidden();
  }

  public Typed infer(Expression written, Context context, boolean insert) {
    Interrupted.poll();
    Expression expression = resolve(written, context);
    if (expression instanceof Expression.Name || expression instanceof Expression.Application) {
      return new ApplicationChecker(elaboration, expression, context).infer(insert);
    }
    if (expression instanceof Expression.Literal || expression instanceof Expression.Quoted) {
      return new LiteralChecker(elaboration, context).infer(expression);
    }
    if (expression instanceof Expression.Universe universe) {
      Value sort =
          universe.omega()
              ? new Value.Omega(universe.level())
              : new Value.Sort(new Value.Level(universe.level(), Value.NONE));
      return new Typed(sort, Universes.above(sort));
    }
    if (expression instanceof Expression.Let let) {
      return infer(
          let.body(), new LetChecker(elaboration).bind(let.declarations(), context), insert);
    }
    if (expression instanceof Expression.Lambda lambda) {
      return new LambdaChecker(elaboration).infer(lambda, context);
    }
    if (expression instanceof Expression.Dot
        || expression instanceof Expression.Absurd
        || expression instanceof Expression.As
        || expression instanceof Expression.Ellipsis) {
      throw new DiagnosticException(
          ErrorKind.PARSE,
          expression.span(),
          "this is a pattern, and an expression is needed here");
    }
    if (expression instanceof Expression.Underscore
        || expression instanceof Expression.Hole
        || expression instanceof Expression.PatternLambda
        || expression instanceof Expression.RecordLiteral
        || expression instanceof Expression.RecordUpdate
        || expression instanceof Expression.Pi
        || expression instanceof Expression.Arrow) {
      Value type = elaboration.unknownType(expression.span(), context);
      return new Typed(check(expression, type, context), type);
    }
    Expression unresolved =
        expression instanceof Expression.Idiom ? expression : (Expression.Sequence) expression;
    throw new IllegalStateException("unresolved operators in " + unresolved.span());
  }

  public Value checkType(Expression written, Context context) {
    Expression expression = Notations.resolve(written, context);
    if (expression instanceof Expression.Underscore) {
      return elaboration.fresh(context, null, expression.span(), "this type");
    }
    if (expression instanceof Expression.Pi || expression instanceof Expression.Arrow) {
      return new TelescopeChecker(elaboration).functionType(expression, context);
    }
    if (expression instanceof Expression.Let let) {
      return checkType(let.body(), new LetChecker(elaboration).bind(let.declarations(), context));
    }
    Typed type = infer(expression, context, true);
    Value sort = Evaluator.whnf(type.type());
    if (Blockers.of(sort) != null) {
      Value level =
          elaboration.fresh(
              context, Universes.LEVEL.value(), expression.span(), "the level of this type");
      elaboration.unify(new Value.Sort(level), sort, expression.span(), context);
    } else if (!Universes.isSort(sort)) {
      throw new DiagnosticException(
          Diagnostic.error(
                  ErrorKind.TYPE,
                  expression.span(),
                  sort instanceof Value.Pi
                      ? "a type is needed here, and this lacks an argument"
                      : "a type is needed here",
                  "It has type " + context.show(type.type()) + ".")
              .withDetails(TypeErrorHints.onNoType(sort, context)));
    }
    return type.value();
  }

  private void requireSort(Value type, Value sort, Span span, Context context) {
    Value own = Types.sortOf(type);
    elaboration
        .solver()
        .requireSort(
            type,
            sort,
            new ConstraintBlame(span, context, sort, own == null ? Universes.SET : own));
  }

  private Expression resolve(Expression written, Context context) {
    return new LiteralChecker(elaboration, context).overloaded(Notations.resolve(written, context));
  }

  private Value hole(Span span, Value type, Context context) {
    Value.Flexible value = elaboration.fresh(context, type, span, "this hole");
    ((MetaVariable) value.meta()).purpose(MetaVariable.Purpose.HOLE);
    Context kept = context.withScope(context.scope().frozen());
    elaboration.block().holes().add(new Hole(span, elaboration.owner(), kept, type, value));
    return value;
  }
}
