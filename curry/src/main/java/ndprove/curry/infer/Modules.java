package ndprove.curry.infer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Name;
import ndprove.curry.core.Type;
import ndprove.curry.core.Unsupported;
import ndprove.curry.locate.ModulePath;
import ndprove.curry.parse.CurryModuleParser;
import ndprove.curry.parse.Preprocessors;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryFixity;
import ndprove.curry.tree.Import;
import ndprove.curry.tree.ParsedModule;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** Finds, parses and checks a module and all that it imports. */
public final class Modules {
  public static final String TEST_PROP = Name.PROP.module();

  public static final String GENERATORS = "Control.Search.SearchTree.Generators";

  /** It runs what {@link #TEST_PROP} only declares, so the two are one here. */
  static final String EASY_CHECK = "Test.EasyCheck";

  private static final List<String> LIBRARIES =
      List.of(
          Name.PRELUDE,
          TEST_PROP,
          Name.VALUES.module(),
          "Control.Applicative",
          "Control.Monad",
          "Control.Search.SearchTree",
          GENERATORS,
          "Data.Char",
          "Data.Either",
          "Data.Function",
          "Data.Functor.Compose",
          "Data.Functor.Const",
          "Data.Functor.Identity",
          "Data.List",
          "Data.Maybe",
          "Data.Monoid",
          "Data.Nat",
          "Debug.Trace",
          "Numeric",
          "Text.Show");
  private static final Set<String> LIBRARY_PATHS =
      Set.copyOf(Lists.map(LIBRARIES, library -> "<" + library + ">"));
  private static final Map<String, String> OLD_NAMES =
      Map.of(
          "Char",
          "Data.Char",
          "List",
          "Data.List",
          "Maybe",
          "Data.Maybe",
          "Nat",
          "Data.Nat",
          "SetFunctions",
          Name.VALUES.module(),
          "Control.SetFunctions",
          Name.VALUES.module());

  /** Later stages know what these built-in modules define, so the user's own get other names. */
  private static final Set<String> KNOWN_BY_NAME =
      Set.of(Name.NAT.module(), Name.FIX.module(), Name.VALUES.module());

  private static final Set<String> LIBRARY_ROOTS =
      Set.of("Control", "Curry", "Data", "Debug", "System", "Test", "Text");

  private final SourceFile main;
  private final ModulePath path;
  private final Set<String> failed = new HashSet<>();
  private final Map<TypeClass, List<ClassInstance>> instances = new HashMap<>();

  /** By their text, since a faulty type is read at each of its uses. */
  private final Map<String, Diagnostic> problems = new LinkedHashMap<>();

  private final Map<String, CurryModule> loaded = new LinkedHashMap<>();
  private final Set<String> loading = new LinkedHashSet<>();
  private final Map<Name, TypeSymbol> types = new HashMap<>();
  private final Unifier unifier;
  final IdentityHashMap<ValueSymbol, CurryFixity> fixities = new IdentityHashMap<>();
  final List<JointConstraint> jointConstraints = new ArrayList<>();
  final List<Diagnostic> warnings = new ArrayList<>();

  public Modules(SourceFile main, ModulePath path, Omissions omissions) {
    this.main = main;
    this.path = path;
    unifier = new Unifier(omissions, this::instancesOf);
    TypeSymbol list = structural(Name.LIST, 1);
    list.addConstructor(Name.LIST, List.of(), List.of());
    list.addConstructor(Name.CONS, List.of(list.parameters().get(0), list.generic()), List.of());
    types.put(TypeSymbol.ARROW.name(), TypeSymbol.ARROW);
  }

  /** Checks the main module, and adds the properties that its contracts give. */
  public CurryModule loadMain() {
    library(Name.PRELUDE);
    library(TEST_PROP);
    String stem = String.valueOf(Path.of(main.path()).getFileName());
    String name = stem.contains(".") ? stem.substring(0, stem.lastIndexOf('.')) : stem;
    CurryModule module = check(main, name);
    new TypeInference(unifier, this).block(Contracts.propertiesOf(module), module.scope);
    return module;
  }

