package ndprove.session.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.token.TokenKind;

/** What kind of entry a text is, judged from its tokens alone. */
public final class EntryShape {
  private static final Set<String> DECLARATION_WORDS =
      words(
          "data record module open import infix infixl infixr syntax mutual private postulate"
              + " abstract instance variable pattern primitive macro interleaved codata field");
  private static final Set<String> BLOCK_WORDS =
      words("where mutual private postulate abstract instance variable field");
  private static final Set<String> DANGLING = words("→ -> = : | λ ∀ with rewrite ≡ ∈");

  private static final Set<String> FOREIGN_OPENERS =
      words("lemma Lemma Theorem example Example def Definition Fixpoint inductive Inductive");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private boolean inComment;

  public EntryShape(String text) {
    this.text = text;
    for (Token token : Lexer.tokens(text)) {
      String written = text.substring(token.start(), token.end());
      inComment |= token.kind() == TokenKind.INVALID && written.startsWith("{-");
      if (token.kind() != TokenKind.COMMENT && token.kind() != TokenKind.END) {
        tokens.add(token);
      }
    }
  }

  /** Whether there is nothing but blanks and comments. */
  public boolean isEmpty() {
    return tokens.isEmpty();
  }

  public int size() {
    return tokens.size();
  }

  /** The text of a token, and the empty string past the end. */
  public String word(int index) {
    return index < 0 || index >= tokens.size() ? "" : text.substring(start(index), end(index));
  }

  public int start(int index) {
    return index < tokens.size() ? tokens.get(index).start() : text.length();
  }

  public int end(int index) {
    return index < tokens.size() ? tokens.get(index).end() : text.length();
  }

  /** The tokens from {@code index} on, as a span of the source whose text this is. */
  public Span from(int index, SourceFile source) {
    return source.span(start(index), Math.max(start(index), end(Math.max(0, size() - 1))));
  }

  public boolean isCommand() {
    // Names such as ::-injective start with a colon too.
    String start = text.stripLeading();
    return start.startsWith(":") && !start.startsWith("::");
  }

  public boolean isTheorem() {
    return word(0).equals("theorem") && !word(1).equals(":") && !word(1).equals("=");
  }

  /** The names of {@code f g : T}, and none if this is no signature. */
  public List<String> signatureNames() {
    List<String> names = new ArrayList<>();
    if (isTheorem() || statesFact()) {
      return names;
    }
    while (names.size() < size() && isName(tokens.get(names.size()))) {
      names.add(word(names.size()));
    }
    return word(names.size()).equals(":") ? names : List.of();
  }

  /** Whether this is {@code have h : T}, perhaps after {@code try} or the like. */
  private boolean statesFact() {
    int index = 0;
    while (StepWords.takesStep(word(index))) {
      index++;
    }
    return word(index).equals("have") && !word(index + 1).equals(":");
  }

  /** Whether this may be a {@code calc}, which takes the lines after it that start with ≡. */
  boolean isChain() {
    return word(0).equals("calc") && size() > 1 && !isDeclaration();
  }

  /** The words of a clause before its {@code =} or {@code with}, and none if this is no clause. */
  public List<String> leftSide() {
    List<String> left = new ArrayList<>();
    int depth = 0;
    for (int index = 0; index < size(); index++) {
      String word = word(index);
      if (depth == 0 && (word.equals("=") || word.equals("with") || word.equals("rewrite"))) {
        return left;
      }
      if (depth == 0 && (word.equals("let") || word.equals("λ") || word.equals("\\"))) {
        break;
      }
      depth += nesting(word);
      left.add(word);
    }
    return List.of();
  }

  public boolean isDeclaration() {
    boolean recordValue =
        word(0).equals("record") && word(size() - 1).equals("}") && !mentions("where");
    return (DECLARATION_WORDS.contains(word(0)) && !recordValue)
        || word(0).startsWith("{-#")
        || !signatureNames().isEmpty()
        || !leftSide().isEmpty();
  }

  public boolean mentions(String wanted) {
    for (int index = 0; index < size(); index++) {
      if (word(index).equals(wanted)) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is {@code module M … where}, with nothing after it. */
  boolean isModuleHeader() {
    int where = 0;
    while (where < size() && !word(where).equals("where")) {
      where++;
    }
    return word(0).equals("module") && where == size() - 1;
  }

  /** Whether the entry goes on until a blank line. */
  boolean startsBlock() {
    return BLOCK_WORDS.contains(word(size() - 1))
        || !signatureNames().isEmpty()
        || (word(0).equals("data") && !mentions("where"));
  }

  /** Whether the text stops in the middle of a phrase. */
  boolean dangles() {
    int depth = 0;
    for (int index = 0; index < size(); index++) {
      depth += nesting(word(index));
    }
    return inComment || depth > 0 || DANGLING.contains(word(size() - 1)) || lacksClaim();
  }

  /**
   * Whether a statement has only got as far as its variables, as in {@code theorem t : (n : ℕ)}.
   */
  private boolean lacksClaim() {
    if (!isTheorem() && !(word(0).equals("have") && word(2).equals(":"))) {
      return false;
    }
    boolean quantifying = false;
    boolean endsInBinder = false;
    int depth = 0;
    for (int index = 2; index < size(); index++) {
      TokenKind kind = tokens.get(index).kind();
      if (depth == 0) {
        quantifying = kind == TokenKind.FORALL || (quantifying && kind != TokenKind.ARROW);
        endsInBinder = nesting(word(index)) > 0 && bindsAt(index + 1);
      }
      depth += nesting(word(index));
    }
    return quantifying || endsInBinder;
  }

  private boolean bindsAt(int start) {
    int index = start;
    while (index < size() && isName(tokens.get(index))) {
      index++;
    }
    return index > start && word(index).equals(":");
  }

  /** The index of the first such word outside all brackets, or -1. */
  public int outermost(String wanted) {
    int depth = 0;
    for (int index = 0; index < size(); index++) {
      if (depth == 0 && word(index).equals(wanted)) {
        return index;
      }
      depth += nesting(word(index));
    }
    return -1;
  }

  boolean endsInComment() {
    return inComment;
  }

  private static boolean isName(Token token) {
    return token.kind() == TokenKind.NAME || token.text().equals("_");
  }

  private static int nesting(String word) {
    if (word.equals("(") || word.equals("{")) {
      return 1;
    }
    return word.equals(")") || word.equals("}") ? -1 : 0;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  /**
   * Whether the entry starts like {@code lemma t : T}, and has no clause that would define the
   * word.
   */
  public boolean opensAsInLean() {
    int equals = outermost("=");
    int colon = outermost(":");
    for (int index = 1; index < size(); index++) {
      if (word(index).equals(word(0))) {
        return false;
      }
    }
    return FOREIGN_OPENERS.contains(word(0)) && colon > 1 && (equals < 0 || colon < equals);
  }
}
