package ndprove.curry.translate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Global;
import ndprove.curry.translate.agda.Library;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.flat.Term;
import ndprove.curry.translate.flat.Term.Build;
import ndprove.curry.translate.flat.Term.Call;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Choice;
import ndprove.curry.translate.flat.Term.Failure;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Let;
import ndprove.curry.translate.flat.Term.Literal;
import ndprove.curry.translate.flat.Term.Local;
import ndprove.curry.translate.flat.Terms;

/**
 * Writes terms in one of the encodings. Arguments and bindings are evaluated first and once, which
 * is call-time choice; the branches of a case or a choice are evaluated only when taken.
 */
final class Encoder {
  /** A computation whose result the rest of an expression takes as a variable. */
  private record Step(Local result, Term computation, Code plan) {}

  private final Definitions definitions;
  private final Scheme scheme;
  private final Effects effects;
  private final Code fuel;

  Encoder(Definitions definitions, Code fuel) {
    this.definitions = definitions;
    this.scheme = definitions.scheme();
    this.effects = definitions.effects();
    this.fuel = fuel;
  }

  Code pattern(Term pattern) {
    return pattern instanceof Build build
        ? constructor(build).of(Terms.map(build.arguments(), this::pattern))
        : new Code.Bound((Local) pattern);
  }

  private Global constructor(Build build) {
    return definitions.dataTypes().constructor(build.tag());
  }

  boolean wraps(Term term) {
    return scheme.wraps(effects.of(term));
  }

  /** The plan is used only by planned choices. A term that needs wrapping is always wrapped. */
  Code encode(Term term, Code plan, boolean wrapped) {
    if (wrapped && !wraps(term)) {
      return scheme.success().of(encode(term, plan, false));
    } else if (term instanceof Failure) {
      return scheme.failure().of();
    } else if (term instanceof Choice choice) {
      Code inner = Library.LEFT_PLAN.of(plan);
      Code left = encode(choice.left(), inner, wrapped);
      Code right = encode(choice.right(), inner, wrapped);
      return scheme == Scheme.NONDET
          ? Library.EITHER.of(left, right)
          : Library.IF.of(Library.CHOOSE.of(plan), left, right);
    }
    List<Step> steps = new ArrayList<>();
    boolean innerWrapped = wrapped && wrapsItself(term);
    Code code = node(term, plan, innerWrapped, steps);
    for (int index = steps.size() - 1; index >= 0; index--) {
      Step step = steps.get(index);
      code =
          (innerWrapped ? scheme.bind() : scheme.map())
              .of(Code.lambda(step.result(), code), encode(step.computation(), step.plan(), true));
      innerWrapped = true;
    }
    return code;
  }

  /** Whether the term is wrapped even when the operands that it evaluates first are values. */
  private boolean wrapsItself(Term term) {
    if (term instanceof Call call) {
      return scheme.wraps(effects.of(call.operation()));
    } else if (term instanceof Case split) {
      return split.branches().stream().anyMatch(branch -> wraps(branch.body()));
    } else if (term instanceof Let let) {
      return wraps(let.body());
    }
    return term instanceof Choice ? wraps(term) : term instanceof Failure;
  }

  private Code operand(Term term, Code plan, List<Step> steps) {
    if (!wrapsItself(term) && !(term instanceof Let && wraps(term))) {
      return term instanceof Choice ? encode(term, plan, false) : node(term, plan, false, steps);
    }
    Local result = new Local("v");
    steps.add(new Step(result, term, plan));
    return new Code.Bound(result);
  }

