package ndprove.curry.infer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Name;
import ndprove.curry.core.Unsupported;
import ndprove.curry.tree.CurryFixity;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.curry.tree.Import;
import ndprove.curry.tree.ParsedModule;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** The top-level names of one module. */
public final class CurryModule {
  private final String coreName;
  private final ParsedModule parsed;
  private final Modules modules;
  private final List<Import> foreign = new ArrayList<>();

  /** What it exports from modules that we have not read. */
  private final List<Import> passedOn = new ArrayList<>();

  private final Extras extras = new Extras();

  /** Every function of the module, local ones included. */
  final List<FunctionDefinition> functions = new ArrayList<>();

  final CurryScope scope = new CurryScope(this);
  final CurryNamespace<ValueSymbol> values = new CurryNamespace<>(scope.names);
  final CurryNamespace<TypeSymbol> types = new CurryNamespace<>(new LinkedHashMap<>());

  CurryModule(String coreName, ParsedModule parsed, Modules modules) {
    this.coreName = coreName;
    this.parsed = parsed;
    this.modules = modules;
  }

  /** The module's name in the core. */
  public String name() {
    return coreName;
  }

  String declaredName() {
    return parsed.name();
  }

  public SourceFile source() {
    return parsed.source();
  }

  /** The module's own functions, in the order of the source. */
  public List<FunctionDefinition> definitions() {
    List<FunctionDefinition> definitions = new ArrayList<>();
    for (ValueSymbol symbol : values.own.values()) {
      if (symbol instanceof FunctionDefinition definition) {
        definitions.add(definition);
      }
    }
    return definitions;
  }

  public Collection<TypeSymbol> declaredTypes() {
    return types.own.values();
  }

  public @Nullable FunctionDefinition definition(String name) {
    return values.own.get(name) instanceof FunctionDefinition definition ? definition : null;
  }

  /** {@code symbol} is what the operator names, or null if its library is not built in. */
  CurryFixity fixityOf(Identifier operator, @Nullable ValueSymbol symbol) {
    List<ValueSymbol> candidates = new ArrayList<>();
    if (symbol != null) {
      candidates.add(symbol);
      // In PAKCS a top-level definition, unlike a local one, keeps the fixity of what it shadows.
      if (symbol.equals(values.own.get(operator.text()))) {
        candidates.addAll(values.importedAs(operator));
      }
    }
    return candidates.stream()
        .map(modules::fixityOf)
        .filter(fixity -> !fixity.equals(CurryFixity.DEFAULT))
        .findFirst()
        .orElse(CurryFixity.DEFAULT);
  }

  void setFixity(ValueSymbol symbol, CurryFixity fixity) {
    modules.fixities.put(symbol, fixity);
  }

  /** Notes an error. The result is the reason to give where the faulty part is needed. */
  Unsupported report(Diagnostic problem) {
    modules.report(problem);
    return new Unsupported("an error in what it needs: " + problem.message(), problem.span());
  }

  void warn(Diagnostic warning) {
    modules.warnings.add(warning);
  }

  /** Goes on after an error in the step. */
  void attempt(Runnable step) {
    try {
      step.run();
    } catch (DiagnosticException problem) {
      report(problem.diagnostic());
    }
  }

  boolean isConstructor(Identifier name) {
    return name.qualifier().startsWith(Identifier.DIRECT)
        ? findValue(name) instanceof ValueSymbol.Constructor
        : values.candidates(name, declaredName()).stream()
            .anyMatch(ValueSymbol.Constructor.class::isInstance);
  }

  /** Whether the name may come from a declaration or a module that we have not read. */
  boolean isUnread(Identifier name) {
    Set<ValueSymbol> found = values.candidates(name, declaredName());
    return found.isEmpty()
        ? mayBeForeign(name)
        : found.stream()
            .anyMatch(
                each -> each instanceof FunctionDefinition function && function.rules.isEmpty());
  }

  boolean mayBeForeign(Identifier name) {
    return !foreignSources(name).isEmpty();
  }

  /** As {@link #findType}, but never an error. */
  @Nullable TypeSymbol knownType(Identifier name) {
    return types.candidates(name, declaredName()).stream().findFirst().orElse(null);
  }

  private boolean isBuiltIn() {
    return Modules.isBuiltIn(source().whole());
  }

  /** Whether a user's module can import the value. A prime marks the library's own helpers. */
  boolean offers(String name) {
    return values.exported.containsKey(name) && !(isBuiltIn() && name.contains("'"));
  }

