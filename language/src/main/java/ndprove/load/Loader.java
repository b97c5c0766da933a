package ndprove.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.scope.Importer;
import ndprove.limit.Worker;
import ndprove.load.library.InstalledLibraries;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.ParsedFile;
import org.jspecify.annotations.Nullable;

/**
 * Checks modules and their imports, each once, from any number of threads. It keeps what it has
 * read, so a new loader is needed to see changed files. Call it inside a {@link Worker}.
 */
public final class Loader {
  // The prelude on its own is the same for everybody, so its constants are shared by all loaders.
  private static final Loader PRELUDE = new Loader(List.of(), null);

  private final SearchPath search;
  private final @Nullable Cache cache;
  private final Jobs jobs = new Jobs();
  private final Map<Path, Path> targets = new ConcurrentHashMap<>();
  private final Set<String> restored = ConcurrentHashMap.newKeySet();
  private final Map<Unit, Runnable> unsaved = new ConcurrentHashMap<>();

  public Loader(List<Path> includes, @Nullable Cache cache) {
    this(includes, InstalledLibraries.standard(), cache);
  }

  public Loader(List<Path> includes, InstalledLibraries installed, @Nullable Cache cache) {
    this(new SearchPath(includes, installed), cache);
  }

  private Loader(SearchPath search, @Nullable Cache cache) {
    this.search = search;
    this.cache = cache;
  }

  /** A loader with the same settings, which has read nothing yet. */
  public Loader afresh() {
    return new Loader(search.afresh(), cache);
  }

  public List<Path> includes() {
    return search.includes();
  }

  /** Says that a file is going to be checked, so that an import of it does not use the cache. */
  public void expect(Path file) {
    targets.putIfAbsent(SourceFiles.identityOf(file), file);
  }

  /**
   * Checks a file from its source. Files that import it share the result.
   *
   * @throws DiagnosticException if it is too large, or is not text
   */
  public Checked check(Path file) throws IOException {
    expect(file);
    byte[] bytes = SourceFiles.bytesOf(file);
    SourceFile source = SourceDecoder.decode(file.toString(), bytes);
    ParsedFile parsed = Parser.file(source);
    ModuleName name = ModuleName.of(file, parsed);
    String key = keyOf(file, name.root());
    Unit unit =
        jobs.obtain(
            key,
            name.name(),
            null,
            Span.NOWHERE,
            job ->
                toBeSaved(
                    key,
                    stampOf(name.name(), name.root(), bytes),
                    checkText(name, source, parsed, job)));
    Checked checked = unit.checked();
    return checked != null ? checked : check(file, source);
  }

  /** Checks a text as if it were in this file. Nothing is kept of it. */
  public Checked check(Path file, SourceFile source) {
    return Objects.requireNonNull(checkText(file, source, null).checked());
  }

  /**
   * Looks for imports under {@code root}, the includes and the project's libraries, then in the
   * prelude.
   */
  public Importer importer(Path root) {
    return new SourceImporter(this, search.from(root), null);
  }

  /** Gives the prelude's own modules, whatever the user has under the same names. */
  public static Importer preludeImporter() {
    return new SourceImporter(PRELUDE, List.of(), null);
  }

  /** Checks a text against the prelude itself, whatever Agda files lie around. */
  public static Outcome checkOnPrelude(SourceFile source) {
    ParsedFile parsed = Parser.file(source);
    return TopLevel.checkFile(
        parsed.module().name().text(), parsed, preludeImporter(), Worker.watch());
  }

  /** The text of the module that {@link #importer} finds, or null if there is none to read. */
  public @Nullable SourceFile sourceOf(String module, Path root) {
    SearchPath.Location found = search.find(module, search.from(root));
    try {
      return found == null ? Prelude.source(module) : SourceFiles.read(found.file());
    } catch (IOException | DiagnosticException unreadable) {
      return null;
    }
  }

  /** Every path at which an import has been looked for. A change there may change a verdict. */
  public Set<Path> pathsSearched() {
    return search.paths();
  }

  /**
   * A loader for starting again after a {@link DamagedImage}. The cache entries that this one has
   * used are deleted.
   */
  public Loader withoutCache() {
    if (cache != null) {
      for (String key : restored) {
        cache.remove(key);
      }
    }
    return new Loader(search.afresh(), null);
  }

  Unit importUnit(String module, List<Path> folders, Span place, Jobs.@Nullable Job asker) {
    SearchPath.Location found = search.find(module, folders);
    Unit unit =
        found == null
            ? loadPrelude(module, folders, place, asker)
            : loadFile(found.file(), module, found.root(), place, asker);
    Runnable saving = unsaved.remove(unit);
    if (saving != null) {
      saving.run();
    }
    return unit;
  }

  /**
   * A file in a folder that is linked into two projects is two modules, as each project gives it
   * other imports.
   */
  private static String keyOf(Path file, Path root) {
    return SourceFiles.identityOf(file) + "\n" + SourceFiles.realFolder(root);
  }

