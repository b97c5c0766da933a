package ndprove.curry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.infer.CurryModule;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.Omissions;
import ndprove.curry.infer.Signatures;
import ndprove.curry.locate.ModulePath;
import ndprove.curry.lower.Assembler;
import ndprove.curry.parse.CurryModuleParser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;

/** Reads a Curry module, with its imports, into the typed core. */
public final class CurryLoader {
  private CurryLoader() {}

  /**
   * Imports are looked up as {@link ModulePath} says.
   *
   * @throws DiagnosticException for a syntax, scope or type error in the module
   */
  public static Program load(Path file, List<Path> includes) throws IOException {
    return load(SourceDecoder.decode(file.toString(), Files.readAllBytes(file)), includes);
  }

  /** As {@link #load(Path, List)}, for a file that has been read. */
  public static Program load(SourceFile source, List<Path> includes) {
    Program program = loadDespiteErrors(source, includes, Type.ORDERING);
    requireNoError(program.warnings());
    return program;
  }

  /**
   * An error in a declaration stands among the program's warnings, and what needs the declaration
   * is unsupported. Overloaded properties are stated at {@code testType} where CurryCheck takes
   * Ordering.
   *
   * @throws DiagnosticException for an error without which nothing else can be understood
   */
  public static Program loadDespiteErrors(SourceFile source, List<Path> includes, Type testType) {
    Inferred inferred = infer(source, includes);
    return Assembler.assemble(
        inferred.modules(), inferred.main(), testType, inferred.diagnostics());
  }

  /** The type of one of the module's functions, as a signature has it. */
  public static String typeOf(String function, SourceFile source, List<Path> includes) {
    Inferred inferred = infer(source, includes);
    requireNoError(inferred.diagnostics());
    return Signatures.of(Objects.requireNonNull(inferred.main().definition(function)).shape());
  }

  private static void requireNoError(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        throw new DiagnosticException(diagnostic);
      }
    }
  }

  private record Inferred(Modules modules, CurryModule main, List<Diagnostic> diagnostics) {}

  private static Inferred infer(SourceFile source, List<Path> includes) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    ModulePath path =
        new ModulePath(
            Path.of(source.path()),
            CurryModuleParser.depthOfHeader(source),
            includes,
            System.getenv("CURRYPATH"),
            diagnostics::add);
    Omissions omissions = new Omissions();
    while (true) {
      Modules modules = new Modules(source, path, omissions);
      CurryModule main = modules.loadMain();
      if (!omissions.needAnotherPass()) {
        diagnostics.addAll(modules.diagnostics());
        diagnostics.addAll(omissions.warnings());
        return new Inferred(modules, main, diagnostics);
      }
    }
  }
}
