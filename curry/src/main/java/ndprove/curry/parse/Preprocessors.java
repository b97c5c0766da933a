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

/** Finds the options with which a module has its text rewritten before it is compiled. */
public final class Preprocessors {
  private static final Set<String> PRAGMAS = Set.of("OPTIONS_FRONTEND", "OPTIONS_CYMAKE");

  /** What these options change, default rules and {@code DET}, is refused where it is used. */
  private static final Set<String> MODELLED = Set.of("--pgmF=currypp", "--optF=defaultrules");

  private Preprocessors() {}

  /** A warning, if the module asks for a preprocessor that may change what it means. */
  public static Optional<Diagnostic> warning(SourceFile source) {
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
    return request == null || Set.copyOf(options).equals(MODELLED)
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(
                ErrorKind.UNSUPPORTED,
                request,
                "this module asks for a preprocessor, which is not run",
                "The verdicts are about the text as it stands. Verify the preprocessor's output"
                    + " if it changes what a property uses."));
  }
}
