package ndprove.elab.scope;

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

  /** Adds those notations that have this word. */
  public void collect(String name, String word, List<Notation> into) {
    for (Notation notation : notationsOf(name)) {
      if (notation.words().contains(word) && !into.contains(notation)) {
        into.add(notation);
      }
    }
  }
}
