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
import ndprove.curry.lower.Assembler;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;

/** Reads a Curry module, with its imports, into the typed core. */
public final class CurryLoader {
  private CurryLoader() {}

  /**
   * Imports are looked up beside the file, then under {@code includes}.
   *
   * @throws DiagnosticException for a syntax, scope or type error
   */
  public static Program load(Path file, List<Path> includes) throws IOException {
    return load(SourceDecoder.decode(file.toString(), Files.readAllBytes(file)), includes);
  }

  /** As {@link #load(Path, List)}, for a file that has been read. */
  public static Program load(SourceFile source, List<Path> includes) {
    return load(source, includes, Type.ORDERING);
  }

  /** With overloaded properties stated at {@code testType} where CurryCheck takes Ordering. */
  public static Program load(SourceFile source, List<Path> includes, Type testType) {
    Omissions omissions = new Omissions();
    while (true) {
      Modules modules = new Modules(includes, omissions);
      CurryModule main = modules.loadMain(source);
      if (!omissions.needAnotherPass()) {
        List<Diagnostic> warnings = new ArrayList<>(modules.warnings());
        warnings.addAll(omissions.warnings());
        return Assembler.assemble(modules, main, testType, warnings);
      }
    }
  }
}
