package ndprove.curry.parse;

import java.util.ArrayList;
import java.util.List;
import ndprove.curry.core.Name;
import ndprove.curry.parse.CurryToken.Kind;
import ndprove.curry.tree.CurryDeclaration;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.Import;
import ndprove.curry.tree.ParsedModule;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;

/** Parses a module: its header, its imports and its declarations. */
public final class CurryModuleParser {
  private final Cursor cursor;
  private final List<Import> imports = new ArrayList<>();
  private final CurryDeclarationParser declarations;
  private boolean pastImports;

  private CurryModuleParser(List<CurryToken> tokens) {
    this.cursor = new Cursor(tokens);
    this.declarations = new CurryDeclarationParser(cursor);
  }

  /** A module without a header is called {@code defaultName}. */
  public static ParsedModule parse(SourceFile source, String defaultName) {
    return new CurryModuleParser(CurryLexer.tokens(source)).module(source, defaultName);
  }

  /** The number of dots in the name that the module's header gives. */
  public static int depthOfHeader(SourceFile source) {
    Cursor cursor = new Cursor(CurryLexer.tokens(source));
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
    List<CurryDeclaration> all = cursor.block(this::topLevel);
    if (cursor.ahead(0).kind() != Kind.END) {
      throw cursor.stray();
    }
    if (!name.equals(Name.PRELUDE)
        && imports.stream().noneMatch(other -> other.module().equals(Name.PRELUDE))) {
      imports.add(
          new Import(Name.PRELUDE, Name.PRELUDE, false, true, List.of(), source.span(0, 0)));
    }
    return new ParsedModule(name, source, exports, imports, all);
  }

  private CurryDeclaration topLevel() {
    if (!cursor.at("import")) {
      pastImports = true;
      return cursor.recovering(declarations::topLevel, Salvage::of);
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
    imports.add(
        new Import(
            module, alias, qualified, hiding, cursor.accept("(") ? items() : List.of(), span));
    return new CurryDeclaration.Ignored();
  }

  private String moduleName() {
    return cursor.expect(Kind.CONSTRUCTOR, "a module name").span().text();
  }

  private List<Import.Item> items() {
    List<Import.Item> items = new ArrayList<>();
    while (!cursor.accept(")")) {
      boolean isModule = cursor.accept("module");
      CurryTerm.Identifier name = declarations.name();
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
}
