package ndprove.curry.translate;

import static ndprove.curry.translate.agda.PreludeNames.BOTH;
import static ndprove.curry.translate.agda.PreludeNames.EQUALS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Let;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Name;
import ndprove.curry.core.Property;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.PreludeNames;
import ndprove.curry.translate.rewrite.Normalisation;
import ndprove.curry.translate.rewrite.Simplifier;

/** States the combinators of {@code Test.Prop} with the meaning that CurryCheck gives them. */
final class Statements {
  private final Definitions definitions;
  private final Transfer transfer;
  private final Normalisation normalisation;
  private final UnaryOperator<FlatTerm> prepare;
  private final List<Variable> parameters;

  Statements(
      Property.Stated property,
      Definitions definitions,
      Transfer transfer,
      Normalisation normalisation,
      UnaryOperator<FlatTerm> prepare) {
    this.definitions = definitions;
    this.transfer = transfer;
    this.normalisation = normalisation;
    this.prepare = prepare;
    this.parameters = property.parameters();
  }

  private Operand operand(FlatTerm source) {
    return prepared(normalisation.expression(source));
  }

  private Operand prepared(FlatTerm normalised) {
    return new Operand(prepare.apply(normalised), List.of(), definitions, transfer);
  }

  private Operand condition(FlatTerm source) {
    return operand(source).at(Type.BOOL);
  }

  private Operand equality(Type type) {
    FlatTerm test = normalisation.equality(type);
    return prepared(test).at(test.type());
  }

  Code state(Claim claim) {
    if (claim instanceof Claim.Compare compare) {
      Operand left = operand(compare.left());
      Operand right = operand(compare.right());
      return compare(compare, left.like(right.term()), right.like(left.term()));
    } else if (claim instanceof Claim.Observe observe) {
      Claim.Observation observation = observe.observation();
      return observe(
          observation,
          observation.takesBool() ? condition(observe.operand()) : operand(observe.operand()));
    } else if (claim instanceof Claim.Satisfy satisfy) {
      return satisfy(satisfy);
    } else if (claim instanceof Claim.Count count) {
      return count(count);
    } else if (claim instanceof Claim.Implies rule) {
      return condition(rule.condition()).implies(PreludeNames.TRUE.of(), state(rule.conclusion()));
    } else if (claim instanceof Claim.For each) {
      return operand(each.operand())
          .like(each.value())
          .every(each.value(), value -> state(each.body()));
    } else if (claim instanceof Claim.Both both) {
      return BOTH.of(state(both.first()), state(both.second()));
    }
    Operand left = operand(((Claim.Equivalent) claim).left());
    Operand right = operand(((Claim.Equivalent) claim).right());
    transfer.requireStrict(left.term(), parameters);
    transfer.requireStrict(right.term(), parameters);
    return sameSet(left.like(right.term()), right.like(left.term()));
  }

  private Code compare(Claim.Compare claim, Operand left, Operand right) {
    Type type = claim.left().type();
    boolean computes =
        left.isClosedTree() && right.isClosedTree() && normalisation.hasEquality(type);
    BiFunction<Operand, Operand, Code> within =
        (part, whole) ->
            computes
                ? computedInclusion(part.at(type), whole.at(type), type)
                : part.every(whole::has);
    return switch (claim.relation()) {
      case SINGLE_EQUAL -> singleEqual(left, right);
      case SAME_SET ->
          computes
              ? BOTH.of(within.apply(left, right), within.apply(right, left))
              : sameSet(left, right);
      case SUPERSET -> within.apply(right, left);
      case SUBSET -> within.apply(left, right);
      case SAME_MULTISET -> sameMultiset(left, right);
    };
  }

  /** The kernel only has to compute this, where a proof of membership has a path for each value. */
  private Code computedInclusion(Operand part, Operand whole, Type type) {
    Code same = equality(type).value();
    Variable value = part.variable();
    Code values = whole.run(false, PreludeNames.VALUES::of);
    Code isListed = Code.lambda(value, PreludeNames.LISTED.of(same, new Code.Bound(value), values));
    return part.exhaustively(
        tree -> holds(PreludeNames.ALWAYS.of(PreludeNames.TREE_MAP.of(isListed, tree))));
  }

  private static Code singleEqual(Operand left, Operand right) {
    if (left.isPure() || right.isPure()) {
      return right.isPure() ? left.only(right.value()) : right.only(left.value());
    }
    return left.exists(value -> BOTH.of(left.only(value), right.only(value)));
  }

  private static Code sameSet(Operand left, Operand right) {
    if (left.isPure() && !right.isPure()) {
      return sameSet(right, left);
    } else if (left.mustShowValue() && right.isPure()) {
      return left.has(right.value());
    } else if (right.isPure()) {
      // What has a value, and no value but this one, has this one.
      Code noOther = left.every(value -> EQUALS.of(value, right.value()));
      return left.isTotal() ? noOther : BOTH.of(noOther, left.has(right.value()));
    } else if ((left.mustShowValue() || right.mustShowValue())
        && left.neverChooses()
        && right.neverChooses()) {
      return left.exists(value -> BOTH.of(left.has(value), right.has(value)));
    }
    return BOTH.of(left.every(right::has), right.every(left::has));
  }

