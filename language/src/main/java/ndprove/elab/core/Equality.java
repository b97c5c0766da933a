package ndprove.elab.core;

import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Conversion;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Types;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/** A type of equations: {@code _≡_ {A} x y}, with or without a level in front. */
public record Equality(Constant type) {
  /** Whether the constant has that type and one constructor, which proves {@code x ≡ x} alone. */
  public static boolean hasShape(Constant type) {
    if (!(type.definition() instanceof Definition.Data data) || data.constructors().size() != 1) {
      return false;
    }
    List<Variable> own = new ArrayList<>();
    Value result = FunctionTypes.open(data.constructors().get(0).type(), own);
    List<Variable> declared = new ArrayList<>();
    FunctionTypes.open(type.type(), declared);
    int count = own.size();
    if (count < 2 || count > 3 || declared.size() != count + 1) {
      return false;
    }
    Value carrier = declared.get(count - 2);
    boolean fits =
        Evaluator.whnf(declared.get(count - 2).type()) instanceof Value.Sort sort
            && Conversion.equal(sort.level(), count == 3 ? declared.get(0) : Universes.ZERO)
            && Evaluator.whnf(declared.get(count - 1).type()) == carrier
            && Evaluator.whnf(declared.get(count).type()) == carrier;
    Value[] arguments = ((Global) result).arguments();
    for (int index = 0; fits && index <= count; index++) {
      fits = Conversion.equal(arguments[index], own.get(Math.min(index, count - 1)));
    }
    return fits;
  }

  /** {@code left ≡ right}. */
  public Value between(Typed left, Value right) {
    return Evaluator.apply(Evaluator.apply(type.value(), argumentsFor(left)), right);
  }

  /** The proof of {@code x ≡ x}. */
  public Value reflexivity(Typed value) {
    return Evaluator.apply(constructor().value(), argumentsFor(value));
  }

  private Constant constructor() {
    return type.asData().constructors().get(0);
  }

  private Value[] argumentsFor(Typed value) {
    Definition.Constructor definition = constructor().asConstructor();
    if (definition.parameters() + definition.fields() == 2) {
      return new Value[] {value.type(), value.value()};
    }
    Value level =
        Types.sortOf(value.type()) instanceof Value.Sort sort ? sort.level() : Universes.ZERO;
    return new Value[] {level, value.type(), value.value()};
  }
}
