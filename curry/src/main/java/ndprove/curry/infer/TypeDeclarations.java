package ndprove.curry.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.curry.tree.TypeTerm;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import org.jspecify.annotations.Nullable;

/** Declares the types, constructors and classes of a module. */
final class TypeDeclarations {
  private final CurryModule module;
  private final Set<TypeSymbol> expanding = new HashSet<>();

  /** The types that the declaration of each type is made of. */
  private final Map<TypeSymbol, List<TypeTerm>> mentions = new LinkedHashMap<>();

  private TypeDeclarations(CurryModule module) {
    this.module = module;
  }

  /** Returns the declarations, with rules added for the selectors of named fields. */
  static List<CurryDeclaration> declare(List<CurryDeclaration> declarations, CurryModule module) {
    TypeDeclarations declarer = new TypeDeclarations(module);
    for (CurryDeclaration declaration : declarations) {
      module.attempt(() -> declarer.name(declaration));
    }
    declarer.findKinds();
    List<CurryDeclaration> all = new ArrayList<>();
    for (CurryDeclaration declaration : declarations) {
      if (declaration instanceof CurryDeclaration.Data data) {
        module.attempt(() -> declarer.constructors(data));
        all.addAll(Records.selectors(data));
      } else if (declaration instanceof CurryDeclaration.Synonym synonym) {
        declarer.expand(declarer.symbolOf(synonym.name()), synonym);
      }
      all.add(declaration);
    }
    return all;
  }

  private void name(CurryDeclaration declaration) {
    if (declaration instanceof CurryDeclaration.Data data) {
      TypeSymbol symbol = add(data.name(), data.parameters());
      symbol.isNewtype = data.isNewtype();
      mentions.put(
          symbol, data.variants().stream().flatMap(each -> each.fields().stream()).toList());
    } else if (declaration instanceof CurryDeclaration.Synonym synonym) {
      TypeSymbol symbol = add(synonym.name(), synonym.parameters());
      symbol.synonym = () -> expand(symbol, synonym);
      mentions.put(symbol, List.of(synonym.type()));
    } else if (declaration instanceof CurryDeclaration.ClassDefinition definition) {
      TypeSymbol symbol = add(definition.name(), definition.parameters());
      symbol.asClass = () -> resolve(symbol, definition);
    } else if (declaration instanceof CurryDeclaration.Unreadable unreadable) {
      Unsupported reason = module.report(unreadable.problem());
      for (Identifier name : unreadable.types()) {
        if (!module.types.own.containsKey(name.text())) {
          TypeSymbol symbol = add(name, List.of());
          symbol.synonym = symbol::generic;
          symbol.unsupported = reason;
        }
      }
    }
  }

  /** Marks the parameters that stand for type constructors. */
  private void findKinds() {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Map.Entry<TypeSymbol, List<TypeTerm>> entry : mentions.entrySet()) {
        for (TypeTerm type : entry.getValue()) {
          changed |= markKinds(type, false, entry.getKey());
        }
      }
    }
  }

  private boolean markKinds(TypeTerm type, boolean isHigher, TypeSymbol owner) {
    boolean changed = false;
    for (Shape.Unknown parameter : owner.parameters()) {
      if (parameter.name().equals(type.head().text())
          && (isHigher || !type.arguments().isEmpty())) {
        changed |= !parameter.has(TypeClass.HIGHER);
        parameter.assume(TypeClass.HIGHER);
      }
    }
    TypeSymbol head = module.knownType(type.head());
    List<Shape.Unknown> parameters = head == null ? List.of() : head.parameters();
    for (int index = 0; index < type.arguments().size(); index++) {
      boolean takesConstructor =
          index < parameters.size() && parameters.get(index).has(TypeClass.HIGHER);
      changed |= markKinds(type.arguments().get(index), takesConstructor, owner);
    }
    return changed;
  }

  /** The superclasses of a class with several parameters are left to its uses. */
  private @Nullable TypeClass resolve(
      TypeSymbol symbol, CurryDeclaration.ClassDefinition definition) {
    if (!expanding.add(symbol)) {
      throw new DiagnosticException(
          ErrorKind.TYPE, symbol.span(), "this class is its own superclass");
    }
    TypeReader reader = readerFor(symbol);
    List<TypeClass> superclasses = new ArrayList<>();
    for (TypeTerm constraint : definition.context()) {
      TypeSymbol superclass = reader.classOf(constraint);
      boolean isSimple =
          symbol.parameters().size() == 1
              && constraint.arguments().size() == 1
              && constraint.arguments().get(0).arguments().isEmpty();
      if (superclass != null) {
        superclasses.add(isSimple ? superclass.typeClass() : TypeClass.GROUND);
      }
    }
    symbol.unsupported = reader.unsupported;
    TypeClass typeClass =
        reader.unsupported == null ? new TypeClass(symbol.name(), superclasses) : null;
    symbol.asClass = () -> typeClass;
    return typeClass;
  }

  private TypeSymbol add(Identifier name, List<Identifier> parameters) {
    TypeSymbol symbol =
        new TypeSymbol(
            Name.of(module.name(), name.text()),
            parameters.stream().map(Identifier::text).toList(),
            name.span());
    if (module.types.own.putIfAbsent(name.text(), symbol) != null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, name.span(), "the type `" + name + "` is already defined");
    }
    return symbol;
  }

  private TypeSymbol symbolOf(Identifier name) {
    return requireNonNull(module.types.own.get(name.text()));
  }

  private Shape expand(TypeSymbol symbol, CurryDeclaration.Synonym synonym) {
    if (!expanding.add(symbol)) {
      throw new DiagnosticException(
          ErrorKind.TYPE, symbol.span(), "a type synonym cannot be recursive; use `data`");
    }
    TypeReader reader = readerFor(symbol);
    Shape shape = reader.read(synonym.type(), true);
    symbol.unsupported = reader.unsupported;
    expanding.remove(symbol);
    return shape;
  }

  private TypeReader readerFor(TypeSymbol symbol) {
    TypeReader reader =
        new TypeReader(
            module,
            name -> {
              throw new DiagnosticException(
                  ErrorKind.SCOPE,
                  name.span(),
                  "`" + name + "` is not a parameter of " + symbol.name());
            });
    symbol.parameters().forEach(parameter -> reader.variables.put(parameter.name(), parameter));
    return reader;
  }

  private void constructors(CurryDeclaration.Data data) {
    TypeSymbol symbol = symbolOf(data.name());
    TypeReader reader = readerFor(symbol);
    for (CurryDeclaration.Variant variant : data.variants()) {
      module.scope.define(
          variant.name(),
          symbol.addConstructor(
              Name.of(module.name(), variant.name().text()),
              variant.fields().stream().map(reader::read).toList(),
              variant.labels().stream().map(Identifier::text).toList()));
    }
    symbol.unsupported = reader.unsupported;
    if (data.variants().isEmpty() && !symbol.name().equals(Name.INT)) {
      symbol.unsupported = new Unsupported("the type `" + symbol.name() + "`", symbol.span());
    }
    for (Identifier name : data.deriving()) {
      TypeSymbol typeClass = reader.classOf(new TypeTerm(name, List.of(itself(data)), name.span()));
      if (typeClass != null) {
        symbol.derived.add(typeClass.typeClass());
      }
    }
  }

  private static TypeTerm itself(CurryDeclaration.Data data) {
    return new TypeTerm(data.name(), List.of(), data.name().span());
  }
}
