package ndprove.elab.print;

import java.util.List;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** What the {@link Printer} has to know about a scope. The defaults know of no scope. */
public interface Naming {
  /** Every variable and constant under its own name, and operators at the default fixity. */
  Naming PLAIN = new Naming() {};

  /**
   * How to write the head of an application: its shortest name in scope, which may be qualified,
   * and its notation. The first {@code dropped} arguments are module parameters that go unwritten.
   */
  record Spelling(String name, @Nullable Notation notation, int dropped) {
    /** An unqualified name without a declared fixity. */
    public static Spelling of(String name) {
      return new Spelling(name, Notation.of(name, Fixity.DEFAULT), 0);
    }

    public Expression.Name head() {
      return Trees.name(name, notation);
    }
  }

  /** A call of a with-function, to be shown as {@code parent | value | …}. */
  record WithDisplay(Value parent, List<Value> values) {}

  /** For a variable that is free in the value being printed. */
  default String nameOf(Variable variable) {
    return variable.name();
  }

  default Spelling spellingOf(Global call) {
    return Spelling.of(call.constant().name());
  }

  /** The projection that selects this field; null for the field's own name. */
  default @Nullable Spelling spellingOfField(Constant constructor, int field) {
    return null;
  }

  /** The name that this field of this record has by itself, after an {@code open}; or null. */
  default @Nullable Spelling spellingAsOpened(Value.Projection field) {
    return null;
  }

  /** For {@code lzero}, {@code lsuc} and {@code _⊔_}. */
  default Spelling spellingOfLevel(String primitive) {
    return new Spelling(
        primitive, Notation.of(primitive, new Fixity(Fixity.Associativity.LEFT, 6)), 0);
  }

  /** Whether the name, without parentheses, could also be read as an operator: {@code +}, say. */
  default boolean isOperatorWord(String name) {
    return false;
  }

  /** Whether a binder of this name would shadow a name or a word of an operator. */
  default boolean isTaken(String name) {
    return false;
  }

  /** Whether numerals stand for values of this data type. */
  default boolean hasNumerals(Constant type) {
    return false;
  }

  /** Whether this constructor has no name, so that its values are record expressions. */
  default boolean isAnonymous(Constant constructor) {
    return false;
  }

  default @Nullable WithDisplay displayOf(Global call) {
    return null;
  }
}
