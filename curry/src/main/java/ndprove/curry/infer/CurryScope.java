package ndprove.curry.infer;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import ndprove.curry.parse.InfixGrouping;
import ndprove.curry.tree.CurryTerm;
import ndprove.curry.tree.CurryTerm.Identifier;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import org.jspecify.annotations.Nullable;

/** The local names at some place in a module. */
final class CurryScope {
  final CurryModule module;
  final Map<String, ValueSymbol> names = new LinkedHashMap<>();

  /** The names of the enclosing functions, each followed by a dot. */
  final String path;

  private final @Nullable CurryScope parent;
  private final Set<ValueSymbol> mentions;

  CurryScope(CurryModule module) {
    this(module, null, "", new HashSet<>());
  }

  private CurryScope(
      CurryModule module, @Nullable CurryScope parent, String path, Set<ValueSymbol> mentions) {
    this.module = module;
    this.parent = parent;
    this.path = path;
    this.mentions = mentions;
  }

  CurryScope inner() {
    return inner(path, new HashSet<>());
  }

  /** A scope that notes in {@code outerUses} which local names from outside it are used. */
  CurryScope inner(String innerPath, Set<ValueSymbol> outerUses) {
    return new CurryScope(module, this, innerPath, outerUses);
  }

  boolean isTopLevel() {
    return parent == null;
  }

  /** Null for a name that may come from a library that is not built in. */
  @Nullable ValueSymbol find(Identifier name) {
    ValueSymbol local = name.qualifier().isEmpty() ? findLocal(name.text()) : null;
    return local != null ? local : module.findValue(name);
  }

  /**
   * Whether the name is a constructor, or is spelled like one and has no definition that we read.
   */
  boolean mayBeConstructor(Identifier name) {
    return module.isConstructor(name) || (name.isCapitalised() && module.isUnread(name));
  }

  /** The term, with its outermost operators grouped by the fixities of what they name here. */
  CurryTerm grouped(CurryTerm term) {
    return term instanceof CurryTerm.Infix row
        ? InfixGrouping.group(row, operator -> module.fixityOf(operator, find(operator)))
        : term;
  }

  private @Nullable ValueSymbol findLocal(String name) {
    if (parent == null) {
      return null;
    }
    ValueSymbol symbol = names.get(name);
    if (symbol == null) {
      symbol = parent.findLocal(name);
      if (symbol != null) {
        mentions.add(symbol);
      }
    }
    return symbol;
  }

  void define(Identifier name, ValueSymbol symbol) {
    if (names.putIfAbsent(name.text(), symbol) != null) {
      throw new DiagnosticException(
          ErrorKind.SCOPE, name.span(), "`" + name + "` is already defined");
    }
  }
}
