package ndprove.elab.match;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import ndprove.kernel.CaseTree;
import ndprove.kernel.Constant;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Interrupted;
import ndprove.kernel.Matching;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/**
 * Compiles clauses to a case tree. It splits on the leftmost pattern of the first clause that can
 * still match, as Agda does, so that the same calls are stuck.
 */
public final class TreeBuilder {
  /**
   * The tree and what is wrong with the clauses.
   *
   * @param missing the arguments of each case that no clause covers
   * @param undecided a split on which unification gave up
   * @param unreachable the numbers of the clauses that no case selects
   */
  public record Result(
      CaseTree tree,
      List<List<Value>> missing,
      Matching.@Nullable Undecided undecided,
      List<Integer> unreachable) {}

  private final List<List<Value>> missing = new ArrayList<>();
  private final BitSet used = new BitSet();
  private Matching.@Nullable Undecided undecided;

  private TreeBuilder() {}

  /** The variables of {@code start} are the first arguments of every clause. */
  public static Result build(Matching start, List<CheckedClause> clauses) {
    int given = start.slots().length;
    List<Row> rows = new ArrayList<>();
    for (CheckedClause clause : clauses) {
      rows.add(Row.of(rows.size(), clause).introduce(0, given));
    }
    TreeBuilder builder = new TreeBuilder();
    CaseTree tree = introducing(given, builder.build(start, rows, slotsFrom(List.of(), 0, given)));
    List<Integer> unreachable = new ArrayList<>();
    for (int number = 0; number < clauses.size(); number++) {
      if (!builder.used.get(number) && clauses.get(number).body() != null) {
        unreachable.add(number);
      }
    }
    return new Result(tree, builder.missing, builder.undecided, unreachable);
  }

  private static CaseTree introducing(int count, CaseTree next) {
    if (next instanceof CaseTree.Introduce more) {
      return new CaseTree.Introduce(count + more.count(), more.next());
    }
    return count == 0 ? next : new CaseTree.Introduce(count, next);
  }

  private static List<Integer> slotsFrom(List<Integer> earlier, int first, int count) {
    List<Integer> slots = new ArrayList<>(earlier);
    for (int index = 0; index < count; index++) {
      slots.add(first + index);
    }
    return slots;
  }

  private CaseTree build(Matching matching, List<Row> rows, List<Integer> argumentSlots) {
    Interrupted.poll();
    if (rows.isEmpty()) {
      return uncovered(matching, argumentSlots);
    }
    Row first = rows.get(0);
    if (!first.arguments().isEmpty() && Evaluator.whnf(matching.target()) instanceof Value.Pi) {
      return introduce(matching, rows, argumentSlots);
    }
    if (first.tests().isEmpty() && first.arguments().isEmpty() && first.body() != null) {
      used.set(first.number());
      return first.leaf(matching.slots().length);
    }
    Matching.Undecided earlier = undecided;
    for (Row.Test test : inOrderOfPreference(matching, rows)) {
      CaseTree tree =
          test.pattern() instanceof CheckedPattern.Absurd
              ? Emptiness.refute(matching, test.slot())
              : split(matching, rows, test.slot(), argumentSlots, earlier);
      if (tree != null) {
        return tree;
      }
    }
    return undecided == null ? uncovered(matching, argumentSlots) : CaseTree.IMPOSSIBLE;
  }

  // A split that would leave a case without a clause waits: another may show that case to be empty.
  private static List<Row.Test> inOrderOfPreference(Matching matching, List<Row> rows) {
    List<Row.Test> tests = rows.get(0).tests();
    int chosen = 0;
    while (chosen < tests.size() - 1 && leavesGap(matching, rows, tests.get(chosen))) {
      chosen++;
    }
    List<Row.Test> ordered = new ArrayList<>(tests.subList(chosen, tests.size()));
    ordered.addAll(tests.subList(0, chosen));
    return ordered;
  }

  private static boolean leavesGap(Matching matching, List<Row> rows, Row.Test test) {
    Global type =
        test.pattern() instanceof CheckedPattern.Absurd ? null : matching.dataTypeOf(test.slot());
    for (Constant constructor :
        type == null ? List.<Constant>of() : type.constant().asData().constructors()) {
      if (assume(rows, test.slot(), constructor, matching.slots().length).isEmpty()
          && matching.suppose(test.slot(), constructor) instanceof Matching.Possible possible
          && refutationOf(possible.matching()) == null) {
        return true;
      }
    }
    return false;
  }

  private CaseTree introduce(Matching matching, List<Row> rows, List<Integer> argumentSlots) {
    Matching extended = matching;
    int count = 0;
    while (count < rows.get(0).arguments().size()
        && Evaluator.whnf(extended.target()) instanceof Value.Pi) {
      extended = extended.introduce();
      count++;
    }
    int firstSlot = matching.slots().length;
    List<Row> introduced = new ArrayList<>();
    for (Row row : rows) {
      introduced.add(row.introduce(firstSlot, count));
    }
    return introducing(
        count, build(extended, introduced, slotsFrom(argumentSlots, firstSlot, count)));
  }

  /** Null if the slot cannot be split before some other one has been. */
  private @Nullable CaseTree split(
      Matching matching,
      List<Row> rows,
      int slot,
      List<Integer> argumentSlots,
      Matching.@Nullable Undecided earlier) {
    Global type = matching.dataTypeOf(slot);
    if (type == null) {
      return null;
    }
    List<Constant> constructors = type.constant().asData().constructors();
    List<Matching.Outcome> outcomes = new ArrayList<>();
    for (Constant constructor : constructors) {
      Matching.Outcome outcome = matching.suppose(slot, constructor);
      if (outcome instanceof Matching.Undecided stuck) {
        undecided = undecided == null ? stuck : undecided;
        return null;
      }
      outcomes.add(outcome);
    }
    undecided = earlier;
    List<CaseTree> branches = new ArrayList<>();
    for (int index = 0; index < constructors.size(); index++) {
      branches.add(
          outcomes.get(index) instanceof Matching.Possible possible
              ? build(
                  possible.matching(),
                  assume(rows, slot, constructors.get(index), matching.slots().length),
                  argumentSlots)
              : CaseTree.IMPOSSIBLE);
    }
    return new CaseTree.Split(slot, type.constant(), branches);
  }

  private static List<Row> assume(List<Row> rows, int slot, Constant constructor, int firstSlot) {
    List<Row> remaining = new ArrayList<>();
    for (Row row : rows) {
      Row assumed = row.assume(slot, constructor, firstSlot);
      if (assumed != null) {
        remaining.add(assumed);
      }
    }
    return remaining;
  }

  // A clause may be left out when an argument has an empty type, even one that no clause names.
  private static @Nullable CaseTree refutationOf(Matching matching) {
    CaseTree refutation = Emptiness.refuteAny(matching, 0);
    Matching extended = matching;
    while (refutation == null && Evaluator.whnf(extended.target()) instanceof Value.Pi) {
      extended = extended.introduce();
      refutation = Emptiness.refute(extended, extended.slots().length - 1);
    }
    return refutation == null
        ? null
        : introducing(extended.slots().length - matching.slots().length, refutation);
  }

  private CaseTree uncovered(Matching matching, List<Integer> argumentSlots) {
    CaseTree refutation = refutationOf(matching);
    if (refutation != null) {
      return refutation;
    }
    List<Value> arguments = new ArrayList<>();
    for (int slot : argumentSlots) {
      arguments.add(matching.slots()[slot]);
    }
    missing.add(arguments);
    return CaseTree.IMPOSSIBLE;
  }
}
