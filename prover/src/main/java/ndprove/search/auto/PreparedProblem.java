package ndprove.search.auto;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.core.Origin;
import ndprove.elab.print.Naming;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Constant;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Signature;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.write.Auxiliaries;
import ndprove.search.auto.write.Vocabulary;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** A problem in the prover's own terms: its theory, its statement and the names around it. */
final class PreparedProblem {
  private final Problem problem;
  private final ContextNaming naming;
  private final Signature signature;
  private final @Nullable Origin owner;
  private final Map<Local, String> fixed = new LinkedHashMap<>();
  private final List<@Nullable String> arguments = new ArrayList<>();
  private final List<Constant> visible = new ArrayList<>();
  private final ImportableNames importable;
  private final Auxiliaries auxiliaries;
  private final Form statement;
  private final Theory theory;

  PreparedProblem(Problem problem, long steps, Auxiliaries auxiliaries) {
    Local.startSearch();
    this.auxiliaries = auxiliaries;
    Context context = problem.context();
    this.problem = problem;
    this.naming = new ContextNaming(context);
    List<Entry> owners = context.scope().lookup(problem.owner());
    this.owner = owners.isEmpty() ? null : Origin.of(owners.get(0).constant());
    this.signature = new Signature(this::canMention, this::suppliedTo, new Budget(steps));
    int parameters = 0;
    for (String name : context.scope().names()) {
      for (Entry entry : context.scope().lookup(name)) {
        if (entry.kind() == Entry.Kind.VARIABLE) {
          continue;
        }
        visible.add(entry.constant());
        if (!isInsideOwner(entry.constant()) || name.equals(problem.owner())) {
          parameters = Math.max(parameters, context.argumentsOf(entry.section()).length);
        }
      }
    }
    this.importable = new ImportableNames(problem.importer(), visible, problem.topLevel().module());
    List<Variable> variables = context.variables();
    int count = Math.min(parameters, variables.size());
    variables
        .subList(0, count)
        .forEach(each -> fixed.put(signature.local(each), naming.nameOf(each)));
    this.statement = quantify(count);
    this.theory = Theory.of(signature, findEquality(), List.copyOf(fixed.keySet()));
    Set<Symbol> involved = theory.calls().involvedIn(statement);
    involved.forEach(symbol -> theory.normaliser().keepFolded(symbol, theory.calls()));
  }

  Theory theory() {
    return theory;
  }

  /** The goal, quantified over the variables that are not a module's parameters. */
  Form statement() {
    return statement;
  }

  /** The names of those variables; null for one that has none. */
  List<@Nullable String> arguments() {
    return arguments;
  }

  List<Constant> visible() {
    return visible;
  }

  List<Symbol> visibleSymbols() {
    return visible.stream().map(signature::symbol).toList();
  }

  Vocabulary newVocabulary() {
    Scope scope = problem.context().scope();
    Predicate<String> isTaken =
        name -> !scope.lookup(name).isEmpty() || !scope.operatorsWith(name).isEmpty();
    return new Vocabulary(naming, importable, auxiliaries, isTaken, problem.isReserved(), fixed);
  }

  /** The parameters of the modules around the goal, with their names. */
  Map<Local, String> fixed() {
    return fixed;
  }

  ImportableNames importable() {
    return importable;
  }

  /** All variables of the context, with their names. */
  Map<Local, String> variables() {
    Map<Local, String> names = new LinkedHashMap<>();
    problem
        .context()
        .variables()
        .forEach(each -> names.put(signature.local(each), naming.nameOf(each)));
    return names;
  }

  private int suppliedTo(Constant constant) {
    Naming.Spelling auxiliary = auxiliaries.spellingOf(constant);
    return (auxiliary == null ? Vocabulary.spellingOf(constant, naming) : auxiliary).dropped();
  }

  private boolean canMention(Constant constant) {
    if (auxiliaries.spellingOf(constant) != null) {
      return true;
    }
    return !isInsideOwner(constant)
        && (naming.isAnonymous(constant)
            || naming.canName(constant)
            || importable.exportOf(constant) != null);
  }

  // Lemmas stand before the definition, where its local functions are out of sight.
  private boolean isInsideOwner(Constant constant) {
    Span place = Origin.of(constant).span();
    return owner != null
        && !owner.span().equals(Span.NOWHERE)
        && place.source().equals(owner.span().source())
        && place.start() >= owner.span().start();
  }

  private Form quantify(int from) {
    Context context = problem.context();
    Form type = signature.readType(problem.goal());
    for (int at = context.size() - 1; at >= from; at--) {
      Variable variable = context.variables().get(at);
      Local local = signature.local(variable);
      String name = naming.nameOf(variable);
      boolean isNamed = context.local(name) != null;
      if (problem.isWhole() || isNamed || type.contains(local.form())) {
        Visibility own = context.binders().get(at).visibility();
        type =
            Binders.forAll(
                local,
                problem.isWhole() || own == Visibility.INSTANCE
                    ? own
                    : Visibility.of(!isNamed || local.isTypeOrLevel()),
                type);
        arguments.add(0, isNamed ? name : null);
      }
    }
    return type;
  }

  // The equality that the statement uses, or else one that is in scope.
  private @Nullable Symbol findEquality() {
    Set<Symbol> candidates = Forms.symbols(statement);
    visible.forEach(constant -> candidates.add(signature.symbol(constant)));
    return candidates.stream()
        .filter(
            each ->
                Logic.isEquality(each) && each.isNamed() && each.constructors().get(0).isNamed())
        .findFirst()
        .orElse(null);
  }
}
