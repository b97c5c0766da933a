package ndprove.curry.translate.partial;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import ndprove.curry.core.Claim;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;
import org.jspecify.annotations.Nullable;

/** The properties of a program, restated on partial values that are ordinary data. */
public final class Restatements {
  /** For the test that chooses between two statements. Either is sound, so it may miss. */
  private static final long TEST_STEPS = 200_000;

  private final Program program;
  private final PartialTypes types;
  private final PartialLifting lifting;

  public Restatements(Program original) {
    this.types = new PartialTypes(original);
    this.lifting = new PartialLifting(types);
    this.program = original.withDataTypes(types.declared());
  }

  /** The original, with the types of partial values. */
  public Program program() {
    return program;
  }

  /**
   * The property on partial values, or null if there is none. Operands that are exact stay as they
   * are. That of an equivalence implies the original only if all evaluation in it comes to an end.
   */
  public Property.@Nullable Stated of(Property.Stated property, Predicate<FlatTerm> isExact) {
    if (property.claim().isEquivalence()) {
      Property.Stated same = equivalence(property, false);
      // Equal sets are easier to prove, but one side may have more failing branches than the other.
      return same != null
              && Tester.test(program, same, TEST_STEPS) instanceof Finding.Counterexample
          ? Objects.requireNonNullElse(equivalence(property, true), same)
          : same;
    }
    Claim claim = property.claim().map(each -> isExact.test(each) ? each : operand(each));
    return claim.equals(property.claim()) ? null : with(property, property.parameters(), claim);
  }

  private FlatTerm operand(FlatTerm source) {
    Conversions conversions = new Conversions(program, types, lifting);
    return Objects.requireNonNullElse(
        lifting.attempt(() -> conversions.throughPartialValues(source)), source);
  }

  private Property.@Nullable Stated equivalence(Property.Stated property, boolean covering) {
    // A context may pass a function that chooses, and no Agda function does.
    if (property.parameters().stream().anyMatch(each -> program.holdsFunctions(each.type()))) {
      return null;
    }
    List<Variable> parameters = Lists.map(property.parameters(), lifting::variable);
    return lifting.attempt(() -> with(property, parameters, lifted(property.claim(), covering)));
  }

  private static Property.Stated with(
      Property.Stated property, List<Variable> parameters, Claim claim) {
    return new Property.Stated(
        property.name(), property.span(), parameters, claim, property.defaults());
  }

  private Claim lifted(Claim equivalence, boolean covering) {
    if (equivalence instanceof Claim.Implies rule) {
      FlatTerm holds =
          types.split(
              lifting.of(rule.condition()),
              FlatTerm.FALSE,
              (index, fields) -> FlatTerm.truth(index == Tag.TRUE.index()));
      return new Claim.Implies(holds, lifted(rule.conclusion(), covering));
    }
    List<FlatTerm> sides = Lists.map(equivalence.operands(), lifting::of);
    Approximation order = new Approximation(program, types, lifting);
    Type type = equivalence.operands().get(0).type();
    return covering
        ? new Claim.Both(
            order.covered(sides.get(0), sides.get(1), type),
            order.covered(sides.get(1), sides.get(0), type))
        : new Claim.Compare(Claim.Relation.SAME_SET, sides.get(0), sides.get(1));
  }
}