  /** {@code source} is null for a library that is not built in. */
  void bringIn(Import imported, @Nullable CurryModule source) {
    if (source == null) {
      foreign.add(imported);
      return;
    }
    for (Import.Item item : imported.hiding() ? List.<Import.Item>of() : imported.items()) {
      Identifier name = item.name();
      if (!name.isCapitalised()
          && !source.offers(name.text())
          && !source.types.exported.containsKey(name.text())) {
        report(
            Diagnostic.error(
                ErrorKind.SCOPE, name.span(), source.name() + " does not export `" + name + "`"));
      }
    }
    for (Import each : source.passedOn) {
      foreign.add(
          new Import(
              each.module(),
              imported.alias(),
              imported.qualified(),
              each.hiding(),
              each.items(),
              each.span()));
    }
    boolean isBuiltIn = source.isBuiltIn();
    source.values.exported.forEach(
        (name, symbol) -> {
          if (source.lists(imported, name) == imported.hiding()) {
            return;
          }
          if (isBuiltIn && !isBuiltIn() && Extras.isExtra(imported.module(), name)) {
            extras.bringIn(imported, name, symbol);
          } else if (isBuiltIn() || source.offers(name)) {
            values.bringIn(imported, isBuiltIn, name, symbol);
          }
        });
    source.types.exported.forEach(
        (name, symbol) -> {
          if (source.lists(imported, name) != imported.hiding()) {
            types.bringIn(imported, isBuiltIn, name, symbol);
          }
        });
  }

  private boolean lists(Import imported, String name) {
    for (Import.Item item : imported.items()) {
      if (item.name().text().equals(name)
          || members(item, types.exported.get(item.name().text())).contains(name)) {
        return true;
      }
    }
    return false;
  }

  private static List<String> members(Import.Item item, @Nullable TypeSymbol type) {
    if (type == null || !item.members().contains("..")) {
      return item.members();
    }
    List<String> members = new ArrayList<>(type.methods.keySet());
    for (ValueSymbol.Constructor constructor : type.constructors()) {
      members.add(constructor.name().text());
      members.addAll(constructor.labels());
    }
    return members;
  }

  /** Settles what the module exports, once all is declared. */
  void export() {
    List<Import.Item> items = parsed.exports();
    if (items == null) {
      exportOwn();
      return;
    }
    items.forEach(item -> attempt(() -> export(item)));
  }

  private void export(Import.Item item) {
    Identifier name = item.name();
    TypeSymbol type = item.isModule() ? null : types.find(name, declaredName());
    if (item.isModule() && name.toString().equals(declaredName())) {
      exportOwn();
    } else if (item.isModule()) {
      values.exportImported(name.toString());
      types.exportImported(name.toString());
      foreign.stream().filter(each -> each.alias().equals(name.toString())).forEach(passedOn::add);
    } else if (type != null) {
      types.exported.put(name.text(), type);
      for (String member : members(item, type)) {
        Identifier identifier = new Identifier(name.qualifier(), member, name.span());
        exportValue(member, values.find(identifier, declaredName()));
      }
    } else if (values.candidates(name, declaredName()).isEmpty() && mayBeForeign(name)) {
      String origin = foreignSources(name).get(0);
      passedOn.add(new Import(origin, origin, false, false, List.of(item), name.span()));
    } else {
      exportValue(name.text(), findValue(name));
    }
  }

  private void exportOwn() {
    values.exported.putAll(values.own);
    types.exported.putAll(types.own);
  }

  private void exportValue(String name, @Nullable ValueSymbol symbol) {
    if (symbol != null) {
      values.exported.put(name, symbol);
    }
  }

  /** Null for a name that may come from a library that is not built in. */
  @Nullable ValueSymbol findValue(Identifier name) {
    if (name.qualifier().startsWith(Identifier.DIRECT)) {
      return modules.libraryValue(name.qualifier().substring(1), name.text());
    }
    ValueSymbol found = values.find(name, declaredName());
    if (found == null && foreignSources(name).isEmpty()) {
      found = extras.use(name, modules.warnings::add);
    }
    return orForeign(found, name, "");
  }

  /** Null for a name that may come from a library that is not built in. */
  @Nullable TypeSymbol findType(Identifier name) {
    if (name.qualifier().startsWith(Identifier.DIRECT)) {
      return modules.type(Name.prelude(name.text()));
    }
    return orForeign(types.find(name, declaredName()), name, "the type ");
  }

  private <T> @Nullable T orForeign(@Nullable T found, Identifier name, String kind) {
    if (found == null && foreignSources(name).isEmpty()) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          name.span(),
          kind + "`" + name + "` is not defined" + modules.importHint(name.text()));
    }
    return found;
  }

  private List<String> foreignSources(Identifier name) {
    List<String> sources = new ArrayList<>();
    for (Import imported : foreign) {
      boolean reaches =
          name.qualifier().isEmpty()
              ? !imported.qualified()
              : name.qualifier().equals(imported.alias());
      boolean open = imported.items().stream().anyMatch(item -> item.members().contains(".."));
      if (reaches && (open || lists(imported, name.text()) != imported.hiding())) {
        sources.add(imported.module());
      }
    }
    return sources;
  }

  /** The reason to give for a name that was not found. */
  Unsupported foreign(Identifier name) {
    List<String> sources = foreignSources(name);
    String fault =
        sources.stream().anyMatch(modules::hasFailed) ? "could not be read" : "is not built in";
    return new Unsupported(
        "`"
            + name
            + "` would have to come from "
            + String.join(" or ", sources)
            + ", which "
            + fault,
        name.span());
  }
}
