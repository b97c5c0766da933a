package ndprove.load.image;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.ModuleInterface;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Section;
import ndprove.elab.scope.Spelling;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ScopeWriter} wrote. It loads no constant. */
record ScopeReader(StoredImage image, Source source) {
  private static final Entry.Kind[] KINDS = Entry.Kind.values();
  private static final Fixity.Associativity[] SIDES = Fixity.Associativity.values();

  // A section is told from every other by its identity, also from one of the same module.
  private static final AtomicLong SECTIONS = new AtomicLong();

  ModuleInterface read() {
    for (int left = source.count(); left > 0; left--) {
      image.add(
          new Section("@" + SECTIONS.incrementAndGet(), source.number(), section(), optional()));
    }
    for (int left = source.count(); left > 0; left--) {
      image.add(new Namespace(names(), modules(), section()));
    }
    return new ModuleInterface(namespace(), new BuiltinTypes(optional(), optional()));
  }

  private Map<String, List<Entry>> names() {
    int count = source.count();
    Map<String, List<Entry>> names = new LinkedHashMap<>(2 * count);
    for (int index = 0; index < count; index++) {
      String name = image.textAt(source);
      Entry[] entries = new Entry[source.count()];
      for (int meaning = 0; meaning < entries.length; meaning++) {
        entries[meaning] =
            new Entry(reference(), KINDS[source.below(KINDS.length)], section(), spelling());
      }
      if (entries.length == 0) {
        throw new DamagedImage("a name has no meaning");
      }
      names.put(name, List.of(entries));
    }
    return Collections.unmodifiableMap(names);
  }

  private Map<String, List<Namespace>> modules() {
    Map<String, List<Namespace>> modules = new LinkedHashMap<>();
    for (int left = source.count(); left > 0; left--) {
      String name = image.textAt(source);
      Namespace[] inner = new Namespace[source.count()];
      for (int meaning = 0; meaning < inner.length; meaning++) {
        inner[meaning] = namespace();
      }
      modules.put(name, List.of(inner));
    }
    return Collections.unmodifiableMap(modules);
  }

  private Spelling spelling() {
    if (source.flag()) {
      return Spelling.PLAIN;
    }
    Fixity.Associativity side = SIDES[source.below(SIDES.length)];
    long level = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Character.SIZE) {
      level |= (long) source.number() << shift;
    }
    Notation.Part[] parts = new Notation.Part[source.count()];
    for (int index = 0; index < parts.length; index++) {
      parts[index] = part();
    }
    return new Spelling(new Fixity(side, Double.longBitsToDouble(level)), List.of(parts));
  }

  private Notation.Part part() {
    return switch (source.number()) {
      case Tags.WORD -> new Notation.Word(image.textAt(source));
      case Tags.OPERAND ->
          new Notation.Operand(
              source.number(), source.flag(), source.flag() ? image.textAt(source) : null);
      case Tags.BINDING -> new Notation.Bound(source.number());
      default -> throw new DamagedImage("a notation is of no known kind");
    };
  }

  private @Nullable Reference optional() {
    return source.flag() ? reference() : null;
  }

  private Reference reference() {
    return image.imageAt(source).reference(source.number());
  }

  private Section section() {
    return image.imageAt(source).section(source.number());
  }

  private Namespace namespace() {
    return image.imageAt(source).namespace(source.number());
  }
}
