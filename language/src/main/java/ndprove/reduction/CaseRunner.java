package ndprove.reduction;

import ndprove.kernel.CaseTree;
import ndprove.kernel.Definition;
import org.jspecify.annotations.Nullable;

/**
 * Takes the arguments of a call through the case tree of its function. A subclass says what its
 * terms are, and how far it computes one to see a constructor.
 */
public abstract class CaseRunner<T> {
  /**
   * How far a call gets.
   *
   * @param node the leaf that it selects, or else where it stops: at a split whose subject shows no
   *     constructor, at arguments that it lacks, or at an impossible branch
   * @param slots the values of the variables that are bound there, the innermost last
   * @param filled how many of the slots are in use
   * @param consumed how many arguments the tree has taken
   * @param matched how many constructors it has matched
   * @param obstacle the subject, as far as it was computed, if it stops at a split
   */
  @SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
  public record Run<T>(
      CaseTree node, T[] slots, int filled, int consumed, int matched, @Nullable T obstacle) {}

  protected abstract T[] newSlots(int count);

  /** The subject of a split, with its constructor showing if this runner can see one. */
  protected abstract T expose(T subject);

  /** Null unless the term is a constructor with all its arguments. */
  protected abstract Definition.@Nullable Constructor constructorOf(T exposed);

  protected abstract int argumentCount(T call);

  /** Copies arguments of a call, or fields of a constructor, into the slots from {@code at} on. */
  protected abstract void copy(T applied, int from, T[] slots, int at, int count);

  public final Run<T> run(Definition.Function function, T call) {
    T[] slots = newSlots(function.slots());
    int filled = 0;
    int consumed = 0;
    int matched = 0;
    CaseTree node = function.tree();
    while (true) {
      if (node instanceof CaseTree.Split split) {
        T subject = expose(slots[split.slot()]);
        Definition.Constructor constructor = constructorOf(subject);
        if (constructor == null || constructor.type() != split.type()) {
          return new Run<>(node, slots, filled, consumed, matched, subject);
        }
        copy(subject, constructor.parameters(), slots, filled, constructor.fields());
        filled += constructor.fields();
        matched++;
        node = split.branches().get(constructor.index());
      } else if (node instanceof CaseTree.Introduce introduce
          && consumed + introduce.count() <= argumentCount(call)) {
        copy(call, consumed, slots, filled, introduce.count());
        filled += introduce.count();
        consumed += introduce.count();
        node = introduce.next();
      } else {
        return new Run<>(node, slots, filled, consumed, matched, null);
      }
    }
  }
}
