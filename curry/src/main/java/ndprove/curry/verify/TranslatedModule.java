package ndprove.curry.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ndprove.curry.CurryLoader;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Unsupported;
import ndprove.curry.translate.Obligation;
import ndprove.curry.translate.Scheme;
import ndprove.curry.translate.Translation;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.token.Words;

/**
 * A whole Curry module as Agda text, with its properties as holes.
 *
 * @param warnings one for each property that is left out, or whose proof would not carry over
 * @param agdaNames the name of each property's statement
 * @param proofModules for each statement that carries over, the name of the module for its proof
 */
public record TranslatedModule(
    String name,
    String text,
    List<Diagnostic> warnings,
    Map<String, String> agdaNames,
    Map<String, String> proofModules,
    Program program) {

  /**
   * It needs a large stack.
   *
   * @throws DiagnosticException for an error in the Curry source
   */
  public static TranslatedModule of(SourceFile source, List<Path> includes, Scheme scheme) {
    return of(
        source, includes, program -> Translation.of(program, scheme, new TerminationSearch()));
  }

  /** The same without measures, so that no statement depends on what the search can show. */
  public static TranslatedModule withFuel(SourceFile source, List<Path> includes, Scheme scheme) {
    return of(source, includes, program -> Translation.of(program, scheme));
  }

  private static TranslatedModule of(
      SourceFile source, List<Path> includes, Function<Program, Translation> translator) {
    Program program = CurryLoader.load(source, includes);
    Translation translation = translator.apply(program);
    List<Diagnostic> warnings = new ArrayList<>(program.warnings());
    Map<String, String> agdaNames = new HashMap<>();
    Map<String, String> proofModules = new HashMap<>();
    ProofFiles files = new ProofFiles(program, Path.of(source.path()).resolveSibling(""), null);
    for (Property property : program.properties()) {
      String name = property.name();
      Obligation obligation =
          property instanceof Property.Skipped skipped
              ? new Obligation.Untranslated(skipped.cause())
              : translation.obligation(name);
      if (obligation instanceof Obligation.Faithful faithful) {
        agdaNames.put(name, faithful.agdaName());
        proofModules.put(faithful.agdaName(), files.proofName(name));
      } else if (obligation instanceof Obligation.Unfaithful unfaithful) {
        agdaNames.put(name, unfaithful.agdaName());
        warnings.add(
            warning("a proof of " + name + " would not count for Curry", unfaithful.reason()));
      } else if (obligation instanceof Obligation.Untranslated untranslated) {
        warnings.add(warning(name + " is left out", untranslated.reason()));
      }
    }
    String name = program.module().replace('.', '-');
    name = Words.isName(name) ? name : "Main";
    return new TranslatedModule(
        name, translation.module(name), warnings, agdaNames, proofModules, program);
  }

  private static Diagnostic warning(String what, Unsupported cause) {
    return Diagnostic.warning(ErrorKind.UNSUPPORTED, cause.span(), what + ": " + cause.reason());
  }
}
