package ndprove.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.scope.Importer;
import ndprove.elab.scope.ModuleInterface;
import ndprove.limit.Worker;
import ndprove.load.image.DamagedImage;
import ndprove.load.image.Envelope;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/** The imports of one text, as the elaborator asks for them. */
final class SourceImporter implements Importer {
  private final Loader loader;
  private final List<Path> folders;
  private final Jobs.@Nullable Job job;
  private final Set<Unit> units = new LinkedHashSet<>();
  private final Set<Diagnostic> causes = new LinkedHashSet<>();

  /** {@code folders} are searched in order, and then the prelude. */
  SourceImporter(Loader loader, List<Path> folders, Jobs.@Nullable Job job) {
    this.loader = loader;
    this.folders = folders;
    this.job = job;
  }

  @Override
  public ModuleInterface load(String module, Span place) {
    Unit unit = loader.importUnit(module, folders, place, job);
    Worker.watch().begin();
    return interfaceOf(unit, module, place);
  }

  // Searches that run side by side share their file's importer.
  private synchronized ModuleInterface interfaceOf(Unit unit, String module, Span place) {
    if (!unit.errors().isEmpty()) {
      causes.addAll(unit.errors());
      Diagnostic first = unit.errors().get(0);
      throw new DiagnosticException(
          first.kind(),
          place,
          module + " cannot be imported until it checks",
          "At " + first.span() + ": " + first.message());
    }
    if (!unit.module().equals(module)) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          place,
          "the file "
              + ModuleName.fileOf(module)
              + " holds the module "
              + unit.module()
              + ", not "
              + module);
    }
    units.add(unit);
    return unit.exports();
  }

  @Override
  public List<String> modulesExporting(String name) {
    return Prelude.modulesDefining(name);
  }

  /** Checks a text, whose imports these are. */
  Unit check(ModuleName name, SourceFile source, ParsedFile parsed) {
    Outcome outcome = TopLevel.checkFile(name.name(), parsed, this, Worker.watch());
    Worker.watch().begin();
    List<Diagnostic> diagnostics = new ArrayList<>(outcome.problems());
    if (name.problem() != null) {
      diagnostics.add(0, name.problem());
    }
    return Unit.of(
        new Checked(name, source, outcome, diagnostics, List.copyOf(causes)), List.copyOf(units));
  }

  /** The module in an envelope, or null unless each import is still what it was written against. */
  @Nullable Unit restore(String module, @Nullable Envelope envelope) {
    if (envelope == null) {
      return null;
    }
    try {
      List<Unit> imported = new ArrayList<>();
      for (Envelope.Import listed : envelope.imports()) {
        imported.add(loader.importUnit(listed.module(), folders, Span.NOWHERE, job));
      }
      return Unit.of(module, envelope, imported);
    } catch (DiagnosticException | DamagedImage stale) {
      return null;
    }
  }
}
