package ndprove.kernel;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A level in normal form: the greatest of a number and of distinct stuck levels plus offsets. */
public record LevelForm(BigInteger floor, List<Atom> atoms) {
  /** A stuck level plus a number. */
  public record Atom(Value value, BigInteger offset) {}

  public static LevelForm of(Value level) {
    List<Atom> atoms = new ArrayList<>();
    BigInteger floor = collect(level, BigInteger.ZERO, atoms);
    return new LevelForm(floor, List.copyOf(atoms));
  }

  // Gives the least number that the level can be.
  private static BigInteger collect(Value level, BigInteger offset, List<Atom> atoms) {
    Value head = Evaluator.whnf(level);
    if (head instanceof Value.Level compound) {
      BigInteger raised = offset.add(compound.offset());
      BigInteger floor = raised;
      for (Value operand : compound.operands()) {
        floor = floor.max(collect(operand, raised, atoms));
      }
      return floor;
    }
    for (int index = 0; index < atoms.size(); index++) {
      Atom known = atoms.get(index);
      if (Conversion.equal(known.value(), head)) {
        atoms.set(index, new Atom(head, offset.max(known.offset())));
        return offset;
      }
    }
    atoms.add(new Atom(head, offset));
    return offset;
  }

  /** Whether this is at most {@code other} whatever the stuck levels stand for. */
  public boolean isAtMost(LevelForm other) {
    for (Atom atom : atoms) {
      if (!other.covers(atom)) {
        return false;
      }
    }
    return floor.compareTo(other.floor) <= 0;
  }

  public boolean covers(Atom atom) {
    for (Atom own : atoms) {
      if (atom.offset().compareTo(own.offset()) <= 0
          && Conversion.equal(atom.value(), own.value())) {
        return true;
      }
    }
    return false;
  }

  /** The same level as a value, with nothing redundant in it. */
  public Value toValue() {
    List<Value> parts = new ArrayList<>();
    boolean floorImplied = false;
    for (Atom atom : atoms) {
      floorImplied |= atom.offset().equals(floor);
      parts.add(
          atom.offset().signum() == 0
              ? atom.value()
              : new Value.Level(atom.offset(), new Value[] {atom.value()}));
    }
    if (!floorImplied) {
      parts.add(0, new Value.Level(floor, Value.NONE));
    }
    return parts.size() == 1
        ? parts.get(0)
        : new Value.Level(BigInteger.ZERO, parts.toArray(Value.NONE));
  }
}
