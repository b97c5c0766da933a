package ndprove.load.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import ndprove.elab.core.Alias;
import ndprove.elab.scope.BuiltinTypes;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.ModuleInterface;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.PatternSynonym;
import ndprove.elab.scope.Reference;
import ndprove.elab.scope.Section;
import ndprove.elab.scope.Spelling;
import ndprove.syntax.tree.Fixity;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/**
 * Writes the sections and namespaces that a module exports, each after those that it holds. {@link
 * ScopeReader} is its inverse.
 */
final class ScopeWriter {
  private final WrittenImage image;
  private final Addresses addresses;
  private final List<Section> sections = new ArrayList<>();
  private final List<Namespace> namespaces = new ArrayList<>();
  private final Sink sink = new Sink();

  ScopeWriter(WrittenImage image, Addresses addresses) {
    this.image = image;
    this.addresses = addresses;
  }

  byte[] write(ModuleInterface exports) {
    collect(exports.namespace());
    sink.number(sections.size());
    for (Section section : sections) {
      sink.number(section.size());
      addresses.write(Objects.requireNonNull(section.parent()), sink);
      optional(section.telescope());
    }
    sink.list(namespaces, this::write);
    addresses.write(exports.namespace(), sink);
    for (BuiltinTypes.Role role : BuiltinTypes.Role.values()) {
      optional(exports.builtins().get(role));
    }
    sink.flag(exports.builtins().anyAbstract());
    return sink.toArray();
  }

  private void collect(Namespace namespace) {
    if (addresses.has(namespace)) {
      return;
    }
    collect(namespace.section());
    for (List<Entry> entries : namespace.names().values()) {
      for (Entry entry : entries) {
        collect(entry.section());
      }
    }
    for (List<Namespace> modules : namespace.modules().values()) {
      for (Namespace inner : modules) {
        collect(inner);
      }
    }
    image.add(namespace);
    namespaces.add(namespace);
  }

  private void collect(Section section) {
    if (!addresses.has(section)) {
      collect(Objects.requireNonNull(section.parent()));
      image.add(section);
      sections.add(section);
    }
  }

  private void write(Namespace namespace) {
    table(namespace.names(), this::write);
    table(namespace.modules(), inner -> addresses.write(inner, sink));
    addresses.write(namespace.section(), sink);
  }

  private <T> void table(Map<String, List<T>> table, Consumer<T> meaning) {
    sink.number(table.size());
    for (Map.Entry<String, List<T>> named : table.entrySet()) {
      addresses.text(named.getKey(), sink);
      sink.list(named.getValue(), meaning);
    }
  }

  private void write(Entry entry) {
    sink.choice(entry.kind());
    if (entry.reference() instanceof PatternSynonym synonym) {
      SynonymCoding.write(synonym, addresses, sink, this::write);
    } else {
      write(entry.reference());
    }
    addresses.write(entry.section(), sink);
    write(entry.spelling());
    sink.flag(entry.instance());
  }

  private void optional(@Nullable Reference reference) {
    sink.flag(reference != null);
    if (reference != null) {
      write(reference);
    }
  }

  private void write(Reference reference) {
    sink.flag(reference instanceof Alias);
    if (reference instanceof Alias alias) {
      write(alias.application());
      write(alias.source());
      sink.number(alias.given());
      sink.choice(alias.hiding());
      return;
    }
    if (!addresses.has(reference) && !image.add(reference)) {
      throw new Addresses.Unstorable();
    }
    addresses.write(reference, sink);
  }

  private void write(Spelling spelling) {
    Fixity fixity = spelling.fixity();
    boolean plain =
        spelling.syntax().isEmpty()
            && fixity.associativity() == Fixity.DEFAULT.associativity()
            && fixity.level() == Fixity.DEFAULT.level();
    sink.flag(plain);
    if (plain) {
      return;
    }
    sink.choice(fixity.associativity());
    long level = Double.doubleToLongBits(fixity.level());
    for (int shift = 0; shift < Long.SIZE; shift += Character.SIZE) {
      sink.number((char) (level >> shift));
    }
    sink.list(spelling.syntax(), this::write);
  }

  private void write(Notation.Part part) {
    if (part instanceof Notation.Word word) {
      sink.number(Tags.WORD);
      addresses.text(word.text(), sink);
    } else if (part instanceof Notation.Operand operand) {
      sink.number(Tags.OPERAND);
      sink.number(operand.position());
      sink.flag(operand.hidden());
      String label = operand.label();
      sink.flag(label != null);
      if (label != null) {
        addresses.text(label, sink);
      }
    } else {
      sink.number(Tags.BINDING);
      sink.number(((Notation.Bound) part).position());
    }
  }
}
