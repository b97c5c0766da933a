package ndprove.curry.translate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Apply;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.External;
import ndprove.curry.core.FlatTerm.Fail;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Literal;
import ndprove.curry.core.FlatTerm.Operator;
import ndprove.curry.core.FlatTerm.Primitive;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.AgdaName;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.PreludeNames;
import ndprove.curry.translate.analysis.Effect;
import ndprove.curry.translate.analysis.Effects;
import ndprove.curry.translate.analysis.Generalisation;
import org.jspecify.annotations.Nullable;

/**
 * Writes terms in one of the encodings. Arguments and bindings are evaluated first and once, which
 * is call-time choice; the branches of a case or a choice are evaluated only when taken.
 */
final class Encoder {
  static final Variable FUEL = new Variable("fuel", Type.NAT);
  static final Variable PLAN = new Variable("ch", Type.of(PreludeNames.PLAN));

  /** A computation whose result the rest of an expression takes as a variable. */
  private record Step(Variable result, FlatTerm computation, Code plan) {}

  /** In the rules of an operation with a measure, a call of it goes on with a smaller bound. */
  record Recursion(FlatOperation operation, AgdaName within, Code bound) {}

  private final Definitions definitions;
  private final Scheme scheme;
  private final Effects effects;
  private final Code fuel;
  private final @Nullable Recursion recursion;

  Encoder(Definitions definitions, Code fuel, @Nullable Recursion recursion) {
    this.recursion = recursion;
    this.definitions = definitions;
    this.scheme = definitions.scheme();
    this.effects = definitions.effects();
    this.fuel = fuel;
  }

  Code pattern(FlatTerm pattern) {
    return pattern instanceof Construct data
        ? constructor(data).of(Lists.map(data.arguments(), this::pattern))
        : new Code.Bound((Variable) pattern);
  }

  private AgdaName constructor(Construct data) {
    return definitions.dataTypes().constructor(data.tag());
  }

  boolean wraps(FlatTerm term) {
    return scheme.wraps(effects.of(term));
  }

