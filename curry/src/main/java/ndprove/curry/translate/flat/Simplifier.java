package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.translate.flat.Term.Apply;
import ndprove.curry.translate.flat.Term.Branch;
import ndprove.curry.translate.flat.Term.Build;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Choice;
import ndprove.curry.translate.flat.Term.Failure;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Let;
import ndprove.curry.translate.flat.Term.Literal;
import ndprove.curry.translate.flat.Term.Local;

/**
 * Local rewriting that keeps the lazy meaning, duplicates included. It moves every binding as far
 * inwards as sharing allows, because the translation evaluates a binding where it stands.
 */
public final class Simplifier {
  private static final int MOST_STEPS = 2_000_000;

  private int steps;

  private Simplifier() {}

  public static Term simplify(Term term) {
    return new Simplifier().visit(term);
  }

  private Term visit(Term term) {
    if (++steps > MOST_STEPS) {
      throw new TooComplex("a definition is too large to translate");
    }
    if (term instanceof Case split) {
      return select(visit(split.subject()), split);
    }
    return rebuild(Terms.map(term, this::visit));
  }

  /** Simplifies a term whose children are simple already. */
  private Term rebuild(Term term) {
    if (term instanceof Let let) {
      return bind(let.variable(), let.value(), let.body());
    } else if (term instanceof Apply apply) {
      return apply(apply.function(), apply.arguments());
    } else if (term instanceof Lambda outer && outer.body() instanceof Lambda inner) {
      return new Lambda(Terms.joined(outer.parameters(), inner.parameters()), inner.body());
    } else if (term instanceof Choice choice && choice.left() instanceof Failure) {
      return choice.right();
    } else if (term instanceof Choice choice && choice.right() instanceof Failure) {
      return choice.left();
    } else if (term instanceof Call call) {
      return exposeLambdas(call);
    }
    return term;
  }

  private Term select(Term subject, Case split) {
    if (subject instanceof Build build) {
      Branch branch = split.branches().get(build.tag().index());
      return bindAll(branch.fields(), build.arguments(), visit(branch.body()));
    }
    if (subject instanceof Failure) {
      return subject;
    }
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : split.branches()) {
      branches.add(new Branch(branch.tag(), branch.fields(), visit(branch.body())));
    }
    return new Case(subject, branches);
  }

  private Term exposeLambdas(Call call) {
    for (int index = 0; index < call.arguments().size(); index++) {
      if (call.arguments().get(index) instanceof Let let && endsInLambda(let)) {
        Term inner =
            new Call(call.operation(), Terms.replaced(call.arguments(), index, let.body()));
        return new Let(let.variable(), let.value(), rebuild(inner));
      }
    }
    return call;
  }

  private static boolean endsInLambda(Term term) {
    return term instanceof Lambda || (term instanceof Let let && endsInLambda(let.body()));
  }

  private Term apply(Term function, List<Term> arguments) {
    if (arguments.isEmpty() || function instanceof Failure) {
      return function;
    } else if (function instanceof Lambda lambda) {
      List<Local> parameters = lambda.parameters();
      int taken = Math.min(parameters.size(), arguments.size());
      Term rest =
          taken < parameters.size()
              ? new Lambda(parameters.subList(taken, parameters.size()), lambda.body())
              : apply(lambda.body(), arguments.subList(taken, arguments.size()));
      return bindAll(parameters.subList(0, taken), arguments, rest);
    } else if (function instanceof Apply inner) {
      return new Apply(inner.function(), Terms.joined(inner.arguments(), arguments));
    } else if (function instanceof Let let) {
      return bind(let.variable(), let.value(), apply(let.body(), arguments));
    } else if (function instanceof Choice || function instanceof Case) {
      List<Term> parts = new ArrayList<>(Terms.children(function));
      for (int index = function instanceof Case ? 1 : 0; index < parts.size(); index++) {
        parts.set(index, apply(parts.get(index), Terms.map(arguments, Terms::copy)));
      }
      return Terms.withChildren(function, parts);
    }
    return new Apply(function, arguments);
  }

  private Term bindAll(List<Local> variables, List<Term> values, Term body) {
    Term result = body;
    for (int index = variables.size() - 1; index >= 0; index--) {
      result = bind(variables.get(index), values.get(index), result);
    }
    return result;
  }

  private Term bind(Local variable, Term value, Term body) {
    int uses = Terms.uses(body, variable);
    if (uses == 0) {
      return body;
    } else if (uses == 1 || isValue(value)) {
      return visit(Terms.substitute(body, Map.of(variable, value)));
    } else if (value instanceof Let let && endsInLambda(let)) {
      return bind(let.variable(), let.value(), bind(variable, let.body(), body));
    }
    List<Term> parts = new ArrayList<>(Terms.children(body));
    int users = 0;
    for (Term part : parts) {
      users += Terms.mentions(part, variable) ? 1 : 0;
    }
    boolean exclusive =
        body instanceof Choice
            || (body instanceof Case split && !Terms.mentions(split.subject(), variable));
    if (body instanceof Lambda || (users > 1 && !exclusive)) {
      return new Let(variable, value, body);
    }
    for (int index = 0; index < parts.size(); index++) {
      Term part = parts.get(index);
      if (Terms.mentions(part, variable)) {
        if (endsInLambda(part) && !exclusive) {
          return new Let(variable, value, body);
        }
        Local own = new Local(variable.hint());
        parts.set(
            index, bind(own, Terms.copy(value), Terms.substitute(part, Map.of(variable, own))));
      }
    }
    return Terms.withChildren(body, parts);
  }

  /** Whether copying the term copies no choice, no failure and no work. */
  static boolean isValue(Term term) {
    if (term instanceof Build build) {
      return build.arguments().stream().allMatch(Simplifier::isValue);
    }
    return term instanceof Local || term instanceof Literal || term instanceof Lambda;
  }
}
