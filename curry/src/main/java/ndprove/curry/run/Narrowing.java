package ndprove.curry.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.run.Node.Cell;
import ndprove.curry.run.Node.Logical;

/** Gives values to free variables: by guessing, by unification and by functional patterns. */
final class Narrowing {
  /** Working out the types of a constructor's fields takes about as long as this many steps. */
  private static final int INSTANTIATION_STEPS = 6;

  private final Machine machine;
  private final Program program;

  Narrowing(Machine machine, Program program) {
    this.machine = machine;
    this.program = program;
  }

  /** Chooses a constructor, with new variables for its fields, or an integer. */
  Node guess(Logical variable) {
    if (variable.type.equals(Type.INT)) {
      machine.derivation.blurCount();
      BigInteger value = BigInteger.ZERO;
      while (machine.derivation.choose(2) == 1) {
        machine.derivation.step();
        value = value.signum() > 0 ? value.negate() : BigInteger.ONE.subtract(value);
      }
      return bind(variable, new Node.Whole(value));
    }
    if (!(variable.type instanceof Type.Data type)) {
      throw Stop.undecided();
    }
    List<DataType.Constructor> constructors = program.dataType(type.name()).constructors();
    return instantiate(variable, constructors.get(machine.derivation.choose(constructors.size())));
  }

  private Cell instantiate(Logical variable, DataType.Constructor constructor) {
    machine.derivation.charge(INSTANTIATION_STEPS);
    Type.Data type = (Type.Data) variable.type;
    List<Node> fields = new ArrayList<>();
    boolean isCharacter = type.name().equals(Name.CHAR);
    for (Type field : program.dataType(type.name()).fieldsAt(constructor, type)) {
      Logical part = new Logical(field, variable.pattern);
      part.isCode = isCharacter;
      fields.add(part);
    }
    Cell cell = new Cell(constructor.name(), fields);
    machine.trail.save(variable);
    variable.binding = cell;
    return cell;
  }

  private Node bind(Logical variable, Node value) {
    Node target = variable.excluded.isEmpty() && !variable.isCode ? value : machine.force(value);
    if (target instanceof Logical other) {
      machine.trail.save(other);
      other.excluded.addAll(variable.excluded);
      other.isCode |= variable.isCode;
    } else if (target instanceof Node.Whole whole
        && (variable.excluded.contains(whole.value())
            || (variable.isCode && !Datum.isCode(whole.value())))) {
      throw Stop.failed();
    } else if (target instanceof Node.Whole && !variable.excluded.isEmpty()) {
      machine.derivation.doubts--;
    }
    if (!variable.equals(target)) {
      machine.trail.save(variable);
      variable.binding = target;
    }
    return target;
  }

  /** A variable is either bound to the other side or kept from it, so the search stays finite. */
  boolean sameInteger(Node first, Node second) {
    Node left = machine.force(first);
    Node right = machine.force(second);
    if (!(machine.force(left) instanceof Logical variable)) {
      return right instanceof Logical
          ? sameInteger(right, left)
          : machine.integer(left).equals(machine.integer(right));
    }
    if (variable.equals(right)) {
      machine.derivation.blurCount();
      return true;
    }
    if (machine.derivation.choose(2) == 0) {
      if (right instanceof Logical) {
        machine.derivation.blurCount();
      }
      bind(variable, right);
      return true;
    }
    BigInteger other = machine.integer(right);
    if (variable.excluded.isEmpty()) {
      // It stands for many numbers, until it is bound to one.
      machine.derivation.doubts++;
    }
    machine.trail.save(variable);
    variable.excluded.add(other);
    return false;
  }

  /** Makes the two equal, and evaluates both. */
  void unify(Node first, Node second) {
    machine.descend();
    heads(first, second, this::unify);
    machine.ascend();
  }

  /**
   * A variable of the numbered pattern takes the argument without evaluating it. Where it stands
   * again, the term leads into what it took, whose free variables are unified like any others.
   * {@code parts} gets what is left to match below the heads.
   */
  void matchHead(int pattern, Node term, Node argument, BiConsumer<Node, Node> parts) {
    machine.descend();
    Node head = machine.force(term);
    if (head instanceof Logical variable) {
      if (variable.pattern == pattern) {
        bind(variable, argument);
      } else {
        unify(variable, argument);
      }
    } else if (head instanceof Cell cell && machine.isNewtype(cell.constructor())) {
      parts.accept(cell.fields().get(0), new Node.Unwrapped(argument));
    } else {
      heads(head, argument, parts);
    }
    machine.ascend();
  }

  private void heads(Node first, Node second, BiConsumer<Node, Node> fields) {
    machine.force(first);
    Node right = machine.force(second);
    // Evaluating the right side may have bound the left one.
    Node left = machine.force(first);
    if (left instanceof Logical variable && right instanceof Logical) {
      bind(variable, right);
    } else if (left instanceof Logical variable) {
      heads(imitate(variable, right), right, fields);
    } else if (right instanceof Logical variable) {
      heads(left, imitate(variable, left), fields);
    } else if (left instanceof Cell one && right instanceof Cell other) {
      if (!one.constructor().equals(other.constructor())) {
        throw Stop.failed();
      }
      for (int index = 0; index < one.fields().size(); index++) {
        fields.accept(one.fields().get(index), other.fields().get(index));
      }
    } else if (!left.equals(right)) {
      throw Stop.failed();
    }
  }

  /** Gives the variable the head of the model, and leaves its fields open. */
  private Node imitate(Logical variable, Node model) {
    if (model instanceof Cell cell && variable.type instanceof Type.Data type) {
      for (DataType.Constructor constructor : program.dataType(type.name()).constructors()) {
        if (constructor.name().equals(cell.constructor())) {
          return instantiate(variable, constructor);
        }
      }
    }
    return bind(variable, model);
  }
}
