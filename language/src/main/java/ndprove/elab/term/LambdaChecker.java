package ndprove.elab.term;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.clause.ClauseChecker;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.core.AbsurdLambda;
import ndprove.elab.core.Origin;
import ndprove.elab.core.Typed;
import ndprove.elab.error.IrrelevanceErrors;
import ndprove.elab.match.Closing;
import ndprove.elab.pattern.FunctionHeader;
import ndprove.elab.pattern.SourceClause;
import ndprove.elab.scope.Scope;
import ndprove.elab.state.Elaboration;
import ndprove.elab.unify.Blockers;
import ndprove.elab.unify.Task;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.operator.Operators;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Elaborates λ. One with patterns becomes a function of its own. */
final class LambdaChecker {
  private final Elaboration elaboration;
  private Context context = Context.of(Scope.empty());
  private Value remaining = Universes.SET;

  LambdaChecker(Elaboration elaboration) {
    this.elaboration = elaboration;
  }

  Typed infer(Expression.Lambda lambda, Context outer) {
    Context inner = new TelescopeChecker(elaboration).bind(lambda.bindings(), outer);
    Typed body = elaboration.infer(lambda.body(), inner, true);
    List<Binder> binders = inner.binders().subList(outer.size(), inner.size());
    List<Variable> variables = inner.variables().subList(outer.size(), inner.size());
    return new Typed(
        Closing.lambda(binders, variables, body.value()),
        Closing.pi(binders, variables, body.type()));
  }

  Value check(Expression.Lambda lambda, Value type, Context outer) {
    return new Postponement(elaboration, lambda.span(), type, outer)
        .until(() -> !Blockers.isBlocked(type), () -> true, () -> checkNow(lambda, type, outer));
  }

  private Value checkNow(Expression.Lambda lambda, Value type, Context outer) {
    List<Binding> bindings = new ArrayList<>();
    Expression body = lambda;
    while (body instanceof Expression.Lambda nested) {
      bindings.addAll(nested.bindings());
      body = nested.body();
    }
    return checkFrom(bindings, body, type, outer);
  }

  private Value checkFrom(List<Binding> bindings, Expression body, Value type, Context outer) {
    context = outer;
    remaining = type;
    int next = 0;
    while (next < bindings.size() && !(bindings.get(next) instanceof Binding.Pattern)) {
      bind(bindings.get(next++));
    }
    Value value =
        next == bindings.size()
            ? elaboration.check(body, remaining, context)
            : takeApart(
                (Binding.Pattern) bindings.get(next),
                bindings.subList(next + 1, bindings.size()),
                body);
    return Closing.lambda(
        context.binders().subList(outer.size(), context.size()),
        context.variables().subList(outer.size(), context.size()),
        value);
  }

  private Value takeApart(Binding.Pattern pattern, List<Binding> later, Expression body) {
    Value stated = pattern.type() == null ? null : elaboration.checkType(pattern.type(), context);
    Variable whole = take(new Binder("_", pattern.visibility()), null, stated, pattern.span());
    boolean irrelevant = context.binders().get(context.size() - 1).irrelevant();
    LetChecker lets = new LetChecker(elaboration);
    return lets.whenKnown(
        whole.type(),
        pattern.span(),
        remaining,
        context,
        () ->
            new LambdaChecker(elaboration)
                .checkFrom(
                    later,
                    body,
                    remaining,
                    lets.destructure(pattern.pattern(), Typed.of(whole), irrelevant, context)));
  }

  private void bind(Binding binding) {
    if (binding instanceof Binding.Let let) {
      context = new LetChecker(elaboration).bind(let.declarations(), context);
    } else if (binding instanceof Binding.Pattern) {
      throw new IllegalArgumentException("a pattern is not bound, but taken apart");
    } else {
      Binding.Variables group = (Binding.Variables) binding;
      Value stated = group.type() == null ? null : elaboration.checkType(group.type(), context);
      for (Expression.Name name : group.names()) {
        take(
            new Binder(name.text(), group.visibility(), group.irrelevant()),
            group.label(),
            stated,
            name.span());
      }
    }
  }

