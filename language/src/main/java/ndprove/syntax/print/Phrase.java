package ndprove.syntax.print;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** A written term and how loosely it holds together; {@code operator} is its outermost one. */
record Phrase(Document document, Precedence precedence, @Nullable Notation operator) {
  enum Precedence {
    ATOM,
    APPLICATION,
    OPERATOR,
    /** Items side by side, among which any operator may be. */
    UNRESOLVED,
    /** A λ, a let or a function type, which takes in all that follows it. */
    LOOSE
  }

  static Phrase atom(String text) {
    return new Phrase(Document.text(text), Precedence.ATOM, null);
  }

  static Phrase loose(Document... parts) {
    return new Phrase(Document.group(parts), Precedence.LOOSE, null);
  }

  Document asArgument() {
    return precedence == Precedence.ATOM ? document : parenthesised();
  }

  /** Between two words of an operator, or before an arrow. */
  Document asInnerOperand() {
    return precedence == Precedence.LOOSE ? parenthesised() : document;
  }

  Document asOuterOperand(Notation parent, boolean left) {
    // Whatever the fixities, a reader takes the `b ∈ t` of `if c then a else b ∈ t` for a branch.
    if (precedence == Precedence.UNRESOLVED
        || (left && operator != null && isOpenEnded(operator))) {
      return parenthesised();
    }
    if (operator == null || operator.fixity().level() > parent.fixity().level()) {
      return asInnerOperand();
    }
    boolean chained =
        operator.fixity().level() == parent.fixity().level()
            && nests(parent, left)
            && nests(operator, left);
    if (!chained) {
      return parenthesised();
    }
    return operator.stacked() == parent.stacked() ? document.continued() : document;
  }

  Phrase appliedTo(List<Document> arguments) {
    if (arguments.isEmpty()) {
      return this;
    }
    List<Document> parts = new ArrayList<>();
    parts.add(precedence == Precedence.APPLICATION ? document.asRun() : asArgument());
    for (Document argument : arguments) {
      parts.add(Document.SPACE);
      parts.add(argument);
    }
    return new Phrase(Document.group(parts), Precedence.APPLICATION, null);
  }

  /** A notation with a phrase for each of its places, from left to right. */
  static Phrase of(Notation notation, String qualifier, List<Phrase> places) {
    List<Document> parts = new ArrayList<>();
    List<Notation.Part> pattern = notation.parts();
    String pending = qualifier;
    int used = 0;
    for (int index = 0; index < pattern.size(); index++) {
      boolean outer = index == 0 || index == pattern.size() - 1;
      if (pattern.get(index) instanceof Notation.Word word) {
        // A line may start with a word, unless that word closes a bracket.
        if (index > 0) {
          parts.add(outer ? Document.text(" ") : Document.SPACE);
        }
        parts.add(Document.text(pending + word.text()));
        pending = "";
      } else {
        if (index > 0) {
          parts.add(Document.text(" "));
        }
        Phrase place = places.get(used++);
        parts.add(outer ? place.asOuterOperand(notation, index == 0) : place.asInnerOperand());
      }
    }
    Precedence precedence =
        notation.fixity().level() == Fixity.LOOSEST.level()
            ? Precedence.LOOSE
            : Precedence.OPERATOR;
    Document whole = notation.stacked() ? Document.stack(parts) : Document.group(parts);
    return notation.opensLeft() || notation.opensRight()
        ? new Phrase(whole, precedence, notation)
        : new Phrase(whole, Precedence.ATOM, null);
  }

  private static boolean isOpenEnded(Notation notation) {
    return !notation.opensLeft() && notation.opensRight() && notation.parts().size() > 2;
  }

  private static boolean nests(Notation notation, boolean left) {
    if (notation.opensLeft() && notation.opensRight()) {
      Fixity.Associativity side = left ? Fixity.Associativity.LEFT : Fixity.Associativity.RIGHT;
      return notation.fixity().associativity() == side;
    }
    return left ? notation.opensLeft() : notation.opensRight();
  }

  Document parenthesised() {
    return document.between("(", ")");
  }
}
