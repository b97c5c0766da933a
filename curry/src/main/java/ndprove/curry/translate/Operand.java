package ndprove.curry.translate;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Type;
import ndprove.curry.translate.agda.Code;
import ndprove.curry.translate.agda.Code.Bound;
import ndprove.curry.translate.agda.PreludeNames;
import ndprove.curry.translate.analysis.Effect;

/** The ways to speak of the values of one operand of a property, in either encoding. */
final class Operand {
  private final FlatTerm term;

  /** What the statement compares it with. */
  private final List<FlatTerm> peers;

  private final Definitions definitions;
  private final Scheme scheme;
  private final Set<Effect> effects;
  private final Transfer transfer;

  Operand(FlatTerm term, List<FlatTerm> peers, Definitions definitions, Transfer transfer) {
    this.term = term;
    this.peers = peers;
    this.definitions = definitions;
    this.scheme = definitions.scheme();
    this.effects = definitions.effects().of(term);
    this.transfer = transfer;
    if (effects.contains(Effect.HIDES_EFFECTS)) {
      throw Definitions.hiddenEffects("the property");
    }
  }

  FlatTerm term() {
    return term;
  }

  /** The operand, where it has to have the type of another expression. */
  Operand like(FlatTerm peer) {
    return new Operand(term, List.of(peer), definitions, transfer);
  }

  Operand at(Type type) {
    return like(Variable.anonymous(type));
  }

  private FlatTerm generalised() {
    return definitions.generalisation().of(term, peers);
  }

  /** The type of its values in the statement. */
  Type type() {
    return generalised().type();
  }

  /** A new variable for one of its values. */
  Variable variable() {
    return new Variable("v", type());
  }

  /** Something of its type has the property. */
  Code exists(UnaryOperator<Code> property) {
    Variable variable = variable();
    return new Code.Exists(variable, property.apply(new Bound(variable)));
  }

  boolean isPure() {
    return effects.isEmpty();
  }

  /** Whether it is known to have a value. */
  boolean isTotal() {
    return definitions.effects().isTotal(term);
  }

  boolean isTree() {
    return scheme == Scheme.NONDET && !isPure();
  }

  /** Whether it is a tree that computation alone can list. */
  boolean isClosedTree() {
    return isTree() && isCountable() && FlatTerms.freeVariables(term).isEmpty();
  }

  /** Whether all its derivations can be listed. */
  boolean isCountable() {
    return isPure() || (isTree() && !effects.contains(Effect.NEEDS_FUEL));
  }

  /** Whether even lazy evaluation meets no choice, so that there is at most one derivation. */
  boolean neverChooses() {
    return FlatTerms.allReachable(List.of(term)).noneMatch(Choice.class::isInstance);
  }

  /** The value of a pure operand. */
  Code value() {
    return run(false, code -> code);
  }

  /** A statement about the operand's code, for all fuel and plans or for some. */
  Code run(boolean forAll, UnaryOperator<Code> statement) {
    transfer.requireNoError(term);
    return encoded(forAll, statement);
  }

  private Code encoded(boolean forAll, UnaryOperator<Code> statement) {
    Variable fuel = Encoder.FUEL.copy();
    Variable plan = Encoder.PLAN.copy();
    Encoder encoder = new Encoder(definitions, new Bound(fuel), null);
    Code body =
        statement.apply(encoder.encode(generalised(), new Bound(plan), scheme.wraps(effects)));
    body = scheme.takesPlan(effects) ? quantify(forAll, plan, body) : body;
    return effects.contains(Effect.NEEDS_FUEL) ? quantify(forAll, fuel, body) : body;
  }

  private static Code quantify(boolean forAll, Variable variable, Code body) {
    return forAll ? new Code.ForAll(variable, body) : new Code.Exists(variable, body);
  }

  /** Like {@link #run} for all fuel and plans, where no value of the lazy program may be missed. */
  Code exhaustively(UnaryOperator<Code> statement) {
    transfer.requireAllValues(term);
    return run(true, statement);
  }

  private Code yields(Code code, Code value) {
    if (isTree()) {
      return PreludeNames.MEMBER.of(value, code);
    }
    return PreludeNames.EQUALS.of(
        code, scheme.wraps(effects) ? PreludeNames.JUST.of(value) : value);
  }

  /** The value is one of the operand's. Every eager value is a lazy one, so this always carries. */
  Code has(Code value) {
    // An only derivation that has a value has met no error.
    return neverChooses()
        ? encoded(false, code -> yields(code, value))
        : run(false, code -> yields(code, value));
  }

  /** Whether it may reach an error, which {@link #has} would rule out. */
  boolean mustShowValue() {
    return effects.contains(Effect.ABORTS) && neverChooses();
  }

  /** If the value is one of the operand's, the conclusion holds. */
  Code implies(Code value, Code conclusion) {
    return exhaustively(code -> new Code.Implies(yields(code, value), conclusion));
  }

  /** Every value has the property. */
  Code every(UnaryOperator<Code> property) {
    return scheme.wraps(effects) ? every(variable(), property) : exhaustively(property);
  }

  /** Every value has the property, which may mention the variable. */
  Code every(Variable variable, UnaryOperator<Code> property) {
    Code value = new Bound(variable);
    return exhaustively(
        code ->
            new Code.ForAll(
                variable, new Code.Implies(yields(code, value), property.apply(value))));
  }

  /** Some value has the property, which may mention the variable. */
  Code some(Variable variable, UnaryOperator<Code> property) {
    Code value = new Bound(variable);
    return new Code.Exists(variable, PreludeNames.BOTH.of(has(value), property.apply(value)));
  }

  /** There is exactly one derivation, and it gives this value. */
  Code only(Code value) {
    if (isPure() || neverChooses()) {
      return has(value);
    } else if (isCountable()) {
      return PreludeNames.EQUALS.of(
          derivations(), PreludeNames.CONS.of(value, PreludeNames.NIL.of()));
    }
    transfer.cannotCount();
    return PreludeNames.BOTH.of(has(value), every(each -> PreludeNames.EQUALS.of(each, value)));
  }

  /** The list of the values of a countable operand, one for each derivation. */
  Code derivations() {
    transfer.requireAllDerivations(term);
    return values();
  }

  /** The list of the values of a countable operand, in which repeats mean nothing. */
  Code values() {
    return exhaustively(
        code ->
            isPure()
                ? PreludeNames.CONS.of(code, PreludeNames.NIL.of())
                : PreludeNames.VALUES.of(code));
  }
}
