package ndprove.curry.verify;

import java.util.List;
import ndprove.curry.core.Claim;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.run.Datum;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;

/** What {@code f <=> g} and a {@code 'spec} ask for, as CurryCheck's option of this name says. */
public enum Equivalence {
  /** The same partial results on partial arguments. */
  PARTIAL,
  /** The same values on total arguments. */
  GROUND;

  /** For the second test of a property that is refuted already. */
  private static final long STEPS = Tester.THOROUGH / 4;

  Program applyTo(Program program) {
    return this == PARTIAL
        ? program
        : program.withProperties(
            Lists.map(
                program.properties(),
                each -> each instanceof Property.Stated stated ? ground(stated) : each));
  }

  private static Property.Stated ground(Property.Stated property) {
    return property.claiming(ground(property.claim()));
  }

  private static Claim ground(Claim claim) {
    if (claim instanceof Claim.Implies rule) {
      return new Claim.Implies(rule.condition(), ground(rule.conclusion()));
    }
    return claim instanceof Claim.Equivalent sides
        ? new Claim.Compare(Claim.Relation.SAME_SET, sides.left(), sides.right())
        : claim;
  }

  /** Whether an equivalence that is refuted would fare better on total values. */
  static List<String> adviceOn(
      Program program, Property.Stated property, Finding.Counterexample found) {
    if (!property.claim().isEquivalence()) {
      return List.of();
    } else if (Tester.test(program, ground(property), STEPS)
        instanceof Finding.Counterexample total) {
      return found.arguments().values().stream().allMatch(Datum::isTotal)
          ? List.of()
          : List.of("the witness is partial, but total values differ too: " + total.summary());
    }
    return List.of(
        "the witness is a partial value; `--equivalence ground` compares only total ones");
  }
}
