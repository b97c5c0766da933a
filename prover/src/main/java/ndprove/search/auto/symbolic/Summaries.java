package ndprove.search.auto.symbolic;

import java.util.List;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/** What a method knows about the calls that a symbolic execution does not go into. */
public interface Summaries {
  /** Whether the call is better known by its summary than by its body. */
  default boolean covers(Form call) {
    return false;
  }

  /** Whether the function gives the number that a value stands for. */
  default boolean isMeaning(Symbol function) {
    return false;
  }

  /** What is known of a call that is no tree, or null. */
  default @Nullable Fact ofValue(Form call) {
    return null;
  }

  /**
   * That under some premises the tree has a value, and then perhaps what holds of that; or null.
   */
  @Nullable Fact ofTree(Form call);

  /** The value to split so that a recursive tree without a summary goes on, or null. */
  default @Nullable Form awaitedBy(Form tree) {
    return null;
  }

  /** The integers whose size the fuel of the call has to exceed. */
  List<Form> measuresOf(Form call);

  /** The lemma that values of the type which stand for one number are equal, or null. */
  default @Nullable Symbol injectivity(Form type) {
    return null;
  }

  /** An equation that follows from the facts and replaces a part of the goal, or null. */
  default @Nullable Fact valueIn(Form goal, List<Fact> facts) {
    return null;
  }

  /** A proof of a goal that has no cases left and does not follow by arithmetic, or null. */
  default @Nullable Form atImpasse(Knowledge known, Form goal) {
    return null;
  }
}
