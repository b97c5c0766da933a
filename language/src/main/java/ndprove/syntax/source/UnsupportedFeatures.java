package ndprove.syntax.source;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The features of Agda that the language leaves out, by the words that give them away. */
public final class UnsupportedFeatures {
  private UnsupportedFeatures() {}

  public static @Nullable String featureOf(String word) {
    return switch (word) {
      case "codata", "coinductive" -> "coinductive types (coinduction)";

      case "interleaved" -> "`interleaved mutual` blocks";

      case "macro", "quote", "quoteTerm", "tactic", "unquote", "unquoteDecl", "unquoteDef" ->
          "macros and reflection";
      default -> null;
    };
  }

  /** {@code features} is a plural. */
  public static DiagnosticException error(Span span, String features, String... advice) {
    return new DiagnosticException(
        ErrorKind.UNSUPPORTED, span, features + " are not supported", advice);
  }

  public static DiagnosticException word(Span span, String word) {
    String features = Objects.requireNonNull(featureOf(word));
    return word.equals("interleaved")
        ? error(span, features, "Use `mutual`, or forward declarations.")
        : error(span, features);
  }
}
