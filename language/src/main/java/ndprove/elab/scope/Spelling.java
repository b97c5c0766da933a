package ndprove.elab.scope;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;

/** The fixity of a name, and the parts of its {@code syntax} declaration if it has one. */
public record Spelling(Fixity fixity, List<Notation.Part> syntax) {
  public static final Spelling PLAIN = new Spelling(Fixity.DEFAULT, List.of());

  /** The ways, other than by its name alone, to write an application of a name spelled so. */
  public List<Notation> notationsOf(String name) {
    Notation own = Notation.of(name, fixity);
    if (syntax.isEmpty()) {
      return own == null ? List.of() : List.of(own);
    }
    Notation declared = new Notation(name, fixity, syntax);
    return own == null ? List.of(declared) : List.of(own, declared);
  }

  /**
   * The spellings of an overloaded name, as Agda reads them: those of one level are one operator,
   * associative only if they agree, and one without a fixity goes along with the others.
   */
  public static List<Spelling> merge(List<Spelling> spellings) {
    if (spellings.size() < 2) {
      return spellings;
    }
    List<Spelling> merged = new ArrayList<>();
    for (Spelling spelling : spellings) {
      boolean known = spelling.equals(PLAIN);
      for (int index = 0; !known && index < merged.size(); index++) {
        Spelling other = merged.get(index);
        known =
            other.fixity.level() == spelling.fixity.level() && other.syntax.equals(spelling.syntax);
        if (known && !other.equals(spelling)) {
          merged.set(
              index,
              new Spelling(
                  new Fixity(Fixity.Associativity.NONE, other.fixity.level()), other.syntax));
        }
      }
      if (!known) {
        merged.add(spelling);
      }
    }
    return merged.isEmpty() ? List.of(PLAIN) : merged;
  }

  /** Adds those notations that have this word. */
  public void collect(String name, String word, List<Notation> into) {
    for (Notation notation : notationsOf(name)) {
      if (notation.words().contains(word) && !into.contains(notation)) {
        into.add(notation);
      }
    }
  }
}
