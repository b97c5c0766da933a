package ndprove.reduction;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.FoldedEquality;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** The type of a constructor, computed and taken apart: a new variable for each field. */
public record ConstructorType(List<Variable> fields, Global result) {
  /** At new variables for the parameters of its data type. */
  public static ConstructorType of(Constant constructor) {
    return open(constructor.type(), constructor.asConstructor().parameters());
  }

  /** At the parameters of {@code type}. */
  public static ConstructorType of(Constant constructor, Global type) {
    return open(Types.ofConstructor(constructor, type), 0);
  }

  private static ConstructorType open(Value type, int parameters) {
    List<Variable> bound = new ArrayList<>();
    Value rest = Evaluator.whnf(type);
    while (rest instanceof Value.Pi pi) {
      Variable variable = pi.fresh();
      bound.add(variable);
      rest = Evaluator.whnf(pi.instantiate(variable));
    }
    return new ConstructorType(bound.subList(parameters, bound.size()), (Global) rest);
  }

  /** The types of the fields that are of the constructor's own data type. */
  public List<Global> recursiveFields() {
    List<Global> found = new ArrayList<>();
    for (Variable field : fields) {
      if (Evaluator.whnf(field.type()) instanceof Global type
          && type.constant() == result.constant()) {
        found.add(type);
      }
    }
    return found;
  }

  /** Whether the constant is a family whose only constructor makes its last two arguments equal. */
  public static boolean isEquality(Constant type) {
    if (!(type.definition() instanceof Definition.Data data) || data.constructors().size() != 1) {
      return false;
    }
    Value[] sides = of(data.constructors().get(0)).result().arguments();
    return sides.length >= 2
        && FoldedEquality.holds(sides[sides.length - 2], sides[sides.length - 1]);
  }
}
