package ndprove.syntax.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;

/** The names that declarations define, read off their text. */
public final class DeclaredNames {
  private DeclaredNames() {}

  /** Those that are in scope afterwards, constructors included. */
  public static List<String> outermost(List<Declaration> declarations) {
    Set<String> names = new LinkedHashSet<>();
    for (Declaration declaration : declarations) {
      addOwn(declaration, true, names);
      names.addAll(outermost(blockOf(declaration)));
    }
    names.remove("_");
    return List.copyOf(names);
  }

  /** Those of inner modules, records and {@code where} blocks, apart from constructors. */
  public static Set<String> nested(List<Declaration> declarations) {
    Set<String> names = new LinkedHashSet<>();
    for (Declaration declaration : declarations) {
      names.addAll(nested(blockOf(declaration)));
      addAll(insideOf(declaration), names);
    }
    return names;
  }

  private static void addAll(List<Declaration> declarations, Set<String> names) {
    for (Declaration declaration : declarations) {
      addOwn(declaration, false, names);
      addAll(blockOf(declaration), names);
      addAll(insideOf(declaration), names);
    }
  }

  /** The fixity and syntax declarations that hold for a list of declarations. */
  public static List<Declaration> notations(List<Declaration> declarations) {
    List<Declaration> found = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Infix || declaration instanceof Declaration.Syntax) {
        found.add(declaration);
      }
      found.addAll(notations(blockOf(declaration)));
    }
    return found;
  }

  /** What the {@code BUILTIN} pragmas among the declarations bind, such as {@code NATURAL}. */
  public static Set<String> builtins(List<Declaration> declarations) {
    Set<String> kinds = new LinkedHashSet<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Builtin pragma) {
        kinds.add(pragma.kind());
      }
      kinds.addAll(builtins(blockOf(declaration)));
      kinds.addAll(builtins(insideOf(declaration)));
    }
    return kinds;
  }

  /**
   * The contents of a block such as {@code mutual} or {@code private}, which has no scope of its
   * own.
   */
  public static List<Declaration> blockOf(Declaration declaration) {
    if (declaration instanceof Declaration.Mutual mutual) {
      return mutual.declarations();
    }
    return declaration instanceof Declaration.Modified modified
        ? modified.declarations()
        : List.of();
  }

  /** The declarations directly inside a block, a module, a record or a clause. */
  public static List<Declaration> childrenOf(Declaration declaration) {
    List<Declaration> block = blockOf(declaration);
    return block.isEmpty() ? insideOf(declaration) : block;
  }

  private static List<Declaration> insideOf(Declaration declaration) {
    if (declaration instanceof Declaration.ModuleDefinition module) {
      return module.declarations();
    }
    if (declaration instanceof Declaration.Clause clause && clause.where() != null) {
      return clause.where().declarations();
    }
    return declaration instanceof Declaration.RecordType type && type.body() != null
        ? type.body().declarations()
        : List.of();
  }

  private static void addOwn(Declaration declaration, boolean constructors, Set<String> names) {
    if (declaration instanceof Declaration.Signature signature) {
      names.add(signature.name().text());
    } else if (declaration instanceof Declaration.Postulate postulate) {
      names.add(postulate.name().text());
    } else if (declaration instanceof Declaration.Generalisable variable) {
      names.add(variable.name().text());
    } else if (declaration instanceof Declaration.Primitive primitive) {
      names.add(primitive.name().text());
    } else if (declaration instanceof Declaration.Synonym synonym) {
      names.add(synonym.name().text());
    } else if (declaration instanceof Declaration.Field field) {
      names.add(field.name().text());
    } else if (declaration instanceof Declaration.Clause clause) {
      if (clause.left() instanceof Expression.Name name) {
        names.add(name.text());
      }
    } else if (declaration instanceof Declaration.Data data) {
      names.add(data.name().text());
      if (constructors && data.constructors() != null) {
        data.constructors().forEach(constructor -> names.add(constructor.name().text()));
      }
    } else if (declaration instanceof Declaration.RecordType type) {
      names.add(type.name().text());
      if (constructors && type.body() != null && type.body().constructor() != null) {
        names.add(type.body().constructor().text());
      }
    }
  }
}