  private Code node(Term term, Code plan, boolean wrapped, List<Step> steps) {
    if (term instanceof Local local) {
      return new Code.Bound(local);
    } else if (term instanceof Literal literal) {
      Code size = Library.POSITIVE.of(new Code.Numeral(literal.value().abs()));
      return literal.value().signum() < 0 ? Library.NEGATE.of(size) : size;
    } else if (term instanceof Lambda lambda) {
      return Code.lambda(lambda.parameters(), encode(lambda.body(), plan, false));
    } else if (term instanceof Let let) {
      return binding(let, plan, wrapped, steps);
    } else if (term instanceof Case split) {
      return selection(split, plan, wrapped, steps);
    }
    List<Term> parts = Terms.children(term);
    List<Boolean> choosing = Terms.map(parts, this::chooses);
    choosing.add(0, term instanceof Call call && scheme.takesPlan(effects.of(call.operation())));
    List<Code> plans = share(plan, choosing);
    List<Code> operands = new ArrayList<>();
    for (Term part : parts) {
      operands.add(operand(part, plans.get(operands.size() + 1), steps));
    }
    if (term instanceof Call call) {
      if (choosing.get(0)) {
        operands.add(0, plans.get(0));
      }
      if (effects.of(call.operation()).contains(Effect.NEEDS_FUEL)) {
        operands.add(0, fuel);
      }
      return definitions.global(call.operation()).of(operands);
    }
    return term instanceof Build build
        ? construction(constructor(build), operands)
        : operands.get(0).apply(operands.subList(1, operands.size()));
  }

  private static Code construction(Global constructor, List<Code> fields) {
    if (constructor == Library.ZERO) {
      return new Code.Numeral(BigInteger.ZERO);
    }
    return constructor == Library.SUCCESSOR && fields.get(0) instanceof Code.Numeral previous
        ? new Code.Numeral(previous.value().add(BigInteger.ONE))
        : constructor.of(fields);
  }

  private Code binding(Let let, Code plan, boolean wrapped, List<Step> steps) {
    Local variable = let.variable();
    if (variable.hint().equals(Local.ANONYMOUS) && effects.isPure(let.value())) {
      Term inlined = Terms.substitute(let.body(), Map.of(variable, let.value()));
      if (Terms.uses(let.body(), variable) <= 2) {
        return encode(inlined, plan, wrapped);
      }
    }
    List<Code> plans = share(plan, List.of(chooses(let.body()), chooses(let.value())));
    Code body = encode(let.body(), plans.get(0), wrapped);
    if (wraps(let.value())) {
      steps.add(new Step(variable, let.value(), plans.get(1)));
      return body;
    }
    return new Code.Binding(variable, encode(let.value(), plans.get(1), false), body);
  }

  private Code selection(Case split, Code plan, boolean wrapped, List<Step> steps) {
    boolean later = split.branches().stream().anyMatch(branch -> chooses(branch.body()));
    List<Code> plans = share(plan, List.of(chooses(split.subject()), later));
    Code subject = operand(split.subject(), plans.get(0), steps);
    List<Code> branches =
        Terms.map(
            split.branches(),
            branch -> Code.lambda(branch.fields(), encode(branch.body(), plans.get(1), wrapped)));
    if (split.isConditional()) {
      return conditional(subject, branches.get(1), branches.get(0));
    }
    Global eliminator = definitions.dataTypes().eliminator(split.branches().get(0).tag().type());
    return eliminator.of(Terms.joined(List.of(subject), branches));
  }

  private static Code conditional(Code condition, Code yes, Code no) {
    if (no.isOf(Library.FALSE)) {
      return yes.isOf(Library.TRUE) ? condition : Library.AND.of(condition, yes);
    } else if (yes.isOf(Library.FALSE) && no.isOf(Library.TRUE)) {
      return Library.NOT.of(condition);
    }
    return yes.isOf(Library.TRUE)
        ? Library.OR.of(condition, no)
        : Library.IF.of(condition, yes, no);
  }

  private boolean chooses(Term term) {
    return scheme.takesPlan(effects.of(term));
  }

  /** Independent parts of the plan for the parts that choose. */
  private static List<Code> share(Code plan, List<Boolean> choosing) {
    List<Code> plans = new ArrayList<>();
    Code rest = plan;
    for (int index = 0; index < choosing.size(); index++) {
      boolean divides = choosing.get(index) && choosing.lastIndexOf(true) > index;
      plans.add(divides ? Library.LEFT_PLAN.of(rest) : rest);
      rest = divides ? Library.RIGHT_PLAN.of(rest) : rest;
    }
    return plans;
  }
}
