package ndprove.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Checks that a case tree covers every case, and that each leaf has the type of its case. */
final class TreeChecker {
  private final TermChecker terms;
  private final Consumer<Value[]> atLeaf;

  /** {@code atLeaf} hears the function's arguments, as patterns, before each leaf is checked. */
  TreeChecker(TermChecker terms, Consumer<Value[]> atLeaf) {
    this.terms = terms;
    this.atLeaf = atLeaf;
  }

  void check(CaseTree tree, Value type) {
    check(tree, Matching.start(List.of(), type), List.of());
  }

  private void check(CaseTree tree, Matching matching, List<Integer> argumentSlots) {
    if (tree instanceof CaseTree.Introduce introduce) {
      if (introduce.count() <= 0) {
        throw new Refusal(Refusal.Reason.TYPE, "a case tree introduces no argument");
      }
      Matching extended = matching;
      List<Integer> slots = new ArrayList<>(argumentSlots);
      for (int count = 0; count < introduce.count(); count++) {
        slots.add(extended.slots().length);
        extended = extended.introduce();
      }
      check(introduce.next(), extended, slots);
    } else if (tree instanceof CaseTree.Split split) {
      checkSplit(split, matching, argumentSlots);
    } else if (tree instanceof CaseTree.Leaf leaf) {
      Value[] patterns = new Value[argumentSlots.size()];
      for (int index = 0; index < patterns.length; index++) {
        patterns[index] = matching.slots()[argumentSlots.get(index)];
      }
      atLeaf.accept(patterns);
      TermChecker.Scope scope =
          new TermChecker.Scope(Environment.of(matching.slots()), Environment.of(matching.types()));
      terms.check(leaf.body(), matching.target(), scope);
    } else {
      throw new Refusal(Refusal.Reason.COVERAGE, "a possible case has no result");
    }
  }

  private void checkSplit(CaseTree.Split split, Matching matching, List<Integer> argumentSlots) {
    boolean exists = split.slot() >= 0 && split.slot() < matching.slots().length;
    Global type = exists ? matching.dataTypeOf(split.slot()) : null;
    if (type == null || type.constant() != split.type()) {
      throw new Refusal(Refusal.Reason.TYPE, "a split is not on a value of " + split.type());
    }
    List<Constant> constructors = split.type().asData().constructors();
    if (constructors.size() != split.branches().size()) {
      throw new Refusal(Refusal.Reason.COVERAGE, "a split needs one branch for each constructor");
    }
    for (int index = 0; index < constructors.size(); index++) {
      CaseTree branch = split.branches().get(index);
      Matching.Outcome outcome = matching.suppose(split.slot(), constructors.get(index));
      if (outcome instanceof Matching.Possible possible) {
        check(branch, possible.matching(), argumentSlots);
      } else if (outcome instanceof Matching.Undecided undecided) {
        throw new Refusal(
            Refusal.Reason.COVERAGE,
            "it cannot be decided whether there is a case for " + constructors.get(index),
            undecided.left(),
            undecided.right());
      } else if (!(branch instanceof CaseTree.Impossible)) {
        Matching.RuledOut clash = (Matching.RuledOut) outcome;
        throw new Refusal(
            Refusal.Reason.TYPE, "an impossible case has a result", clash.left(), clash.right());
      }
    }
  }
}
