package ndprove.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to write an application of {@code name}, which is unqualified: the one that its underscores
 * give it, or one from a {@code syntax} declaration.
 *
 * @param stacked whether each of its words starts a line when an application does not fit on one
 */
public record Notation(String name, Fixity fixity, List<Part> parts, boolean stacked) {
  public Notation(String name, Fixity fixity, List<Part> parts) {
    this(name, fixity, parts, false);
  }

  /** A word of the notation, or a place for something of the user's. */
  public sealed interface Part {}

  /** A name part, such as {@code then}. */
  public record Word(String text) implements Part {}

  /** The place of the argument at {@code position} or, if that is a λ, of its body. */
  public record Operand(int position, boolean hidden, @Nullable String label) implements Part {}

  /** The place of the variable that the λ at {@code position} binds. */
  public record Bound(int position) implements Part {}

  /** The notation of a name such as {@code if_then_else_}, or null if it is not an operator. */
  public static @Nullable Notation of(String name, Fixity fixity) {
    if (name.indexOf('_') < 0 || name.length() == 1) {
      return null;
    }
    List<Part> parts = new ArrayList<>();
    int operands = 0;
    int start = 0;
    while (start < name.length()) {
      int underscore = name.indexOf('_', start);
      if (underscore == start) {
        parts.add(new Operand(operands++, false, null));
        start++;
      } else {
        int end = underscore < 0 ? name.length() : underscore;
        parts.add(new Word(name.substring(start, end)));
        start = end;
      }
    }
    return new Notation(name, fixity, List.copyOf(parts));
  }

  public Notation asStacked() {
    return new Notation(name, fixity, parts, true);
  }

  /** The words under which an {@link OperatorTable} has to find this notation. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Word word && !words.contains(word.text())) {
        words.add(word.text());
      }
    }
    return words;
  }

  /** The number of arguments that it takes. */
  public int arity() {
    int operands = 0;
    for (Part part : parts) {
      operands += part instanceof Operand ? 1 : 0;
    }
    return operands;
  }

  /** Whether the argument at this position is a λ whose variable has a place of its own. */
  public boolean binds(int position) {
    for (Part part : parts) {
      if (part instanceof Bound bound && bound.position() == position) {
        return true;
      }
    }
    return false;
  }

  /** Whether it starts with an operand, as an infix or a postfix operator does. */
  public boolean opensLeft() {
    return !(parts.get(0) instanceof Word);
  }

  /** Whether it ends with an operand, as an infix or a prefix operator does. */
  public boolean opensRight() {
    return !(parts.get(parts.size() - 1) instanceof Word);
  }
}
