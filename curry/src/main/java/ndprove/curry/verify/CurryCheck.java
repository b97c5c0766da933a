package ndprove.curry.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ndprove.check.FileCheck;
import ndprove.check.FileReport;
import ndprove.check.Verdict;
import ndprove.curry.CurryLoader;
import ndprove.curry.core.Program;
import ndprove.curry.core.Property;
import ndprove.curry.core.Type;
import ndprove.curry.translate.Scheme;
import ndprove.limit.IdleCores;
import ndprove.load.Loader;
import ndprove.load.SourceFiles;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Gives a verdict on each property of a Curry module.
 *
 * @param schemes the search uses the first of these whose statement carries over to Curry
 * @param out where to write the results as Agda, if anywhere
 * @param needsProperty whether a module without properties leaves nothing to do, or passes
 */
public record CurryCheck(
    List<Path> includes,
    List<Scheme> schemes,
    Equivalence equivalence,
    @Nullable Path out,
    boolean needsProperty)
    implements FileCheck {

  /** What is tried unless the user names a scheme. */
  public static final List<Scheme> SCHEMES = List.of(Scheme.NONDET, Scheme.CHOICE);

  public CurryCheck(
      List<Path> includes, List<Scheme> schemes, @Nullable Path out, boolean needsProperty) {
    this(includes, schemes, Equivalence.PARTIAL, out, needsProperty);
  }

  @Override
  public FileReport check(Path file, Loader loader, Consumer<Verdict> decided) throws IOException {
    return check(file, SourceFiles.read(file), loader, decided);
  }

  /** Checks a text as if it were in this file. */
  public FileReport check(Path file, SourceFile source, Loader loader, Consumer<Verdict> decided)
      throws IOException {
    Program program = load(source);
    if (needsProperty
        && program.properties().isEmpty()
        && program.warnings().stream().noneMatch(Diagnostic::isError)) {
      return FileReport.unusable(
          file, "it has no property (an operation of type Prop) or contract");
    }
    ProofFiles files = new ProofFiles(program, file.resolveSibling(""), out);
    program.warnings().forEach(files::report);
    Verification.Shared shared = new Verification.Shared();
    Verification verification = verification(program, files, loader, shared);
    // Translating changes a program, so each thread that works ahead needs a copy of its own.
    Lookahead lookahead =
        new Lookahead(
            () -> {
              Program copy = load(source);
              return verification(
                  copy, new ProofFiles(copy, file.resolveSibling(""), out), loader, shared);
            });
    List<Verdict> verdicts = new ArrayList<>();
    try (IdleCores ahead = lookahead.start(program.properties().size())) {
      for (Property property : program.properties()) {
        Verdict verdict = verification.verdict(property);
        verdicts.add(verdict);
        decided.accept(verdict);
      }
    }
    return FileReport.of(file, files.problems(), verdicts);
  }

  private Program load(SourceFile source) {
    return equivalence.applyTo(CurryLoader.loadDespiteErrors(source, includes, Type.ORDERING));
  }

  private Verification verification(
      Program program, ProofFiles files, Loader loader, Verification.Shared shared) {
    return new Verification(
        program, new WiderTest(program, includes, equivalence), schemes, files, loader, shared);
  }
}
