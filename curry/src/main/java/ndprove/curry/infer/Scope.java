package ndprove.curry.infer;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import ndprove.curry.parse.InfixGrouping;
import ndprove.curry.parse.Term;
import ndprove.curry.parse.Term.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import org.jspecify.annotations.Nullable;

/** The local names at some place in a module. */
final class Scope {
  final CurryModule module;
  final Map<String, Symbol> names = new LinkedHashMap<>();

  /** The names of the enclosing functions, each followed by a dot. */
  final String path;

  private final @Nullable Scope parent;
  private final Set<Symbol> mentions;

  Scope(CurryModule module) {
    this(module, null, "", new HashSet<>());
  }

  private Scope(CurryModule module, @Nullable Scope parent, String path, Set<Symbol> mentions) {
    this.module = module;
    this.parent = parent;
    this.path = path;
    this.mentions = mentions;
  }

  Scope inner() {
    return inner(path, new HashSet<>());
  }

  /** A scope that notes in {@code outerUses} which local names from outside it are used. */
  Scope inner(String innerPath, Set<Symbol> outerUses) {
    return new Scope(module, this, innerPath, outerUses);
  }

  boolean isTopLevel() {
    return parent == null;
  }

  /** Null for a name that may come from a library that is not built in. */
  @Nullable Symbol find(Identifier name) {
    Symbol local = name.qualifier().isEmpty() ? findLocal(name.text()) : null;
    return local != null ? local : module.findValue(name);
  }

  /** The term, with its outermost operators grouped by the fixities of what they name here. */
  Term grouped(Term term) {
    return term instanceof Term.Infix row
        ? InfixGrouping.group(row, operator -> module.fixityOf(operator, find(operator)))
        : term;
  }

  private @Nullable Symbol findLocal(String name) {
    if (parent == null) {
      return null;
    }
    Symbol symbol = names.get(name);
    if (symbol == null) {
      symbol = parent.findLocal(name);
      if (symbol != null) {
        mentions.add(symbol);
      }
    }
    return symbol;
  }

  void define(Identifier name, Symbol symbol) {
    if (names.putIfAbsent(name.text(), symbol) != null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE,
          name.span(),
          "`" + name + "` is already defined",
          "the rules of one function must stand together");
    }
  }
}
