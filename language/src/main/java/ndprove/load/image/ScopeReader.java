package ndprove.load.image;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ndprove.elab.core.Alias;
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
  private static final Alias.Hiding[] HIDINGS = Alias.Hiding.values();
  private static final Fixity.Associativity[] SIDES = Fixity.Associativity.values();

  ModuleInterface read() {
    for (int left = source.count(); left > 0; left--) {
      image.add(new Section(source.number(), section(), optional()));
    }
    for (int left = source.count(); left > 0; left--) {
      image.add(new Namespace(table(this::entry), table(this::namespace), section()));
    }
    Namespace exported = namespace();
    Map<BuiltinTypes.Role, Reference> builtins = new EnumMap<>(BuiltinTypes.Role.class);
    for (BuiltinTypes.Role role : BuiltinTypes.Role.values()) {
      if (source.flag()) {
        builtins.put(role, reference());
      }
    }
    return new ModuleInterface(
        exported, new BuiltinTypes(Collections.unmodifiableMap(builtins), source.flag()));
  }

  private <T> Map<String, List<T>> table(Supplier<T> meaning) {
    int count = source.count();
    Map<String, List<T>> table = new LinkedHashMap<>(2 * count);
    for (int index = 0; index < count; index++) {
      String name = image.textAt(source);
      List<T> meanings = source.list(meaning);
      if (meanings.isEmpty()) {
        throw new DamagedImage("a name has no meaning");
      }
      table.put(name, meanings);
    }
    return Collections.unmodifiableMap(table);
  }

  private Entry entry() {
    Entry.Kind kind = source.choice(KINDS);
    Reference reference =
        kind == Entry.Kind.SYNONYM
            ? SynonymCoding.read(image, source, this::reference)
            : reference();
    return new Entry(reference, kind, section(), spelling(), source.flag());
  }

  private Spelling spelling() {
    if (source.flag()) {
      return Spelling.PLAIN;
    }
    Fixity.Associativity side = source.choice(SIDES);
    long level = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Character.SIZE) {
      level |= (long) source.number() << shift;
    }

    return new Spelling(new Fixity(side, Double.longBitsToDouble(level)), source.list(this::part));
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
    if (source.flag()) {
      return new Alias(reference(), reference(), source.number(), source.choice(HIDINGS));
    }
    return image.imageAt(source).reference(source.number());
  }

  private Section section() {
    return image.imageAt(source).section(source.number());
  }

  private Namespace namespace() {
    return image.imageAt(source).namespace(source.number());
  }
}
