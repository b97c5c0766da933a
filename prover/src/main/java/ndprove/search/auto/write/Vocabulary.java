package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.token.Words;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** The names that are in scope where a proof is written, and those that the proof adds. */
public final class Vocabulary {
  private final ContextNaming naming;
  private final Predicate<String> isTaken;
  private final Predicate<String> isReserved;
  private final Map<Local, String> fixed;
  private final Map<Symbol, String> added = new HashMap<>();

  /**
   * @param isReserved names that a variable may have, but a lemma may not
   * @param fixed the variables that every lemma can see
   */
  public Vocabulary(
      ContextNaming naming,
      Predicate<String> isTaken,
      Predicate<String> isReserved,
      Map<Local, String> fixed) {
    this.naming = naming;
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
    return spellingOf(constant, naming);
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
    return Words.isName(name) && !isTaken.test(name) && !added.containsValue(name);
  }

  /** Gives a lemma exactly this name. */
  void call(Symbol lemma, String name) {
    added.put(lemma, name);
  }

  /** Gives a lemma this name, with a number if it is taken or {@code isNumbered}. */
  void invent(Symbol lemma, String wish, boolean isNumbered) {
    String stem =
        wish.replace('_', '-').replace('.', '-').replaceAll("-{2,}", "-").replaceAll("^-", "");
    Predicate<String> fits =
        name -> isFree(name) && !isReserved.test(name) && !fixed.containsValue(name);
    call(lemma, !isNumbered && fits.test(stem) ? stem : SourcePrinter.numbered(stem, fits));
  }
}
