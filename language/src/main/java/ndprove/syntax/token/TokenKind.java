package ndprove.syntax.token;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.syntax.source.UnsupportedFeatures;
import org.jspecify.annotations.Nullable;

/** The kinds of token. Those with spellings are reserved words and symbols. */
public enum TokenKind {
  NAME,
  NUMBER,
  /** A negative or fractional number. */
  SIGNED_OR_FRACTION,
  STRING,
  CHARACTER,
  HOLE("?"),
  COMMENT,
  PRAGMA,
  /** Text that is no token; {@link Token#text} says why. */
  INVALID,
  /** The end of the text and, to the parser, the end of an item of a layout block. */
  END,
  OPEN_PARENTHESIS,
  CLOSE_PARENTHESIS,
  /** Single, or doubled for an instance argument; see {@link Token#isDoubleBrace}. */
  OPEN_BRACE("⦃"),
  CLOSE_BRACE("⦄"),
  OPEN_IDIOM("⦇"),
  CLOSE_IDIOM("⦈"),
  EMPTY_IDIOM("⦇⦈"),
  SEMICOLON,
  DOT,
  AT,
  ELLIPSIS("…"),
  UNDERSCORE("_"),
  EQUALS("="),
  BAR("|"),
  COLON(":"),
  ARROW("→", "->"),
  LAMBDA("λ", "\\"),
  FORALL("∀", "forall"),
  ABSTRACT("abstract"),
  CONSTRUCTOR("constructor"),
  DATA("data"),
  DO("do"),
  ETA_EQUALITY("eta-equality"),
  FIELD("field"),
  HIDING("hiding"),
  IMPORT("import"),
  IN("in"),
  INDUCTIVE("inductive"),
  INFIX("infix", "infixl", "infixr"),
  INSTANCE("instance"),
  LET("let"),
  MODULE("module"),
  MUTUAL("mutual"),
  NO_ETA_EQUALITY("no-eta-equality"),
  OPEN("open"),
  OVERLAP("overlap"),
  PATTERN("pattern"),
  POSTULATE("postulate"),
  PRIMITIVE("primitive"),
  PRIVATE("private"),
  PUBLIC("public"),
  RECORD("record"),
  RENAMING("renaming"),
  REWRITE("rewrite"),
  SYNTAX("syntax"),
  USING("using"),
  VARIABLE("variable"),
  WHERE("where"),
  WITH("with"),
  /** A reserved word or bracket of a feature of Agda that is outside the language. */
  UNSUPPORTED;

  private static final Map<String, TokenKind> RESERVED = new HashMap<>();

  static {
    for (TokenKind kind : values()) {
      for (String spelling : kind.spellings) {
        RESERVED.put(spelling, kind);
      }
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> spellings;

  TokenKind(String... spellings) {
    this.spellings = List.of(spellings);
  }

  /** Whether this is a reserved word, or a symbol such as {@code →} that is written like one. */
  public boolean isKeyword() {
    return this == UNSUPPORTED
        || (this != HOLE && this != OPEN_BRACE && this != CLOSE_BRACE && !spellings.isEmpty());
  }

  static @Nullable TokenKind reserved(String word) {
    return UnsupportedFeatures.featureOf(word) != null ? UNSUPPORTED : RESERVED.get(word);
  }
}
