package ndprove.curry.parse;

import ndprove.curry.tree.CurryTerm;
import ndprove.syntax.source.Span;

/** A lexeme. The column counts tab stops, as the layout rule does. */
record CurryToken(
    Kind kind, String qualifier, String text, Span span, int column, boolean startsLine) {
  enum Kind {
    VARIABLE,
    CONSTRUCTOR,
    OPERATOR,
    /** A keyword, a reserved operator or a punctuation mark. */
    RESERVED,
    INTEGER,
    FLOAT,
    /** The text of this and of a string is the value, without quotation marks or escapes. */
    CHARACTER,
    STRING,
    /** The rest of a line with a lexical error. Its text says what is wrong. */
    INVALID,
    /** The end of the file, or of an item of a layout block. */
    END
  }

  /** Whether this is the given reserved word, or an unqualified name spelled so. */
  boolean is(String spelling) {
    return kind.compareTo(Kind.RESERVED) <= 0 && qualifier.isEmpty() && text.equals(spelling);
  }

  CurryTerm.Identifier identifier() {
    return new CurryTerm.Identifier(qualifier, text, span);
  }
}
