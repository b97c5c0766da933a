package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ndprove.curry.core.Name;
import ndprove.curry.parse.Token.Kind;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** Parses a module: its header, its imports and, with their operators known, its declarations. */
public final class ModuleParser {
  /** Loads an imported module, and tells the fixities of the operators that the import brings. */
  public interface Importer {
    Map<String, Fixity> fixities(Import imported);
  }

  private final Cursor cursor;
  private final Importer importer;
  private final Map<String, Fixity> declared;
  private final Map<String, Fixity> fixities = new HashMap<>();
  private final List<Import> imports = new ArrayList<>();
  private final DeclarationParser declarations;
  private boolean pastImports;

  private ModuleParser(List<Token> tokens, Importer importer) {
    this.cursor = new Cursor(tokens);
    this.importer = importer;
    this.declared = declaredFixities(tokens);
    this.declarations = new DeclarationParser(cursor, fixities);
  }

  /** A module without a header is called {@code defaultName}. */
  public static ParsedModule parse(SourceFile source, String defaultName, Importer importer) {
    return new ModuleParser(Lexer.tokens(source), importer).module(source, defaultName);
  }

  /** The number of dots in the name that the module's header gives. */
  public static int depthOfHeader(SourceFile source) {
    Cursor cursor = new Cursor(Lexer.tokens(source));
    String name = cursor.accept("module") ? cursor.peek().span().text() : "";
    return name.length() - name.replace(".", "").length();
  }

  private ParsedModule module(SourceFile source, String defaultName) {
    String name = defaultName;
    List<Import.Item> exports = null;
    if (cursor.accept("module")) {
      name = moduleName();
      exports = cursor.accept("(") ? items() : null;
      cursor.expect("where");
    }
    boolean isPrelude = name.equals(Name.PRELUDE);
    List<Declaration> all = cursor.block(() -> topLevel(isPrelude, source));
    if (cursor.ahead(0).kind() != Kind.END) {
      Token stray = cursor.ahead(0);
      throw new DiagnosticException(
          ErrorKind.PARSE,
          stray.span(),
          "`" + stray.span().text() + "` cannot continue the declaration before it",
          "Check the brackets, and the indentation: the items of a block start in one column.");
    }
    endImports(isPrelude, source);
    return new ParsedModule(name, source, exports, imports, declared, all);
  }

  private Declaration topLevel(boolean isPrelude, SourceFile source) {
    if (!cursor.at("import")) {
      endImports(isPrelude, source);
      return declarations.topLevel();
    }
    if (pastImports) {
      throw new DiagnosticException(
          ErrorKind.PARSE, cursor.peek().span(), "imports must come before all declarations");
    }
    Span start = cursor.next().span();
    boolean qualified = cursor.accept("qualified");
    String module = moduleName();
    Span span = cursor.since(start);
    String alias = cursor.accept("as") ? moduleName() : module;
    boolean hiding = cursor.accept("hiding") || !cursor.at("(");
    add(
        new Import(
            module, alias, qualified, hiding, cursor.accept("(") ? items() : List.of(), span));
    return new Declaration.Ignored();
  }

  private void add(Import imported) {
    imports.add(imported);
    fixities.putAll(importer.fixities(imported));
  }

  private void endImports(boolean isPrelude, SourceFile source) {
    if (pastImports) {
      return;
    }
    pastImports = true;
    if (!isPrelude && imports.stream().noneMatch(other -> other.module().equals(Name.PRELUDE))) {
      add(new Import(Name.PRELUDE, Name.PRELUDE, false, true, List.of(), source.span(0, 0)));
    }
    fixities.putAll(declared);
  }

  private String moduleName() {
    return cursor.expect(Kind.CONSTRUCTOR, "a module name").span().text();
  }

  private List<Import.Item> items() {
    List<Import.Item> items = new ArrayList<>();
    while (!cursor.accept(")")) {
      boolean isModule = cursor.accept("module");
      Term.Identifier name = declarations.name();
      List<String> members =
          cursor.accept("(")
              ? cursor.listUntil(")", () -> cursor.accept("..") ? ".." : declarations.name().text())
              : List.of();
      items.add(new Import.Item(name, members, isModule));
      if (!cursor.at(")")) {
        cursor.expect(",");
      }
    }
    return items;
  }

  /** A fixity holds in the whole module, also above its declaration. */
  private static Map<String, Fixity> declaredFixities(List<Token> tokens) {
    Map<String, Fixity> fixities = new HashMap<>();
    Cursor cursor = new Cursor(tokens);
    while (cursor.ahead(0).kind() != Kind.END) {
      if (DeclarationParser.startsFixity(cursor.peek())) {
        fixities.putAll(DeclarationParser.fixity(cursor));
      } else {
        cursor.next();
      }
    }
    return fixities;
  }
}
