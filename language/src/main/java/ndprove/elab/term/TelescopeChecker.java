package ndprove.elab.term;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.context.Context;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Closing;
import ndprove.elab.state.Elaboration;
import ndprove.kernel.Binder;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/** Elaborates lists of typed parameters, and function types. */
public record TelescopeChecker(Elaboration elaboration) {
  /** The context with the parameters as further variables. */
  public Context bind(List<Binding> bindings, Context outer) {
    Context context = outer;
    for (Binding binding : bindings) {
      if (binding instanceof Binding.Let let) {
        context = new LetChecker(elaboration).bind(let.declarations(), context);
      } else if (binding instanceof Binding.Pattern pattern) {
        Variable whole =
            new Variable("_", typeOf(pattern.type(), "this pattern", pattern.span(), context));
        context = context.bind("_", new Binder("_", pattern.visibility()), whole);
        context =
            new LetChecker(elaboration)
                .destructure(pattern.pattern(), Typed.of(whole), false, context);
      } else {
        context = bind((Binding.Variables) binding, context);
      }
    }
    return context;
  }

  private Context bind(Binding.Variables group, Context outer) {
    Context context = outer;
    Value shared = null;
    for (Expression.Name name : group.names()) {
      if (shared == null || group.type() == null) {
        shared = typeOf(group.type(), name.text(), name.span(), context);
      }
      Binder binder =
          new Binder(
              group.label() == null ? name.text() : group.label(),
              group.visibility(),
              group.irrelevant());
      context = context.bind(name.text(), binder, new Variable(name.text(), shared));
    }
    return context;
  }

  private Value typeOf(@Nullable Expression written, String what, Span span, Context context) {
    return written == null
        ? elaboration.fresh(context, null, span, "the type of " + what)
        : elaboration.checkType(written, context);
  }

  /** A chain of arrows and telescopes, closed in one pass. */
  Value functionType(Expression expression, Context outer) {
    List<Binder> binders = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    Context context = outer;
    Expression rest = expression;
    while (true) {
      if (rest instanceof Expression.Arrow arrow) {
        // Nothing can depend on this argument, so it stays out of the context.
        Expression domain =
            arrow.domain() instanceof Expression.Dot dot ? dot.inner() : arrow.domain();
        binders.add(Binder.ANONYMOUS.withIrrelevance(domain != arrow.domain()));
        variables.add(new Variable("_", elaboration.checkType(domain, context)));
        rest = arrow.codomain();
      } else if (rest instanceof Expression.Pi pi) {
        int before = context.size();
        context = bind(pi.telescope(), context);
        binders.addAll(context.binders().subList(before, context.size()));
        variables.addAll(context.variables().subList(before, context.size()));
        rest = pi.codomain();
      } else {
        return Closing.pi(binders, variables, elaboration.checkType(rest, context));
      }
    }
  }

  /** Requires an unknown type to be a function type, of which nothing else is known. */
  Value.Pi guessFunctionType(Value type, Binder binder, Span span, Context context) {
    Variable argument = new Variable("x", elaboration.unknownType(span, context));

    Value codomain = elaboration.unknownType(span, context.bind("_", binder, argument));
    Value guess = Closing.pi(binder, argument, codomain);
    elaboration.unify(type, guess, span, context);
    return (Value.Pi) guess;
  }
}