  /** Binds the next argument of this kind, and any implicit ones before it. */
  private Variable take(Binder written, @Nullable String label, @Nullable Value stated, Span span) {
    String name = written.name();
    while (true) {
      Value.Pi pi = functionType(written.named(label == null ? "x" : label), span);
      boolean wanted =
          pi.binder().visibility() == written.visibility()
              && (label == null || label.equals(pi.binder().name()));
      if (wanted && written.irrelevant() && !pi.binder().irrelevant()) {
        throw IrrelevanceErrors.binder(span);
      }
      if (wanted && stated != null) {
        elaboration.unify(pi.domain(), stated, span, context);
      }
      Variable variable = new Variable(wanted ? name : pi.binder().name(), pi.domain());
      context = context.bind(wanted ? name : "_", pi.binder().named(variable.name()), variable);
      remaining = pi.instantiate(variable);
      if (wanted) {
        return variable;
      }
    }
  }

  private Value.Pi functionType(Binder written, Span span) {
    Value head = Evaluator.whnf(remaining);
    if (head instanceof Value.Pi pi && (pi.binder().hidden() || !written.hidden())) {
      return pi;
    }
    if (Blockers.of(head) != null) {
      return new TelescopeChecker(elaboration).guessFunctionType(remaining, written, span, context);
    }
    throw new DiagnosticException(
        ErrorKind.TYPE,
        span,
        written.hidden()
            ? "this λ binds an implicit argument, and the expected type has none here"
            : "this λ binds more arguments than the expected type has",
        "expected: " + context.show(remaining));
  }

  Value check(Expression.PatternLambda lambda, Value type, Context outer) {
    return new Postponement(elaboration, lambda.span(), type, outer, Task.Resort.LATER)
        .until(
            () -> !Blockers.hasUnsolved(type),
            () -> !Blockers.isBlocked(type),
            () -> checkNow(lambda, type, outer));
  }

  private Value checkNow(Expression.PatternLambda lambda, Value type, Context outer) {
    List<Argument> patterns = lambda.clauses().get(0).patterns();
    if (lambda.clauses().size() == 1
        && lambda.clauses().get(0).body() == null
        && patterns.size() == 1
        && patterns.get(0).expression() instanceof Expression.Absurd
        && Evaluator.whnf(type) instanceof Value.Pi pi) {
      Value absurd = AbsurdLambda.ofType(pi);
      if (absurd != null) {
        return Evaluator.apply(absurd, lift(lambda, AbsurdLambda.refutationType(pi), outer));
      }
    }
    return lift(lambda, type, outer);
  }

  private Value lift(Expression.PatternLambda lambda, Value type, Context outer) {
    return AbsurdLambdas.includes(lambda) && !Blockers.hasUnsolved(type)
        ? AbsurdLambdas.share(elaboration, type, outer, needed -> define(lambda, type, needed))
        : Evaluator.apply(define(lambda, type, outer).value(), outer.arguments());
  }

  private Constant define(Expression.PatternLambda lambda, Value type, Context outer) {
    Constant function =
        elaboration.newConstant("λ", Origin.Role.PATTERN_LAMBDA, outer, lambda.span());
    elaboration.block().declare(function, outer, type);
    List<SourceClause> clauses = new ArrayList<>();
    for (Expression.LambdaClause clause : lambda.clauses()) {
      List<Argument> patterns =
          Operators.resolveArguments(clause.patterns(), Notations.ofPatterns(outer));
      clauses.add(SourceClause.plain(clause.span(), patterns, clause.body()));
    }
    new ClauseChecker(elaboration)
        .define(FunctionHeader.of(function, outer, type), clauses, lambda.span());
    return function;
  }
}
