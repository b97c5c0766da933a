package ndprove.curry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Program;
import ndprove.curry.core.Type;
import ndprove.curry.infer.CurryModule;
import ndprove.curry.infer.Modules;
import ndprove.curry.infer.Omissions;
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
    for (Diagnostic diagnostic : program.warnings()) {
      if (diagnostic.isError()) {
        throw new DiagnosticException(diagnostic);
      }
    }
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
        return Assembler.assemble(modules, main, testType, diagnostics);
      }
    }
  }
}