  /** The errors of the main module, and warnings. An error in an import is a warning. */
  public List<Diagnostic> diagnostics() {
    return Lists.joined(List.copyOf(problems.values()), warnings);
  }

  void report(Diagnostic problem) {
    if (isBuiltIn(problem.span())) {
      throw new DiagnosticException(problem);
    }
    problems.putIfAbsent(
        problem.toString(),
        problem.span().source().path().equals(main.path())
            ? problem
            : Diagnostic.warning(
                problem.kind(),
                problem.span(),
                problem.message(),
                "The properties that need this are unsupported."));
  }

  boolean hasFailed(String module) {
    return failed.contains(module);
  }

  /** The written instances of all modules that have been loaded. */
  public List<ClassInstance> instancesOf(TypeClass typeClass) {
    return instances.getOrDefault(typeClass, List.of());
  }

  /**
   * The type that an instance of a class with several parameters leaves for the variable, if any.
   */
  public @Nullable Type determine(Shape.Unknown variable, Map<Shape.Unknown, Type> known) {
    for (JointConstraint constraint : jointConstraints) {
      Type type = constraint.determine(variable, known, instancesOf(constraint.typeClass()));
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  void add(TypeClass typeClass, ClassInstance instance) {
    instances.computeIfAbsent(typeClass, unused -> new ArrayList<>()).add(instance);
  }

  public CurryFixity fixityOf(ValueSymbol symbol) {
    return fixities.getOrDefault(symbol, CurryFixity.DEFAULT);
  }

  private CurryModule check(SourceFile source, String expectedName) {
    ParsedModule parsed = CurryModuleParser.parse(source, expectedName);
    loading.add(expectedName);
    Preprocessors.warning(source).ifPresent(warnings::add);
    boolean isNamesake = KNOWN_BY_NAME.contains(parsed.name()) && !isBuiltIn(source.whole());
    CurryModule module = new CurryModule(parsed.name() + (isNamesake ? "'" : ""), parsed, this);
    parsed.imports().forEach(imported -> module.bringIn(imported, find(imported)));
    loading.remove(expectedName);
    if (loaded.putIfAbsent(parsed.name(), module) != null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          source.span(0, 0),
          "the module name " + parsed.name() + " is taken by another module");
    }
    loaded.put(module.name(), module);
    List<CurryDeclaration> declarations = TypeDeclarations.declare(parsed.declarations(), module);
    module.declaredTypes().forEach(type -> types.put(type.name(), type));
    InstanceDeclarations written = new InstanceDeclarations(module, this, unifier);
    written.declareHeads(declarations);
    TypeInference inference = new TypeInference(unifier, this);
    inference.block(declarations, module.scope);
    written.checkMethods(inference);
    CopiedWildcards.refuse(module.functions);
    module.export();
    return module;
  }

  /** Null for a module that is not built in or cannot be read, whose names fit any use. */
  private @Nullable CurryModule find(Import imported) {
    try {
      return hasFailed(imported.module()) ? null : read(imported);
    } catch (DiagnosticException problem) {
      failed.add(imported.module());
      report(problem.diagnostic());
      return null;
    }
  }

  private @Nullable CurryModule read(Import imported) {
    String name = imported.module();
    if (loading.contains(name)) {
      String cycle = "the imports form a cycle: " + String.join(", ", loading) + ", " + name;
      problems.put(cycle, Diagnostic.error(ErrorKind.SCOPE, imported.span(), cycle));
      return null;
    }
    if (loaded.containsKey(name)) {
      return loaded.get(name);
    }
    String library = name.equals(EASY_CHECK) ? TEST_PROP : OLD_NAMES.getOrDefault(name, name);
    // No source of the set functions says what they mean: it calls the Curry system.
    Path file =
        name.equals(Name.VALUES.module()) ? null : path.find(name, LIBRARIES.contains(library));
    if (file != null) {
      return local(file, imported);
    }
    if (LIBRARIES.contains(library)) {
      if (OLD_NAMES.containsKey(name)) {
        warnings.add(
            Diagnostic.warning(
                ErrorKind.SCOPE,
                imported.span(),
                "the module " + name + " is called " + library + " since Curry 3"));
      }
      return library(library);
    } else if (LIBRARY_ROOTS.contains(name.split("\\.", 2)[0])) {
      return null;
    }
    throw new DiagnosticException(
        ErrorKind.SCOPE, imported.span(), "cannot find the module " + name, path.advice(name));
  }

  private CurryModule local(Path file, Import imported) {
    try {
      SourceFile source = SourceDecoder.decode(file.toString(), Files.readAllBytes(file));
      CurryModule module = check(source, imported.module());
      if (!module.declaredName().equals(imported.module())) {
        throw new DiagnosticException(
            ErrorKind.SCOPE,
            imported.span(),
            file + " declares the module " + module.declaredName());
      }
      return module;
    } catch (IOException problem) {
      throw new DiagnosticException(ErrorKind.SCOPE, imported.span(), "cannot read " + file);
    }
  }

  /** A module by its name: one that is loaded, or else a built-in one. */
  public CurryModule library(String name) {
    CurryModule module = loaded.get(name);
    return module != null ? module : check(librarySource(name), name);
  }

  private static SourceFile librarySource(String name) {
    String resource = name + ".curry";
    try (InputStream stream = Modules.class.getResourceAsStream("/ndprove/curry/" + resource)) {
      byte[] bytes = requireNonNull(stream, resource).readAllBytes();
      return new SourceFile("<" + name + ">", new String(bytes, StandardCharsets.UTF_8));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** Whether the place is in a built-in module. */
  public static boolean isBuiltIn(Span span) {
    return span.equals(Span.NOWHERE) || LIBRARY_PATHS.contains(span.source().path());
  }

  /** Says which built-in module has a name that is not in scope, if one has. */
  String importHint(String name) {
    for (String library : LIBRARIES) {
      CurryModule module =
          loading.isEmpty() && path.find(library, true) == null
              ? library(library)
              : loaded.get(library);
      if (module != null
          && !Extras.isExtra(library, name)
          && (module.offers(name) || module.types.exported.containsKey(name))) {
        return "; import it from " + library;
      }
    }
    return "";
  }

  ValueSymbol libraryValue(String module, String name) {
    if (name.equals(Name.CONS.text())) {
      return type(Name.LIST).constructors().get(1);
    } else if (name.equals(Name.LIST.text()) || name.startsWith("(")) {
      return type(Name.prelude(name)).constructors().get(0);
    }
    return requireNonNull(library(module).values.own.get(name), name);
  }

  public TypeSymbol type(Name name) {
    if (!name.instance().isEmpty()) {
      return type(name.generic());
    } else if (name.module().isEmpty()) {
      TypeSymbol unfit = new TypeSymbol(name, 0, Span.NOWHERE);
      unfit.unsupported =
          new Unsupported("a type constructor with the wrong number of arguments", Span.NOWHERE);
      return unfit;
    } else if (name.isTuple() && !types.containsKey(name)) {
      int length = name.text().length();
      TypeSymbol tuple = structural(name, length == 2 ? 0 : length - 1);
      tuple.derived.addAll(List.of(TypeClass.BOUNDED, TypeClass.SHOW, TypeClass.READ));
      if (length == 2) {
        tuple.derived.add(TypeClass.ENUM);
      }
      tuple.addConstructor(name, List.copyOf(tuple.parameters()), List.of());
    }
    return requireNonNull(types.get(name), name::toString);
  }

  private TypeSymbol structural(Name name, int arity) {
    TypeSymbol symbol = new TypeSymbol(name, arity, Span.NOWHERE);
    symbol.derived.addAll(List.of(TypeClass.EQ, TypeClass.ORD));
    types.put(name, symbol);
    return symbol;
  }
}
