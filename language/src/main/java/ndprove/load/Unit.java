package ndprove.load;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ndprove.elab.Outcome;
import ndprove.elab.scope.ModuleInterface;
import ndprove.load.image.Envelope;
import ndprove.load.image.Image;
import ndprove.load.image.StoredImage;
import ndprove.load.image.WrittenImage;
import ndprove.syntax.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A module as its importers see it: checked in this process, read from an image, or faulty. */
final class Unit {
  /** A module's image, with what identifies it to the images that refer to it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Stored(Image image, String digest, List<Envelope.Import> imports, byte[] body) {
    Envelope envelope(String stamp) {
      return new Envelope(stamp, digest, imports, body);
    }
  }

  private final String module;
  private final String key;
  private final List<Unit> imports;
  private final List<Diagnostic> errors;
  private final @Nullable Checked checked;
  private @Nullable ModuleInterface exports;
  private @Nullable Stored stored;
  private boolean storingTried;
  private @Nullable Set<String> closure;

  private Unit(
      String module,
      String key,
      List<Unit> imports,
      List<Diagnostic> errors,
      @Nullable Checked checked) {
    this.module = module;
    this.key = key;
    this.imports = List.copyOf(imports);
    this.errors = errors;
    this.checked = checked;
  }

  static Unit of(Checked checked, List<Unit> imports) {
    List<Diagnostic> errors = new ArrayList<>(checked.causes());
    if (errors.isEmpty()) {
      for (Diagnostic diagnostic : checked.diagnostics()) {
        if (diagnostic.isError()) {
          errors.add(diagnostic);
        }
      }
    }
    return new Unit(checked.module().name(), "", imports, errors, checked);
  }

  /** For a file that is not even text. */
  static Unit faulty(String module, Diagnostic error) {
    return new Unit(module, "", List.of(), List.of(error), null);
  }

  /** The module in an envelope, or null if that was written against other imports than these. */
  static @Nullable Unit of(String module, Envelope envelope, List<Unit> imports) {
    List<Image> images = new ArrayList<>();
    for (int index = 0; index < imports.size(); index++) {
      Stored imported = imports.get(index).stored();
      if (imported == null || !imported.digest().equals(envelope.imports().get(index).digest())) {
        return null;
      }
      images.add(imported.image());
    }
    Unit unit = new Unit(module, "", imports, List.of(), null);
    unit.stored =
        new Stored(
            new StoredImage(envelope.body(), images),
            envelope.digest(),
            envelope.imports(),
            envelope.body());
    unit.storingTried = true;
    return unit;
  }

  /**
   * The same checked module, with the key of its cache entry as a part of its digest. Two copies of
   * a file are two modules, and an image that was written against one of them numbers its imports
   * wrongly among both.
   */
  Unit cachedUnder(String entry) {
    return new Unit(module, entry, imports, errors, checked);
  }

  String module() {
    return module;
  }

  /** The errors that keep it from being imported: its own, or those of its faulty imports. */
  List<Diagnostic> errors() {
    return errors;
  }

  @Nullable Checked checked() {
    return checked;
  }

  synchronized ModuleInterface exports() {
    if (exports == null) {
      exports =
          checked != null
              ? checked.outcome().topLevel().exports()
              : ((StoredImage) Objects.requireNonNull(stored).image()).exports();
    }
    return exports;
  }

  /** Its image, which is written when it is first asked for; null if it cannot have one. */
  synchronized @Nullable Stored stored() {
    if (!storingTried && checked != null && errors.isEmpty()) {
      stored = store(checked.outcome());
      storingTried = true;
    }
    return stored;
  }

  private @Nullable Stored store(Outcome outcome) {
    List<Image> images = new ArrayList<>();
    List<Envelope.Import> listed = new ArrayList<>();
    StringBuilder context = new StringBuilder(module).append('\n').append(key);
    for (Unit unit : imports) {
      Stored imported = unit.stored();
      if (imported == null) {
        return null;
      }
      images.add(imported.image());
      listed.add(new Envelope.Import(unit.module, imported.digest()));
      context.append(' ').append(imported.digest());
    }
    WrittenImage image = WrittenImage.of(outcome, exports(), images);
    return image == null
        ? null
        : new Stored(image, Digests.of(context.toString(), image.body()), listed, image.body());
  }

  /** The names of all that it imports, directly or not. */
  synchronized Set<String> closure() {
    if (closure == null) {
      Set<String> names = new LinkedHashSet<>();
      for (Unit unit : imports) {
        names.add(unit.module);
        names.addAll(unit.closure());
      }
      closure = names;
    }
    return closure;
  }
}
