package ndprove.curry.translate.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.TooComplex;

/**
 * Local rewriting that keeps the lazy meaning, duplicates included. It moves every binding as far
 * inwards as sharing allows, because the translation evaluates a binding where it stands.
 */
public final class Simplifier {
  /** Inlining can double a term again and again. */
  private static final int MOST_STEPS = 2_000_000;

  private int steps;

  private Simplifier() {}

  public static FlatTerm simplify(FlatTerm term) {
    return new Simplifier().visit(term);
  }

  /** Gives the operation a body that is written in terms of other variables than its own. */
  static void define(FlatOperation operation, List<Variable> variables, FlatTerm body) {
    operation.define(
        () -> simplify(new Apply(FlatTerm.lambda(variables, body), operation.parameters())));
  }

  private FlatTerm visit(FlatTerm term) {
    if (++steps > MOST_STEPS) {
      throw new TooComplex("a definition is too large to translate");
    }
    if (term instanceof Case split) {
      return select(visit(split.scrutinee()), split);
    }
    return rebuild(FlatTerms.map(term, this::visit));
  }

  /** Simplifies a term whose children are simple already. */
  private FlatTerm rebuild(FlatTerm term) {
    if (term instanceof Let let) {
      return bind(let.variable(), let.value(), let.body());
    } else if (term instanceof Apply apply) {
      return apply(apply.function(), apply.arguments());
    } else if (term instanceof Lambda outer && outer.body() instanceof Lambda inner) {
      return new Lambda(Lists.joined(outer.parameters(), inner.parameters()), inner.body());
    } else if (term instanceof Choice choice && choice.left() instanceof Fail) {
      return choice.right();
    } else if (term instanceof Choice choice && choice.right() instanceof Fail) {
      return choice.left();
    } else if (term instanceof Call call) {
      return exposeLambdas(call);
    }
    return term;
  }

  private FlatTerm select(FlatTerm subject, Case split) {
    if (subject instanceof Construct data) {
      Branch branch = split.branches().get(data.tag().index());
      return bindAll(branch.fields(), data.arguments(), visit(branch.body()));
    }
    if (subject instanceof Fail) {
      return new Fail(split.type());
    }
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : split.branches()) {
      branches.add(new Branch(branch.tag(), branch.fields(), visit(branch.body())));
    }
    return new Case(subject, branches, split.type());
  }

  private FlatTerm exposeLambdas(Call call) {
    for (int index = 0; index < call.arguments().size(); index++) {
      if (call.arguments().get(index) instanceof Let let && endsInLambda(let)) {
        FlatTerm inner = call.with(Lists.replaced(call.arguments(), index, let.body()));
        return new Let(let.variable(), let.value(), rebuild(inner));
      }
    }
    return call;
  }

  private static boolean endsInLambda(FlatTerm term) {
    return term instanceof Lambda || (term instanceof Let let && endsInLambda(let.body()));
  }

  private FlatTerm apply(FlatTerm function, List<FlatTerm> arguments) {
    if (arguments.isEmpty()) {
      return function;
    } else if (function instanceof Fail) {
      return new Fail(function.type().after(arguments.size()));
    } else if (function instanceof Lambda lambda) {
      List<Variable> parameters = lambda.parameters();
      int taken = Math.min(parameters.size(), arguments.size());
      FlatTerm rest =
          taken < parameters.size()
              ? new Lambda(Lists.drop(parameters, taken), lambda.body())
              : apply(lambda.body(), Lists.drop(arguments, taken));
      return bindAll(parameters.subList(0, taken), arguments, rest);
    } else if (function instanceof Apply inner) {
      return new Apply(inner.function(), Lists.joined(inner.arguments(), arguments));
    } else if (function instanceof Let let) {
      return bind(let.variable(), let.value(), apply(let.body(), arguments));
    } else if (function instanceof Choice || function instanceof Case) {
      List<FlatTerm> parts = new ArrayList<>(FlatTerms.children(function));
      for (int index = function instanceof Case ? 1 : 0; index < parts.size(); index++) {
        parts.set(index, apply(parts.get(index), Lists.map(arguments, FlatTerms::copy)));
      }
      return FlatTerms.withChildren(function, parts);
    }
    return new Apply(function, arguments);
  }

  private FlatTerm bindAll(List<Variable> variables, List<FlatTerm> values, FlatTerm body) {
    FlatTerm result = body;
    for (int index = variables.size() - 1; index >= 0; index--) {
      result = bind(variables.get(index), values.get(index), result);
    }
    return result;
  }

  private FlatTerm bind(Variable variable, FlatTerm value, FlatTerm body) {
    int uses = FlatTerms.uses(body, variable);
    if (uses == 0) {
      return body;
    } else if (uses == 1 || isValue(value)) {
      return visit(FlatTerms.substitute(body, Map.of(variable, value)));
    } else if (value instanceof Let let && endsInLambda(let)) {
      return bind(let.variable(), let.value(), bind(variable, let.body(), body));
    }
    List<FlatTerm> parts = new ArrayList<>(FlatTerms.children(body));
    int users = 0;
    for (FlatTerm part : parts) {
      users += FlatTerms.mentions(part, variable) ? 1 : 0;
    }
    boolean exclusive =
        body instanceof Choice
            || (body instanceof Case split && !FlatTerms.mentions(split.scrutinee(), variable));
    if (body instanceof Lambda || (users > 1 && !exclusive)) {
      return new Let(variable, value, body);
    }
    for (int index = 0; index < parts.size(); index++) {
      FlatTerm part = parts.get(index);
      if (FlatTerms.mentions(part, variable)) {
        if (endsInLambda(part) && !exclusive) {
          return new Let(variable, value, body);
        }
        Variable own = variable.copy();
        parts.set(
            index,
            bind(own, FlatTerms.copy(value), FlatTerms.substitute(part, Map.of(variable, own))));
      }
    }
    return FlatTerms.withChildren(body, parts);
  }

  /** Whether copying the term copies no choice, no failure and no work. */
  static boolean isValue(FlatTerm term) {
    if (term instanceof Construct data) {
      return data.arguments().stream().allMatch(Simplifier::isValue);
    }
    return term instanceof Variable || term instanceof Literal || term instanceof Lambda;
  }
}
