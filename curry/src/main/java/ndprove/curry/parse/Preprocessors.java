package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Finds the options with which a module has its text rewritten before it is compiled. */
public final class Preprocessors {
  private static final Set<String> PRAGMAS = Set.of("OPTIONS_FRONTEND", "OPTIONS_CYMAKE");

  /** The options that turn on default rules and {@code DET}, which are built in. */
  private static final Set<String> MODELLED = Set.of("--pgmF=currypp", "--optF=defaultrules");

  private Preprocessors() {}

  /** The text that is compiled, with blanks in place of the rest. */
  static String code(SourceFile source) {
    String text = Literate.code(source);
    boolean hasConditionals =
        CurryLexer.leadingPragmas(source).stream()
            .anyMatch(pragma -> pragma.text().matches("(?s).*((?i:LANGUAGE).*\\bCPP|--cpp)\\b.*"));
    return hasConditionals ? Conditionals.select(text, source) : text;
  }

  /** The pragma with {@code -F}, if there is one, and the options for the preprocessor. */
  private record Request(@Nullable Span pragma, Set<String> options) {}

  private static Request requestOf(SourceFile source) {
    List<String> options = new ArrayList<>();
    Span request = null;
    for (Span pragma : CurryLexer.leadingPragmas(source)) {
      String inside = pragma.text().replace("{-#", "").replace("#-}", "").strip();
      List<String> words = List.of(inside.replaceAll("(--(pgm|opt)F)\\s+", "$1=").split("\\s+"));
      if (PRAGMAS.contains(words.get(0).toUpperCase(Locale.ROOT))) {
        words.stream().filter(word -> word.matches("--(pgm|opt)F=.*")).forEach(options::add);
        request = words.contains("-F") ? pragma : request;
      }
    }
    return new Request(request, Set.copyOf(options));
  }

  /** Whether default rules and {@code DET} have their effect in the module. */
  public static boolean hasDefaultRules(SourceFile source) {
    Request request = requestOf(source);
    return request.pragma() != null && request.options().containsAll(MODELLED);
  }

  /** A warning, if the module asks for a preprocessor that may change what it means. */
  public static Optional<Diagnostic> warning(SourceFile source) {
    Request request = requestOf(source);
    Span pragma = request.pragma();
    return pragma == null || request.options().equals(MODELLED)
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(
                ErrorKind.UNSUPPORTED,
                pragma,
                "this module asks for a preprocessor, which is not run",
                "The verdicts are about the text as it stands. Verify the preprocessor's output"
                    + " if it changes what a property uses."));
  }
}
