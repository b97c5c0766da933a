package ndprove.elab.match;

import java.util.List;
import ndprove.elab.unify.Spine;
import ndprove.kernel.Binder;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Environment;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Quoter;
import ndprove.kernel.Term;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** Builds functions and function types by closing a value over variables. */
public final class Closing {
  private Closing() {}

  public static Value pi(Binder binder, Variable variable, Value codomain) {
    return new Value.Pi(
        binder, variable.type(), Environment.EMPTY, over(List.of(variable), codomain));
  }

  /** A function type whose result does not depend on the argument. */
  public static Value arrow(Binder binder, Value domain, Value codomain) {
    return new Value.Pi(binder, domain, Environment.EMPTY, new Term.Embedded(codomain));
  }

  public static Value lambda(Binder binder, Variable variable, Value body) {
    return new Value.Lambda(binder, Environment.EMPTY, over(List.of(variable), body));
  }

  /** The λ, or just {@code f} if it would be {@code λ x → f x}. */
  public static Value contracted(Binder binder, Variable variable, Value body) {
    Value function = Spine.withoutLast(body, variable);
    return function == null ? lambda(binder, variable, body) : function;
  }

  /** The function that the value is an η-expansion of, or else the value. */
  public static Value contracted(Value value) {
    if (!(Evaluator.force(value) instanceof Value.Lambda lambda)) {
      return value;
    }
    Variable bound = new Variable(lambda.binder().name(), null);
    Value function =
        contracted(lambda.binder(), bound, Evaluator.force(contracted(lambda.instantiate(bound))));
    return function instanceof Value.Lambda ? value : function;
  }

  /** The function type over several variables, as a term. */
  public static Term piTerm(List<Binder> binders, List<Variable> variables, Value codomain) {
    Quoter quoter = new Quoter();
    Term[] domains = new Term[variables.size()];
    for (int index = 0; index < domains.length; index++) {
      domains[index] = quoter.quote(variables.get(index).type());
      quoter.bind(variables.get(index));
    }
    Term type = quoter.quote(codomain);
    for (int index = domains.length - 1; index >= 0; index--) {
      type = new Term.Pi(binders.get(index), domains[index], type);
    }
    return type;
  }

  public static Value pi(List<Binder> binders, List<Variable> variables, Value codomain) {
    return variables.isEmpty()
        ? codomain
        : Evaluator.evaluate(piTerm(binders, variables, codomain), Environment.EMPTY);
  }

  public static Value lambda(List<Binder> binders, List<Variable> variables, Value body) {
    if (variables.isEmpty()) {
      return body;
    }
    Term function = over(variables, body);
    for (int index = variables.size() - 1; index >= 0; index--) {
      function = new Term.Lambda(binders.get(index), function);
    }
    return Evaluator.evaluate(function, Environment.EMPTY);
  }

  /** The body as a term in which the variables are bound, the last one innermost. */
  public static Term over(List<Variable> variables, Value body) {
    Quoter quoter = new Quoter();
    for (Variable variable : variables) {
      quoter.bind(variable);
    }
    return quoter.quote(body);
  }

  /** The tree of a function that takes the variables and gives the body. */
  public static CaseTree tree(List<Variable> variables, Value body) {
    CaseTree leaf = new CaseTree.Leaf(over(variables, body));
    return variables.isEmpty() ? leaf : new CaseTree.Introduce(variables.size(), leaf);
  }
}
