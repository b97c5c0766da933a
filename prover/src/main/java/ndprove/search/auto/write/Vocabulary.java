package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.core.Origin;
import ndprove.elab.core.RecordFields;
import ndprove.elab.print.Naming;
import ndprove.kernel.Constant;
import ndprove.kernel.Global;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Notation;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** The names that are in scope where a proof is written, and those that the proof adds. */
public final class Vocabulary {
  private final ContextNaming naming;
  private final ImportableNames importable;
  private final Auxiliaries auxiliaries;
  private final Set<Constant> auxiliariesUsed = new HashSet<>();
  private final Map<Symbol, Naming.Spelling> aliases = new HashMap<>();
  private final Predicate<String> isTaken;
  private final Predicate<String> isReserved;
  private final Map<Local, String> fixed;
  private final Map<Symbol, String> added = new HashMap<>();
  private final Map<String, Set<String>> opened = new TreeMap<>();

  /**
   * @param isReserved names that a variable may have, but a lemma may not
   * @param fixed the variables that every lemma can see
   */
  public Vocabulary(
      ContextNaming naming,
      ImportableNames importable,
      Auxiliaries auxiliaries,
      Predicate<String> isTaken,
      Predicate<String> isReserved,
      Map<Local, String> fixed) {
    this.naming = naming;
    this.importable = importable;
    this.auxiliaries = auxiliaries;
    this.isTaken = isTaken;
    this.isReserved = isReserved;
    this.fixed = fixed;
  }

  Map<Local, String> fixed() {
    return fixed;
  }

  Naming.Spelling spellingOf(Symbol symbol) {
    Constant constant = symbol.constant();
    if (constant == null) {
      return new Naming.Spelling(added.getOrDefault(symbol, symbol.name()), null, 0);
    }
    Naming.Spelling auxiliary =
        aliases.containsKey(symbol) ? aliases.get(symbol) : auxiliaries.spellingOf(constant);
    if (auxiliary != null) {
      auxiliariesUsed.add(constant);
      return auxiliary;
    }
    // An earlier proof's import has left the rest of its module in scope, but only qualified.
    ImportableNames.Export export = importable.exportOf(constant);
    if (export != null
        && naming.canName(constant)
        && (naming.isTaken(export.name())
            || isReserved.test(export.name())
            || !spellingOf(constant, naming).head().isQualified())) {
      export = null;
    }
    return export == null ? spellingOf(constant, naming) : imported(export);
  }

  // A name that means something else here, or will further down, stays qualified.
  private Naming.Spelling imported(ImportableNames.Export export) {
    String name = export.name();
    boolean isOthers =
        opened.entrySet().stream()
            .anyMatch(
                each -> !each.getKey().equals(export.module()) && each.getValue().contains(name));
    Set<String> names = opened.computeIfAbsent(export.module(), key -> new TreeSet<>());
    if (isOthers || naming.isTaken(name) || isReserved.test(name) || added.containsValue(name)) {
      return new Naming.Spelling(export.module() + "." + name, null, 0);
    }
    names.add(name);
    List<Notation> notations = export.entry().spelling().notationsOf(name);
    return new Naming.Spelling(name, notations.isEmpty() ? null : notations.get(0), 0);
  }

  /** The modules whose names have been spelled so far, although they are not in scope. */
  public List<String> importedModules() {
    return List.copyOf(opened.keySet());
  }

  List<Declaration> imports() {
    return opened.entrySet().stream()
        .map(each -> Trees.openImport(each.getKey(), List.copyOf(each.getValue())))
        .toList();
  }

  /** How a call of the constant is written, whatever its arguments. */
  public static Naming.Spelling spellingOf(Constant constant, ContextNaming naming) {
    // Only the number of arguments matters, and it must not be what limits the dropped ones.
    Value[] arguments = new Value[Origin.of(constant).contextSize()];
    Arrays.fill(arguments, Universes.ZERO);
    return naming.spellingOf(new Global(constant, arguments));
  }

  Naming.@Nullable Spelling spellingOf(Head.Field field) {
    return naming.spellingOfField(
        Objects.requireNonNull(field.constructor().constant()), field.index());
  }

  /** {@code record { … }} for a record without a constructor's name; null for anything else. */
  @Nullable Expression recordOf(Symbol constructor, IntFunction<Expression> argument) {
    Constant constant = constructor.constant();
    if (constant == null || !isRecordLiteral(constructor)) {
      return null;
    }
    List<Expression.Assignment> fields = new ArrayList<>();
    for (String field : RecordFields.fieldsOf(constant.asConstructor().type())) {
      fields.add(Trees.field(field, argument.apply(constructor.parameters() + fields.size())));
    }
    return Trees.record(fields);
  }

  boolean isRecordLiteral(Head head) {
    Constant constant = head instanceof Symbol symbol ? symbol.constant() : null;
    return constant != null && naming.isAnonymous(constant);
  }

  boolean canName(Constant constant) {
    return naming.canName(constant);
  }

  boolean hasNumerals(Symbol type) {
    return naming.hasNumerals(Objects.requireNonNull(type.constant()));
  }

  boolean isFree(String name) {
    return Words.isName(name)
        && !isTaken.test(name)
        && !added.containsValue(name)
        && !auxiliaries.hasName(name)
        && opened.values().stream().noneMatch(names -> names.contains(name));
  }

  /** Gives a lemma exactly this name. */
  void call(Symbol lemma, String name) {
    added.put(lemma, name);
  }

  /** Spells a function so while its alias is being defined. */
  void call(Symbol function, Naming.Spelling spelling) {
    aliases.put(function, spelling);
  }

  ImportableNames importable() {
    return importable;
  }

  Auxiliaries auxiliaries() {
    return auxiliaries;
  }

  /** The definitions of the auxiliary functions that have been spelled so far. */
  List<Declaration> auxiliaryDefinitions() {
    return auxiliaries.declarationsFor(auxiliariesUsed);
  }

  /** Gives a lemma this name, with a number if it is taken. */
  void invent(Symbol lemma, String wish) {
    call(lemma, freshName(wish));
  }

  String freshName(String wish) {
    return fits(plain(wish)) ? plain(wish) : numberedName(wish);
  }

  String numberedName(String wish) {
    return SourcePrinter.numbered(plain(wish), this::fits);
  }

  private static String plain(String wish) {
    return wish.replace('_', '-').replace('.', '-').replaceAll("-{2,}", "-").replaceAll("^-", "");
  }

  // A name of the prelude is left free, since this proof or a later one may import it.
  private boolean fits(String name) {
    return isFree(name)
        && !isReserved.test(name)
        && !fixed.containsValue(name)
        && importable.named(name).isEmpty();
  }
}