  private Code sameMultiset(Operand left, Operand right) {
    if (left.isPure() || right.isPure()) {
      return singleEqual(left, right);
    } else if (!left.isCountable() || !right.isCountable()) {
      if (!left.neverChooses() || !right.neverChooses()) {
        transfer.cannotCount();
      }
      return sameSet(left, right);
    }
    Variable test = new Variable("test", new Type.Arrow(left.type(), Type.BOOL));
    return new Code.ForAll(
        test,
        EQUALS.of(
            PreludeNames.PASSING.of(new Code.Bound(test), left.derivations()),
            PreludeNames.PASSING.of(new Code.Bound(test), right.derivations())));
  }

  private static Code holds(Code test) {
    return EQUALS.of(test, PreludeNames.TRUE.of());
  }

  private static Code observe(Claim.Observation observation, Operand operand) {
    if (observation == Claim.Observation.ALWAYS && operand.mustShowValue()) {
      return operand.has(PreludeNames.TRUE.of());
    }
    return switch (observation) {
      case ALWAYS ->
          operand.isClosedTree()
              ? operand.exhaustively(tree -> holds(PreludeNames.ALWAYS.of(tree)))
              : operand.every(Statements::holds);
      case EVENTUALLY ->
          operand.isClosedTree()
              ? operand.run(false, tree -> holds(PreludeNames.EVENTUALLY.of(tree)))
              : operand.has(PreludeNames.TRUE.of());
      case UNIQUELY -> operand.only(PreludeNames.TRUE.of());
      case FAILING -> operand.every(operand.variable(), value -> PreludeNames.ABSURD.of());
      case SUCCESSFUL -> operand.exists(operand::has);
      case DETERMINISTIC -> operand.exists(operand::only);
    };
  }

  // CurryCheck fails a test that has no answer or several.
  private Code satisfy(Claim.Satisfy claim) {
    Variable variable = claim.value();
    Operand operand = operand(claim.operand()).like(variable);
    FlatTerm test = normalisation.expression(claim.test());
    if (operand.isPure()) {
      FlatTerm applied = new Let(variable, operand.term(), test);
      return prepared(Simplifier.simplify(applied)).at(Type.BOOL).only(PreludeNames.TRUE.of());
    }
    Operand answer = prepared(test).at(Type.BOOL);
    Code passes = answer.only(PreludeNames.TRUE.of());
    return switch (claim.quantifier()) {
      case ALL -> operand.every(variable, value -> passes);
      case ONLY ->
          new Code.Exists(variable, BOTH.of(operand.only(new Code.Bound(variable)), passes));
      case SOME -> {
        Code some = operand.some(variable, value -> passes);
        yield answer.isPure()
            ? some
            : BOTH.of(some, operand.every(variable, value -> answer.exists(answer::only)));
      }
    };
  }

  private Code count(Claim.Count claim) {
    Operand operand = operand(claim.operand());
    Operand number = operand(claim.number()).at(Type.INT);
    if (claim.isAtMostOne()) {
      return atMostOne(operand);
    }
    // Small bounds say the same without a count, which only computation does well.
    if (!operand.isClosedTree() && !operand.isPure()) {
      if (claim.is(Claim.Bound.EXACTLY, 1)) {
        return BOTH.of(operand.exists(operand::has), atMostOne(operand));
      } else if (claim.is(Claim.Bound.MORE, 0)) {
        return observe(Claim.Observation.SUCCESSFUL, operand);
      } else if (claim.is(Claim.Bound.EXACTLY, 0) || claim.is(Claim.Bound.FEWER, 1)) {
        return observe(Claim.Observation.FAILING, operand);
      }
    }
    return countDistinct(claim, operand.at(claim.operand().type()), number);
  }

  private Code countDistinct(Claim.Count claim, Operand operand, Operand number) {
    Operand same = equality(operand.type());
    UnaryOperator<Code> counted =
        values -> {
          Code size = PreludeNames.POSITIVE.of(PreludeNames.DISTINCT.of(same.value(), values));
          return number.isPure()
              ? bounded(claim.bound(), size, number.value())
              : number.exists(
                  limit -> BOTH.of(number.only(limit), bounded(claim.bound(), size, limit)));
        };
    if (operand.isCountable()) {
      return counted.apply(operand.values());
    }
    Variable list = new Variable("values", Type.of(Name.LIST, operand.type()));
    Variable listed = operand.variable();
    UnaryOperator<Code> isListed =
        value -> holds(PreludeNames.LISTED.of(same.value(), value, new Code.Bound(list)));
    Code value = new Code.Bound(listed);
    List<Code> parts = new ArrayList<>();
    if (claim.bound() != Claim.Bound.MORE) {
      parts.add(operand.every(isListed));
    }
    if (claim.bound() != Claim.Bound.FEWER) {
      parts.add(
          new Code.ForAll(listed, new Code.Implies(isListed.apply(value), operand.has(value))));
    }
    Code all = counted.apply(new Code.Bound(list));
    for (Code part : parts) {
      all = BOTH.of(part, all);
    }
    return new Code.Exists(list, all);
  }

  private static Code atMostOne(Operand operand) {
    return operand.every(first -> operand.every(second -> EQUALS.of(first, second)));
  }

  private static Code bounded(Claim.Bound bound, Code size, Code limit) {
    return switch (bound) {
      case EXACTLY -> EQUALS.of(size, limit);
      case FEWER -> EQUALS.of(PreludeNames.AT_MOST.of(limit, size), PreludeNames.FALSE.of());
      case MORE -> EQUALS.of(PreludeNames.AT_MOST.of(size, limit), PreludeNames.FALSE.of());
    };
  }
}
