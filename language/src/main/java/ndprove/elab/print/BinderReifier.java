package ndprove.elab.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Reads function types and λs back, with their binders grouped. */
record BinderReifier(Reifier values, BoundNames names, boolean implicits) {
  /** One binder of a function type. */
  private record Domain(Variable variable, Binder binder, Expression type) {}

  Expression pi(Value.Pi outermost) {
    Deque<Domain> domains = new ArrayDeque<>();
    Value rest = outermost;
    while (rest instanceof Value.Pi pi && (domains.isEmpty() || values.spend())) {
      Variable variable = pi.fresh();
      Expression type = values.reifyBeforeOthers(pi.domain(), null);
      domains.push(new Domain(variable, pi.binder(), type));
      names.bind(variable, variable.name().equals("_"));
      rest = Reifier.resume(pi.instantiate(variable));
    }
    Expression result = values.reify(rest, null);
    for (Domain domain : domains) {
      String name = names.release(domain.variable());
      Visibility visibility = domain.binder().visibility();
      if (domain.binder().irrelevant()) {
        result = Trees.irrelevantPi(name, visibility, domain.type(), result);
      } else if (name.equals("_") && !visibility.isHidden()) {
        result = Trees.arrow(domain.type(), result);
      } else {
        result = Trees.pi(name, visibility, domain.type(), result);
      }
    }
    return result;
  }

  Expression lambda(Value.Lambda outermost, @Nullable Value type) {
    Map<Variable, Visibility> bound = new LinkedHashMap<>();
    Value body = outermost;
    Value rest = type;
    while (body instanceof Value.Lambda lambda && (bound.isEmpty() || values.spend())) {
      Value.Pi pi = rest != null && Evaluator.whnf(rest) instanceof Value.Pi known ? known : null;
      Variable variable = new Variable(lambda.binder().name(), pi == null ? null : pi.domain());
      names.bind(variable, variable.name().equals("_") || (lambda.binder().hidden() && !implicits));
      bound.put(variable, lambda.binder().visibility());
      body = Reifier.resume(lambda.instantiate(variable));
      rest = pi == null ? null : pi.instantiate(variable);
    }
    Expression result = values.reify(body, rest);
    // An implicit binder that the text does not use is left for the elaborator to put back.
    List<Binding> bindings = new ArrayList<>();
    List<Binding> skipped = new ArrayList<>();
    for (Map.Entry<Variable, Visibility> binder : bound.entrySet()) {
      String name = names.release(binder.getKey());
      boolean isHidden = binder.getValue().isHidden();
      if (isHidden && !implicits && name.equals("_")) {
        skipped.add(Trees.variable("_", binder.getValue()));
      } else {
        bindings.addAll(isHidden ? skipped : List.of());
        bindings.add(Trees.variable(name, binder.getValue()));
        skipped.clear();
      }
    }
    return Trees.lambda(bindings, result);
  }
}
