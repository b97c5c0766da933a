package ndprove.elab.scope;

import ndprove.kernel.Constant;

/** What a name in scope means, and how it is written as an operator. */
public record Entry(Reference reference, Kind kind, Section section, Spelling spelling) {
  /** Constructors may share a name with each other, and so may fields. */
  public enum Kind {
    DEFINITION,
    CONSTRUCTOR,
    FIELD
  }

  public Constant constant() {
    return reference.get();
  }

  public Entry spelled(Spelling other) {
    return new Entry(reference, kind, section, other);
  }
}
