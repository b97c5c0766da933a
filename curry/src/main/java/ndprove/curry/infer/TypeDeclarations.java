package ndprove.curry.infer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.parse.CurryDeclaration;
import ndprove.curry.parse.CurryTerm.Identifier;
import ndprove.curry.parse.TypeTerm;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;

/** Declares the types, constructors and instances of a module. */
final class TypeDeclarations {
  private final CurryModule module;
  private final Set<TypeSymbol> expanding = new HashSet<>();

  private TypeDeclarations(CurryModule module) {
    this.module = module;
  }

  /** Returns the declarations, with rules added for the selectors of named fields. */
  static List<CurryDeclaration> declare(List<CurryDeclaration> declarations, CurryModule module) {
    TypeDeclarations declarer = new TypeDeclarations(module);
    declarations.forEach(declarer::name);
    List<CurryDeclaration> all = new ArrayList<>();
    for (CurryDeclaration declaration : declarations) {
      if (declaration instanceof CurryDeclaration.Data data) {
        declarer.constructors(data);
        all.addAll(Records.selectors(data));
      } else if (declaration instanceof CurryDeclaration.Synonym synonym) {
        declarer.expand(declarer.symbolOf(synonym.name()), synonym);
      } else if (declaration instanceof CurryDeclaration.Instance instance) {
        declarer.instance(instance.head());
      }
      all.add(declaration);
    }
    return all;
  }

  private void name(CurryDeclaration declaration) {
    if (declaration instanceof CurryDeclaration.Data data) {
      add(data.name(), data.parameters()).isNewtype = data.isNewtype();
    } else if (declaration instanceof CurryDeclaration.Synonym synonym) {
      TypeSymbol symbol = add(synonym.name(), synonym.parameters());
      symbol.synonym = () -> expand(symbol, synonym);
    }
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
    Shape shape = reader.read(synonym.type());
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
    for (String name : data.deriving()) {
      TypeClass typeClass = TypeClass.named(name);
      if (typeClass != null) {
        symbol.derived.add(typeClass);
      }
    }
  }

  private void instance(TypeTerm head) {
    TypeClass typeClass = TypeClass.named(head.head().text());
    if (typeClass != null && head.arguments().size() == 1) {
      Identifier name = head.arguments().get(0).head();
      TypeSymbol symbol = name.isConstructor() ? module.findType(name) : null;
      if (symbol != null && !symbol.isArrow()) {
        symbol.handWritten.put(typeClass, head.span());
      }
    }
  }
}
