package ndprove.curry.translate.partial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import ndprove.curry.core.Claim;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Function;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Type;
import ndprove.curry.run.Finding;
import ndprove.curry.run.Tester;
import ndprove.curry.translate.flat.TooComplex;
import org.jspecify.annotations.Nullable;

/** The properties of a program, restated on partial values that are ordinary data. */
public final class Restatements {
  private static final long TEST_STEPS = 200_000;

  private final Program original;
  private final PartialTypes types;
  private final Map<Name, Function> functions;
  private final Map<String, Property.Stated> equivalences = new HashMap<>();
  private final Map<String, Property.Stated> coverings = new HashMap<>();
  private final Map<Expression, Expression> operands = new HashMap<>();

  public Restatements(Program original) {
    this.original = original;
    this.types = new PartialTypes(original);
    this.functions = new LinkedHashMap<>(original.functions());
    for (Property property : original.properties()) {
      if (property instanceof Property.Stated stated && stated.claim().isEquivalence()) {
        attempt(lifting -> addEquivalence(stated, lifting, false));
        attempt(lifting -> addEquivalence(stated, lifting, true));
      } else if (property instanceof Property.Stated stated) {
        stated.claim().operands().forEach(each -> attempt(lifting -> addOperand(each, lifting)));
      }
    }
  }

  /** The original, with the types and functions that the restatements need. */
  public Program program() {
    Map<Name, DataType> dataTypes = new LinkedHashMap<>(original.dataTypes());
    dataTypes.putAll(types.declared());
    return new Program(
        original.module(),
        original.source(),
        dataTypes,
        functions,
        original.properties(),
        original.omitted(),
        original.warnings());
  }

  /**
   * The property on partial values, or null if there is none. Operands that are exact stay as they
   * are. That of an equivalence implies the original only if all evaluation in it comes to an end.
   */
  public Property.@Nullable Stated of(Property.Stated property, Predicate<Expression> isExact) {
    if (property.claim().isEquivalence()) {
      Property.Stated same = equivalences.get(property.name());
      Property.Stated covering = coverings.get(property.name());
      // Equal sets are easier to prove, but one side may have more failing branches than the other.
      return same != null
              && covering != null
              && Tester.test(program(), same, TEST_STEPS) instanceof Finding.Counterexample
          ? covering
          : same;
    }
    Claim claim =
        property.claim().map(each -> isExact.test(each) ? each : operands.getOrDefault(each, each));
    return claim.equals(property.claim()) ? null : with(property, property.parameters(), claim);
  }

  private void attempt(Consumer<Lifting> restatement) {
    Lifting lifting = new Lifting(original, types);
    try {
      restatement.accept(lifting);
    } catch (TooComplex beyond) {
      return;
    }
    functions.putAll(lifting.functions());
  }

  private void addOperand(Expression operand, Lifting lifting) {
    operands.put(operand, new Conversions(original, types, lifting).throughPartialValues(operand));
  }

  private void addEquivalence(Property.Stated property, Lifting lifting, boolean covering) {
    // A context may pass a function that chooses, and no Agda function does.
    if (property.parameters().stream().noneMatch(each -> original.holdsFunctions(each.type()))) {
      List<Expression.Variable> parameters =
          property.parameters().stream().map(each -> lifting.variable(each, Map.of())).toList();
      Claim claim = lifted(property.claim(), lifting, covering);
      (covering ? coverings : equivalences).put(property.name(), with(property, parameters, claim));
    }
  }

  private static Property.Stated with(
      Property.Stated property, List<Expression.Variable> parameters, Claim claim) {
    return new Property.Stated(
        property.name(),
        property.span(),
        property.typeParameters(),
        parameters,
        claim,
        property.defaults());
  }

  private Claim lifted(Claim equivalence, Lifting lifting, boolean covering) {
    if (!(equivalence instanceof Claim.Implies rule)) {
      List<Expression> sides = equivalence.map(side -> lifting.of(side, Map.of())).operands();
      Approximation order = new Approximation(original, types, lifting);
      Type type = equivalence.operands().get(0).type();
      return covering
          ? new Claim.Both(
              order.covered(sides.get(0), sides.get(1), type),
              order.covered(sides.get(1), sides.get(0), type))
          : new Claim.Compare(Claim.Relation.SAME_SET, sides.get(0), sides.get(1));
    }
    Expression condition = lifting.of(rule.condition(), Map.of());
    List<Expression.Branch> branches = new ArrayList<>();
    for (Expression truth : List.of(Expression.FALSE, Expression.TRUE, Expression.FALSE)) {
      Name constructor = types.constructor(condition.type(), branches.size());
      branches.add(new Expression.Branch(constructor, List.of(), truth));
    }
    return new Claim.Implies(
        new Expression.Case(condition, branches, Type.BOOL),
        lifted(rule.conclusion(), lifting, covering));
  }
}
