package ndprove.kernel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    check(tree, Matching.start(List.of(), type), List.of(), Set.of());
  }

  private void check(
      CaseTree tree, Matching matching, List<Integer> argumentSlots, Set<Integer> irrelevantSlots) {
    if (tree instanceof CaseTree.Introduce introduce) {
      if (introduce.count() <= 0) {
        throw new Refusal(Refusal.Reason.TYPE, "a case tree introduces no argument");
      }
      Matching extended = matching;
      List<Integer> slots = new ArrayList<>(argumentSlots);
      Set<Integer> irrelevant = new HashSet<>(irrelevantSlots);
      for (int count = 0; count < introduce.count(); count++) {
        if (Evaluator.whnf(extended.target()) instanceof Value.Pi pi && pi.binder().irrelevant()) {
          irrelevant.add(extended.slots().length);
        }
        slots.add(extended.slots().length);
        extended = extended.introduce();
      }
      check(introduce.next(), extended, slots, irrelevant);
    } else if (tree instanceof CaseTree.Split split) {
      checkSplit(split, matching, argumentSlots, irrelevantSlots);
    } else if (tree instanceof CaseTree.Leaf leaf) {
      Value[] patterns = new Value[argumentSlots.size()];
      for (int index = 0; index < patterns.length; index++) {
        patterns[index] = matching.slots()[argumentSlots.get(index)];
      }
      atLeaf.accept(patterns);
      TermChecker.Scope scope =
          new TermChecker.Scope(
              Environment.of(matching.slots()),
              Environment.of(matching.types()),
              matching.slots().length,
              irrelevantSlots,
              false);
      terms.check(leaf.body(), matching.target(), scope);
    } else {
      throw new Refusal(Refusal.Reason.COVERAGE, "a possible case has no result");
    }
  }

  private void checkSplit(
      CaseTree.Split split,
      Matching matching,
      List<Integer> argumentSlots,
      Set<Integer> irrelevantSlots) {
    boolean exists = split.slot() >= 0 && split.slot() < matching.slots().length;
    Global type = exists ? matching.dataTypeOf(split.slot()) : null;
    if (type == null || type.constant() != split.type()) {
      throw new Refusal(Refusal.Reason.TYPE, "a split is not on a value of " + split.type());
    }
    if (irrelevantSlots.contains(split.slot()) && !isAbsurd(split)) {
      throw new Refusal(Refusal.Reason.TYPE, "a result depends on matching an irrelevant argument");
    }
    List<Constant> constructors = split.type().asData().constructors();
    if (constructors.size() != split.branches().size()) {
      throw new Refusal(Refusal.Reason.COVERAGE, "a split needs one branch for each constructor");
    }
    for (int index = 0; index < constructors.size(); index++) {
      CaseTree branch = split.branches().get(index);
      Matching.Outcome outcome = matching.suppose(split.slot(), constructors.get(index));
      if (outcome instanceof Matching.Possible possible) {
        Set<Integer> irrelevant =
            withFields(irrelevantSlots, constructors.get(index), matching.slots().length);
        check(branch, possible.matching(), argumentSlots, irrelevant);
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

  /** The irrelevant slots once the constructor's fields have the slots from {@code first} on. */
  private static Set<Integer> withFields(Set<Integer> before, Constant constructor, int first) {
    Set<Integer> after = new HashSet<>(before);
    for (int field = 0; field < constructor.asConstructor().fields(); field++) {
      if (constructor.ignoresField(field)) {
        after.add(first + field);
      }
    }
    return after;
  }

  private static boolean isAbsurd(CaseTree tree) {
    return tree instanceof CaseTree.Split split
        ? split.branches().stream().allMatch(TreeChecker::isAbsurd)
        : tree instanceof CaseTree.Impossible;
  }
}
