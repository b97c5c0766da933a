package ndprove.elab.unify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ndprove.kernel.LevelForm;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;

/** Solves equations between levels where they have only one solution. */
record LevelUnifier(PatternUnifier unifier) {
  void unify(Value expected, Value actual) {
    LevelForm left = LevelForm.of(expected);
    LevelForm right = LevelForm.of(actual);
    if (left.isAtMost(right) && right.isAtMost(left)) {
      return;
    }
    BigInteger common = leastOffset(left).min(leastOffset(right));
    left = lower(left, common);
    right = lower(right, common);
    if (exceeds(left, right) || exceeds(right, left)) {
      throw new Mismatch(expected, actual);
    }
    if (isBare(left) && isBare(right)) {
      unifier.unify(left.toValue(), right.toValue());
    } else if (solveFor(left, right) || solveFor(right, left)) {
      unify(expected, actual);
    } else {
      unifier.postpone(expected, actual);
    }
  }

  private boolean solveFor(LevelForm side, LevelForm other) {
    if (isBare(side)) {
      return assign(side.atoms().get(0), other.toValue());
    }
    // An unknown that already reaches a closed bound can only be zero.
    for (LevelForm.Atom atom : side.atoms()) {
      if (other.atoms().isEmpty()
          && atom.offset().equals(other.floor())
          && assign(atom, Universes.ZERO)) {
        return true;
      }
    }
    return solveMaximum(side, other);
  }

  /** In {@code ? ⊔ known = other}, the unknown is all of other if known falls short everywhere. */
  private boolean solveMaximum(LevelForm side, LevelForm other) {
    List<LevelForm.Atom> unknown = new ArrayList<>(side.atoms());
    unknown.removeIf(atom -> !Blockers.hasUnsolved(atom.value()));
    if (unknown.size() != 1 || unknown.get(0).offset().signum() != 0) {
      return false;
    }
    boolean floorIsOwn = true;
    for (LevelForm.Atom atom : other.atoms()) {
      if (Blockers.hasUnsolved(atom.value()) || side.covers(atom)) {
        return false;
      }
      floorIsOwn &= !atom.offset().equals(other.floor());
    }
    return (!floorIsOwn || other.floor().compareTo(side.floor()) > 0)
        && assign(unknown.get(0), other.toValue());
  }

  private boolean assign(LevelForm.Atom atom, Value level) {
    return atom.value() instanceof Value.Flexible flexible
        && unifier.assign(flexible, level) == Assignment.Result.SOLVED;
  }

  /** Whether {@code level} is above a bound that no solution can raise. */
  private static boolean exceeds(LevelForm level, LevelForm bound) {
    if (bound.atoms().stream().anyMatch(atom -> Blockers.hasUnsolved(atom.value()))) {
      return false;
    }
    for (LevelForm.Atom atom : level.atoms()) {
      if (!Blockers.hasUnsolved(atom.value()) && !bound.covers(atom)) {
        return true;
      }
    }
    return level.floor().compareTo(bound.floor()) > 0;
  }

  private static boolean isBare(LevelForm level) {
    return level.atoms().size() == 1 && level.floor().signum() == 0;
  }

  private static BigInteger leastOffset(LevelForm level) {
    BigInteger least = level.floor();
    for (LevelForm.Atom atom : level.atoms()) {
      least = least.min(atom.offset());
    }
    return least;
  }

  private static LevelForm lower(LevelForm level, BigInteger amount) {
    List<LevelForm.Atom> atoms = new ArrayList<>();
    for (LevelForm.Atom atom : level.atoms()) {
      atoms.add(new LevelForm.Atom(atom.value(), atom.offset().subtract(amount)));
    }
    return new LevelForm(level.floor().subtract(amount), atoms);
  }
}
