package ndprove.curry.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.DataType;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.run.Node.Cell;
import ndprove.curry.run.Node.Logical;

/** Gives values to free variables: by guessing, by unification and by functional patterns. */
final class Narrowing {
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
    Type.Data type = (Type.Data) variable.type;
    List<Node> fields = new ArrayList<>();
    for (Type field : program.dataType(type.name()).fieldsAt(constructor, type)) {
      fields.add(new Logical(field));
    }
    Cell cell = new Cell(constructor.name(), fields);
    variable.binding = cell;
    return cell;
  }

  private Node bind(Logical variable, Node value) {
    Node target = variable.excluded.isEmpty() ? value : machine.force(value);
    if (target instanceof Logical other) {
      other.excluded.addAll(variable.excluded);
    } else if (target instanceof Node.Whole whole && variable.excluded.contains(whole.value())) {
      throw Stop.failed();
    }
    if (!variable.equals(target)) {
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
    machine.derivation.blurCount();
    variable.excluded.add(machine.integer(right));
    return false;
  }

  /** If {@code lazy}, a variable on the left takes the right side without evaluating it. */
  void unify(boolean lazy, Node first, Node second) {
    machine.descend();
    Node left = machine.force(first);
    if (lazy && left instanceof Logical variable) {
      bind(variable, second);
    } else {
      Node right = machine.force(second);
      heads(lazy, machine.force(left), right);
    }
    machine.ascend();
  }

  private void heads(boolean lazy, Node left, Node right) {
    if (left instanceof Logical variable && right instanceof Logical) {
      bind(variable, right);
    } else if (left instanceof Logical variable) {
      heads(lazy, imitate(variable, right), right);
    } else if (right instanceof Logical variable) {
      heads(lazy, left, imitate(variable, left));
    } else if (left instanceof Cell one && right instanceof Cell other) {
      if (!one.constructor().equals(other.constructor())) {
        throw Stop.failed();
      }
      for (int index = 0; index < one.fields().size(); index++) {
        unify(lazy, one.fields().get(index), other.fields().get(index));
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
