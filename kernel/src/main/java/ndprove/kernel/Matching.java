package ndprove.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known at one node of a case tree: the free variables, each after those that its type
 * mentions; the value and type of each slot in terms of them; and the type of the result.
 */
public final class Matching {
  /** What a constructor tells about a slot. */
  public sealed interface Outcome {}

  /** The constructor is possible; {@code refinement} carries old values into {@code matching}. */
  public record Possible(Matching matching, Substitution refinement) implements Outcome {}

  /** These two indices can never be equal. */
  public record RuledOut(Value left, Value right) implements Outcome {}

  /** These two values could neither be made equal nor told apart. */
  public record Undecided(Value left, Value right) implements Outcome {}

  private final List<Variable> variables;
  private final Value[] slots;
  private final Value[] types;
  private final Value target;

  private Matching(List<Variable> variables, Value[] slots, Value[] types, Value target) {
    this.variables = variables;
    this.slots = slots;
    this.types = types;
    this.target = target;
  }

  /** The state in which these variables have been introduced and nothing has been split. */
  public static Matching start(List<Variable> variables, Value target) {
    return new Matching(
        List.copyOf(variables), variables.toArray(Value.NONE), typesOf(variables), target);
  }

  private static Value[] typesOf(List<Variable> variables) {
    Value[] types = new Value[variables.size()];
    for (int index = 0; index < types.length; index++) {
      types[index] = variables.get(index).type();
    }
    return types;
  }

  public List<Variable> variables() {
    return variables;
  }

  public Value[] slots() {
    return slots;
  }

  public Value[] types() {
    return types;
  }

  public Value target() {
    return target;
  }

  /** Takes one more argument into a new slot. The target must be a function type. */
  public Matching introduce() {
    if (!(Evaluator.whnf(target) instanceof Value.Pi pi)) {
      throw new Refusal(Refusal.Reason.TYPE, "a case tree takes more arguments than its type has");
    }
    Variable argument = pi.fresh();
    List<Variable> extended = new ArrayList<>(variables);
    extended.add(argument);
    return new Matching(
        Collections.unmodifiableList(extended),
        append(slots, argument),
        append(types, pi.domain()),
        pi.instantiate(argument));
  }

  /** The slot's type, if it is a data type. */
  public @Nullable Global dataTypeOf(int slot) {
    return Evaluator.whnf(types[slot]) instanceof Global type
            && type.constant().definition() instanceof Definition.Data
        ? type
        : null;
  }

  /** Supposes that the slot holds this constructor of its data type, with fields in new slots. */
  public Outcome suppose(int slot, Constant constructor) {
    Global type = Objects.requireNonNull(dataTypeOf(slot));
    int parameters = type.constant().asData().parameters();
    List<Variable> fields = new ArrayList<>();
    Value rest = Evaluator.whnf(Types.ofConstructor(constructor, type));
    while (rest instanceof Value.Pi pi) {
      Variable field = pi.fresh();
      fields.add(field);
      rest = Evaluator.whnf(pi.instantiate(field));
    }
    Value[] fieldValues = fields.toArray(Value.NONE);
    Value constructed =
        Evaluator.apply(
            constructor.value(), append(Arrays.copyOf(type.spine(), parameters), fieldValues));

    List<Variable> extended = new ArrayList<>(variables);
    int position = slots[slot] instanceof Variable subject ? variables.indexOf(subject) : -1;
    extended.addAll(position < 0 ? variables.size() : position, fields);
    IndexUnifier unifier = new IndexUnifier(extended);
    Value[] indices = ((Global) rest).spine();
    for (int index = parameters; index < indices.length; index++) {
      unifier.require(type.spine()[index], indices[index], type.constant(), index);
    }
    unifier.require(slots[slot], constructed, type.constant(), indices.length);
    Outcome failure = unifier.solve();
    if (failure != null) {
      return failure;
    }
    Substitution refinement = unifier.substitution();
    return new Possible(
        new Matching(
            unifier.variables(),
            refinement.apply(append(slots, fieldValues)),
            refinement.apply(append(types, typesOf(fields))),
            refinement.apply(target)),
        refinement);
  }

  private static Value[] append(Value[] values, Value... more) {
    return Evaluator.append(values, more, 0);
  }
}