  /** The plan is used only by planned choices. A term that needs wrapping is always wrapped. */
  Code encode(FlatTerm term, Code plan, boolean wrapped) {
    if (wrapped && !wraps(term)) {
      return scheme.success().of(encode(term, plan, false));
    } else if (term instanceof Fail) {
      return mention(scheme.failure(), List.of(term.type()), place -> false);
    } else if (term instanceof Choice choice) {
      Code inner = PreludeNames.LEFT_PLAN.of(plan);
      Code left = encode(choice.left(), inner, wrapped);
      Code right = encode(choice.right(), inner, wrapped);
      return scheme == Scheme.NONDET
          ? PreludeNames.EITHER.of(left, right)
          : PreludeNames.IF.of(PreludeNames.CHOOSE.of(plan), left, right);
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
  private boolean wrapsItself(FlatTerm term) {
    if (term instanceof Call call) {
      return scheme.wraps(effects.of(call.operation()));
    } else if (term instanceof Case split) {
      return split.branches().stream().anyMatch(branch -> wraps(branch.body()));
    } else if (term instanceof Let let) {
      return wraps(let.body());
    }
    return term instanceof Choice ? wraps(term) : term instanceof Fail;
  }

  private Code operand(FlatTerm term, Code plan, List<Step> steps) {
    if (!wrapsItself(term) && !(term instanceof Let && wraps(term))) {
      return node(term, plan, false, steps);
    }
    Variable result = new Variable("v", term.type());
    steps.add(new Step(result, term, plan));
    return new Code.Bound(result);
  }

  private Code node(FlatTerm term, Code plan, boolean wrapped, List<Step> steps) {
    if (term instanceof Variable local) {
      return new Code.Bound(local);
    } else if (term instanceof Literal literal) {
      return integer(literal);
    } else if (term instanceof Lambda lambda) {
      return Code.lambda(lambda.parameters(), encode(lambda.body(), plan, false));
    } else if (term instanceof Let let) {
      return binding(let, plan, wrapped, steps);
    } else if (term instanceof Case split) {
      return selection(split, plan, wrapped, steps);
    } else if (term instanceof Choice || term instanceof Fail) {
      return encode(term, plan, wrapped);
    }
    List<FlatTerm> parts = FlatTerms.children(term);
    boolean takesPlan = term instanceof Call call && scheme.takesPlan(effects.of(call.operation()));
    List<Boolean> choosing = Lists.joined(List.of(takesPlan), Lists.map(parts, this::chooses));
    List<Code> plans = share(plan, choosing);
    List<Code> operands = new ArrayList<>();
    for (FlatTerm part : parts) {
      operands.add(operand(part, plans.get(operands.size() + 1), steps));
    }
    if (term instanceof Call call) {
      if (takesPlan) {
        operands.add(0, plans.get(0));
      }
      if (effects.of(call.operation()).contains(Effect.NEEDS_FUEL)) {
        operands.add(0, fuel);
      }
      Type signature = definitions.generalisation().signature(call.operation());
      if (recursion != null && recursion.operation().equals(call.operation())) {
        operands.add(0, recursion.bound());
        return use(recursion.within(), signature, signature, call).apply(operands);
      }
      return use(definitions.global(call.operation()), signature, signature, call).apply(operands);
    } else if (term instanceof Construct data) {
      return construction(data, operands);
    } else if (term instanceof Primitive primitive) {
      return arithmetic(primitive.operator(), operands);
    } else if (term instanceof Apply) {
      return operands.get(0).apply(Lists.drop(operands, 1));
    }
    throw ((External) term).notNormalised();
  }

  static Code integer(Literal literal) {
    Code size = PreludeNames.POSITIVE.of(new Code.Numeral(literal.value().abs()));
    return literal.value().signum() < 0 ? PreludeNames.NEGATE.of(size) : size;
  }

  private static Code arithmetic(Operator operator, List<Code> operands) {
    return switch (operator) {
      case ADD -> PreludeNames.ADD.of(operands);
      case MULTIPLY -> PreludeNames.MULTIPLY.of(operands);
      case DIVIDE -> PreludeNames.DIVIDE.of(operands);
      case MODULO -> PreludeNames.MODULO.of(operands);
      case EQUAL -> PreludeNames.SAME_INTEGER.of(operands);
      case LESS_OR_EQUAL -> PreludeNames.AT_MOST.of(operands);
      // Normalised code subtracts only from zero.
      case SUBTRACT -> PreludeNames.NEGATE.of(operands.get(1));
      case LESS -> throw new IllegalStateException("`<` has not been replaced");
    };
  }

  private Code construction(Construct data, List<Code> fields) {
    AgdaName constructor = constructor(data);
    if (constructor == PreludeNames.ZERO) {
      return new Code.Numeral(BigInteger.ZERO);
    }
    return constructor == PreludeNames.SUCCESSOR && fields.get(0) instanceof Code.Numeral previous
        ? new Code.Numeral(previous.value().add(BigInteger.ONE))
        : use(constructor, data.tag().signature(), data.tag().type().generic(), data).apply(fields);
  }

  /**
   * The head of a call or construction. Its implicit arguments are the variables of {@code owner}.
   */
  private static Code use(AgdaName head, Type signature, Type owner, FlatTerm use) {
    List<FlatTerm> arguments = FlatTerms.children(use);
    Map<Type.Variable, Type> types = signature.match(FlatTerms.functionType(arguments, use.type()));
    Set<Type.Variable> shown = new HashSet<>();
    for (int index = 0; index < arguments.size(); index++) {
      if (arguments.get(index) instanceof Call || arguments.get(index) instanceof Construct) {
        shown.addAll(signature.parameters().get(index).variables());
      }
    }
    List<Type.Variable> implicits = List.copyOf(owner.variables());
    return mention(
        head,
        Lists.map(implicits, each -> each.substitute(types)),
        place -> shown.contains(implicits.get(place)));
  }

  /** Agda cannot infer an arbitrary type, so it is written unless an argument shows it. */
  private static Code mention(AgdaName head, List<Type> implicits, IntPredicate isShown) {
    Map<Integer, Type> written = new LinkedHashMap<>();
    for (int place = 0; place < implicits.size(); place++) {
      if (implicits.get(place).subtypes().contains(Type.of(Generalisation.ARBITRARY))
          && !isShown.test(place)) {
        written.put(place, implicits.get(place));
      }
    }
    return new Code.Mention(head, written);
  }

  private Code binding(Let let, Code plan, boolean wrapped, List<Step> steps) {
    Variable variable = let.variable();
    if (variable.isAnonymous() && effects.isPure(let.value())) {
      FlatTerm inlined = FlatTerms.substitute(let.body(), Map.of(variable, let.value()));
      if (FlatTerms.uses(let.body(), variable) <= 2) {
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
    List<Code> plans = share(plan, List.of(chooses(split.scrutinee()), later));
    Code subject = operand(split.scrutinee(), plans.get(0), steps);
    List<Code> branches =
        Lists.map(
            split.branches(),
            branch -> Code.lambda(branch.fields(), encode(branch.body(), plans.get(1), wrapped)));
    if (split.isConditional()) {
      return conditional(subject, branches.get(1), branches.get(0));
    }
    AgdaName eliminator = definitions.dataTypes().eliminator(split.branches().get(0).tag().type());
    return eliminator.of(Lists.joined(List.of(subject), branches));
  }

  private static Code conditional(Code condition, Code yes, Code no) {
    if (no.isOf(PreludeNames.FALSE)) {
      return yes.isOf(PreludeNames.TRUE) ? condition : PreludeNames.AND.of(condition, yes);
    } else if (yes.isOf(PreludeNames.FALSE) && no.isOf(PreludeNames.TRUE)) {
      return PreludeNames.NOT.of(condition);
    }
    return yes.isOf(PreludeNames.TRUE)
        ? PreludeNames.OR.of(condition, no)
        : PreludeNames.IF.of(condition, yes, no);
  }

  private boolean chooses(FlatTerm term) {
    return scheme.takesPlan(effects.of(term));
  }

  /** Independent parts of the plan for the parts that choose. */
  private static List<Code> share(Code plan, List<Boolean> choosing) {
    List<Code> plans = new ArrayList<>();
    Code rest = plan;
    for (int index = 0; index < choosing.size(); index++) {
      boolean divides = choosing.get(index) && choosing.lastIndexOf(true) > index;
      plans.add(divides ? PreludeNames.LEFT_PLAN.of(rest) : rest);
      rest = divides ? PreludeNames.RIGHT_PLAN.of(rest) : rest;
    }
    return plans;
  }
}
