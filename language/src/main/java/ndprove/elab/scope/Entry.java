package ndprove.elab.scope;

import ndprove.kernel.Constant;

/** What a name in scope means, how it is written as an operator, and whether it is an instance. */
public record Entry(
    Reference reference, Kind kind, Section section, Spelling spelling, boolean instance) {
  public Entry(Reference reference, Kind kind, Section section, Spelling spelling) {
    this(reference, kind, section, spelling, false);
  }

  /** Constructors may share a name with each other, and so may fields, and pattern synonyms. */
  public enum Kind {
    DEFINITION,
    CONSTRUCTOR,
    FIELD,
    /** Its reference is a {@link PatternSynonym}. */
    SYNONYM,
    /** A name from a {@code variable} block. */
    VARIABLE
  }

  /** Whether it can be matched on. */
  public boolean isPattern() {
    return kind == Kind.CONSTRUCTOR || kind == Kind.SYNONYM;
  }

  /** The constant as it was declared, behind any module applications. */
  public Constant original() {
    return reference.original();
  }

  public Constant constant() {
    return reference.get();
  }

  public Entry spelled(Spelling other) {
    return new Entry(reference, kind, section, other, instance);
  }
}