  // A file that nobody imports needs none, and the first hash of a run is slow.
  private Supplier<String> stampOf(String module, Path root, byte[] source) {
    return () -> Cache.stampOf(module + search.projectOf(root).stamp(), source);
  }

  private Unit loadFile(Path file, String module, Path root, Span place, Jobs.@Nullable Job asker) {
    String key = keyOf(file, root);
    Path target = targets.get(SourceFiles.identityOf(file));
    // Diagnostics name a file as the user did.
    Path shown =
        target != null && keyOf(target, ModuleName.rootOf(target, module)).equals(key)
            ? target
            : file;
    return jobs.obtain(
        key,
        module,
        asker,
        place,
        job -> {
          try {
            byte[] bytes = SourceFiles.bytesOf(shown);
            Supplier<String> stamp = stampOf(module, root, bytes);
            Unit unit =
                target == null
                    ? restore(key, module, stamp, new SourceImporter(this, search.from(root), job))
                    : null;
            return unit != null
                ? unit
                : toBeSaved(
                    key,
                    stamp,
                    checkText(shown, SourceDecoder.decode(shown.toString(), bytes), job));
          } catch (DiagnosticException notText) {
            return Unit.faulty(module, notText.diagnostic());
          } catch (IOException unreadable) {
            throw new DiagnosticException(
                ErrorKind.SCOPE,
                place,
                file + " cannot be read: " + SourceFiles.reason(unreadable));
          }
        });
  }

  private Unit checkText(Path file, SourceFile source, Jobs.@Nullable Job job) {
    Worker.watch().begin();
    ParsedFile parsed = Parser.file(source);
    return checkText(ModuleName.of(file, parsed), source, parsed, job);
  }

  private Unit checkText(
      ModuleName name, SourceFile source, ParsedFile parsed, Jobs.@Nullable Job job) {
    return new SourceImporter(this, search.from(name.root()), job)
        .check(name, source, inProject(parsed, name.root()));
  }

  /** A file under {@code root} with the flags of its {@code .agda-lib}, and any fault in that. */
  public ParsedFile inProject(ParsedFile parsed, Path root) {
    return search.projectOf(root).applyTo(parsed);
  }

  /**
   * As in Agda, a module of the prelude is checked against the user's own versions of its imports,
   * so that both sides mean the same naturals. If those do not fit it, it keeps the prelude's.
   */
  private Unit loadPrelude(
      String module, List<Path> folders, Span place, Jobs.@Nullable Job asker) {
    Unit own =
        PRELUDE.jobs.obtain(
            module,
            module,
            asker,
            place,
            job -> {
              SourceImporter imports = new SourceImporter(PRELUDE, List.of(), job);
              Unit unit = imports.restore(module, Prelude.image(module));
              return unit != null ? unit : checkPrelude(module, imports, folders, place);
            });
    StringBuilder replaced = new StringBuilder();
    for (String imported : folders.isEmpty() ? Set.<String>of() : own.closure()) {
      SearchPath.Location found = search.find(imported, folders);
      if (found != null) {
        replaced.append('\n').append(keyOf(found.file(), found.root()));
      }
    }
    if (replaced.isEmpty()) {
      return own;
    }
    String key = module + replaced;
    return jobs.obtain(
        key,
        module,
        asker,
        place,
        job -> {
          Supplier<String> stamp =
              () -> Cache.stampOf(module, Objects.requireNonNull(Prelude.sourceBytes(module)));
          SourceImporter imports = new SourceImporter(this, folders, job);
          Unit unit = restore(key, module, stamp, imports);
          if (unit != null) {
            return unit;
          }
          unit = checkPrelude(module, imports, folders, place);
          return unit.errors().isEmpty() ? toBeSaved(key, stamp, unit) : own;
        });
  }

  private Unit checkPrelude(String module, SourceImporter imports, List<Path> folders, Span place) {
    SourceFile source = Prelude.source(module);
    if (source == null) {
      throw search.notFound(module, folders, place);
    }
    return imports.check(new ModuleName(module, Path.of(""), null), source, Parser.file(source));
  }

  private @Nullable Unit restore(
      String key, String module, Supplier<String> stamp, SourceImporter imports) {
    Unit unit = cache == null ? null : imports.restore(module, cache.read(key, stamp.get()));
    if (unit != null) {
      restored.add(key);
    }
    return unit;
  }

  // Writing an image takes time, so it waits until somebody imports the module.
  private Unit toBeSaved(String key, Supplier<String> stamp, Unit unit) {
    Cache folder = cache;
    if (folder == null) {
      return unit;
    }
    Unit cached = unit.cachedUnder(key);
    unsaved.put(
        cached,
        () -> {
          Unit.Stored stored = cached.stored();
          if (stored != null) {
            folder.write(key, stored.envelope(stamp.get()));
          }
        });
    return cached;
  }
}
