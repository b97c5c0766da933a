package ndprove.search.auto.conjecture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Normaliser;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.search.auto.testing.TermBank;

/** The functions and constructors that a statement involves, at the types at which it uses them. */
public final class Operations {

  /** The operations that guessed terms are built from, and the types whose constructors count. */
  private static final int MOST_OPERATIONS = 16;

  /** Ends the walk through the call graph, which polymorphic recursion would make endless. */
  private static final int MOST_FUNCTIONS = 64;

  private final Theory theory;
  private final boolean entersOpaque;
  private final Set<Form> heads = new HashSet<>();
  private final Set<Form> types = new HashSet<>();
  private final List<TermBank.Operation> found = new ArrayList<>();

  private Operations(Theory theory, boolean entersOpaque) {
    this.entersOpaque = entersOpaque;
    this.theory = theory;
  }

  public static List<TermBank.Operation> in(Theory theory, List<Form> propositions) {
    return all(theory, propositions, false).limit(MOST_OPERATIONS).toList();
  }

  /** With those that the functions on opaque types are defined by. */
  public static List<TermBank.Operation> beneath(Theory theory, List<Form> propositions) {
    return all(theory, propositions, true).toList();
  }

  /** Those that neither take nor give a function or a value of the type that wraps results. */
  public static List<TermBank.Operation> onData(
      Theory theory, List<Form> propositions, Form wrapper) {
    return all(theory, propositions, false)
        .filter(
            each ->
                Forms.plus(each.operands(), each.result()).stream()
                    .noneMatch(part -> part.head() == wrapper.head() || part.isFunctionType()))
        .limit(MOST_OPERATIONS)
        .toList();
  }

  private static Stream<TermBank.Operation> all(
      Theory theory, List<Form> propositions, boolean entersOpaque) {
    Operations operations = new Operations(theory, entersOpaque);
    propositions.forEach(operations::collect);
    return operations.found.stream();
  }

  private void collect(Form form) {
    if (form.head() instanceof Symbol symbol && symbol.isFunction()) {
      int fixed = 0;
      while (fixed < form.count() && !form.isReplaceable(fixed)) {
        fixed++;
      }
      Form head = form.prefix(fixed);
      // A value among the fixed arguments would give a new operation at each recursive call.
      boolean isNew =
          head.isClosed() && head.size() == 1 && heads.size() < MOST_FUNCTIONS && heads.add(head);
      if (isNew) {
        add(head, symbol);
      }
    }
    form.arguments().forEach(this::collect);
  }

  private void add(Form head, Symbol symbol) {
    Form type = theory.typeOf(head);
    if (type == null) {
      return;
    }
    Telescope operands = theory.telescope(type);
    List<Form> operandTypes = Local.types(operands.variables());
    boolean isSimple =
        Collections.disjoint(Forms.locals(operands.result()), operands.variables())
            && operandTypes.stream().noneMatch(theory.logic()::isProposition);
    if (!entersOpaque && isOpaque(symbol, head.count(), operandTypes)) {
      return;
    }
    if (isSimple
        && symbol.isNamed()
        && (symbol.isConstructor()
            || theory.calls().isRecursive(symbol)
            || theory.normaliser().isFolded(head))) {
      found.add(TermBank.Operation.of(head, operands));
      Forms.plus(operandTypes, operands.result()).forEach(this::addConstructors);
    }
    if (symbol.isFunction()) {
      addCalled(head.apply(Local.forms(operands.variables())));
    }
  }

  // Unfolds the call in each of its cases, which shows at what types it calls other functions.
  private void addCalled(Form call) {
    Normaliser.Progress progress = theory.normaliser().run(call);
    Local waitedFor = progress.obstacle() == null ? null : progress.obstacle().local();
    if (progress.result() != null) {
      collect(progress.result());
    } else if (waitedFor != null) {
      for (Symbol constructor : Logic.constructorsOf(waitedFor.type())) {
        Telescope fields = theory.fields(constructor, waitedFor.type());
        addCalled(Forms.substitute(call, waitedFor, fields.construct(constructor)));
      }
    }
  }

  // What looks into an opaque value is the business of the rule for its type.
  private boolean isOpaque(Symbol symbol, int fixed, List<Form> operands) {
    for (int at = 0; symbol.isFunction() && at < operands.size(); at++) {
      if (theory.logic().isOpaque(operands.get(at))
          && theory.calls().inspects(symbol, fixed + at)) {
        return true;
      }
    }
    return false;
  }

  private void addConstructors(Form type) {
    if (theory.logic().isOpaque(type)) {
      for (Form builder : types.add(type) ? theory.logic().buildersOf(type) : List.<Form>of()) {
        found.add(
            TermBank.Operation.of(
                builder, theory.telescope(Objects.requireNonNull(theory.typeOf(builder)))));
        builder.arguments().stream()
            .map(theory::typeOf)
            .filter(Objects::nonNull)
            .forEach(this::addConstructors);
      }
    } else if (Logic.isPlainData(type) && types.size() < MOST_OPERATIONS && types.add(type)) {
      for (Symbol constructor : ((Symbol) type.head()).constructors()) {
        add(Form.of(constructor, type.arguments()), constructor);
      }
    }
  }
}
