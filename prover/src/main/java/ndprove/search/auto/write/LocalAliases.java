package ndprove.search.auto.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ndprove.elab.core.Origin;
import ndprove.elab.print.Naming;
import ndprove.kernel.Visibility;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.CallGraph;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Normaliser;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.ClauseStep;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Names the function of a {@code where} or a pattern λ from outside, so that lemmas can speak of
 * it. The alias is left to inference, in a mutual block with a lemma whose goal shows a call of the
 * function; {@code with} turns the arguments of that call into variables.
 */
public final class LocalAliases {
  /** The calls of the outer function that are looked at, in search of distinct arguments. */
  private static final int MOST_CALLS = 40;

  /** The test of a {@code with}, and the pattern of one of its clauses. */
  private record Case(Form test, Form pattern) {}

  private record Branch(Form body, @Nullable Case within) {}

  private final Theory theory;
  private final Vocabulary vocabulary;
  private final Symbol outer;
  private final Symbol local;

  private LocalAliases(Theory theory, Vocabulary vocabulary, Symbol outer, Symbol local) {
    this.theory = theory;
    this.vocabulary = vocabulary;
    this.outer = outer;
    this.local = local;
  }

  /** Names one more of the functions that the statement involves, if it can. */
  public static boolean addOne(
      Theory theory, Supplier<Vocabulary> vocabulary, Form statement, List<Symbol> visible) {
    for (Symbol outer :
        theory.logic().equality() == null
            ? Set.<Symbol>of()
            : theory.calls().involvedIn(statement)) {
      if (!outer.isFunction()
          || !outer.isNamed()
          || theory.logic().isProposition(theory.normalise(outer.type()))) {
        continue;
      }
      for (Symbol local : calledBy(outer)) {
        if (isLocal(local)
            && new LocalAliases(theory, vocabulary.get(), outer, local).add(visible)) {
          return true;
        }
      }
    }
    return false;
  }

  // With what the functions of its with-clauses call.
  private static Set<Symbol> calledBy(Symbol outer) {
    Set<Symbol> called = Forms.symbols(CallGraph.bodies(outer));
    for (Symbol each : List.copyOf(called)) {
      if (each.isFunction() && !each.isNamed() && !isLocal(each)) {
        called.addAll(Forms.symbols(CallGraph.bodies(each)));
      }
    }
    return called;
  }

  private static boolean isLocal(Symbol function) {
    if (function.isNamed() || !function.isFunction() || CallGraph.bodies(function).isEmpty()) {
      return false;
    }
    Origin.Role role = Origin.of(function.declared()).role();
    return role == Origin.Role.FUNCTION || role == Origin.Role.PATTERN_LAMBDA;
  }

  private boolean add(List<Symbol> visible) {
    for (Symbol other : visible) {
      if (other.isNamed()
          && other.isFunction()
          && other.type().equals(local.type())
          && isAlias(other)) {
        vocabulary.auxiliaries().add(local.declared(), vocabulary.spellingOf(other), List.of());
        return true;
      }
    }
    List<Local> fixed = Forms.first(outer.supplied(), theory.lemmas().fixed());
    Form start = Form.of(outer, Local.forms(fixed));
    Form type = theory.typeOf(start);
    if (type == null || fixed.size() < outer.supplied()) {
      return false;
    }
    Deque<Form> calls =
        new ArrayDeque<>(List.of(start.apply(Local.forms(theory.telescope(type).variables()))));
    for (int count = 0; count < MOST_CALLS && !calls.isEmpty(); count++) {
      Form call = calls.removeFirst();
      Normaliser.Progress progress = theory.normaliser().run(call);
      Form obstacle = progress.obstacle();
      for (Branch branch :
          progress.result() == null
              ? List.<Branch>of()
              : branchesOf(theory.normalise(progress.result()))) {
        List<Form> uses = new ArrayList<>();
        addUses(branch.body(), uses);
        Form shown = uses.stream().filter(this::hasDistinctArguments).findFirst().orElse(null);
        if (shown != null) {
          return declare(call, branch.body(), shown, branch.within());
        }
        // The calls that the function makes of itself may have distinct arguments.
        for (Form part : Forms.parts(branch.body())) {
          if (obstacle == null && part.head() == local) {
            obstacle = theory.normaliser().run(part).obstacle();
          }
        }
      }
      Local variable = obstacle == null ? null : obstacle.local();
      if (variable != null) {
        for (Symbol constructor : Logic.constructorsOf(variable.type())) {
          calls.add(
              Forms.substitute(
                  call,
                  variable,
                  theory.fields(constructor, variable.type()).construct(constructor)));
        }
      }
    }
    return false;
  }

  // A body that waits in a with-function has one for each case of its test.
  private List<Branch> branchesOf(Form body) {
    boolean waits = body.isCall() && !((Symbol) body.head()).isNamed() && body.head() != local;
    Form test = waits ? theory.normaliser().run(body).obstacle() : null;
    Form type = test == null || test.isUnnamed() ? null : theory.typeOf(test);
    if (test == null || type == null) {
      return List.of(new Branch(body, null));
    }
    return Logic.constructorsOf(type).stream()
        .map(constructor -> theory.fields(constructor, type).construct(constructor))
        .map(
            pattern ->
                new Branch(
                    theory.normalise(replaceAll(body, test, pattern)), new Case(test, pattern)))
        .toList();
  }

  // An earlier proof has named the function already.
  private boolean isAlias(Symbol other) {
    List<Form> variables = Local.forms(theory.telescope(other.type()).variables());
    Form body = theory.normaliser().run(Form.of(other, variables)).result();
    return Form.of(local, variables).equals(body);
  }

  // Unification does not get past a function that is waiting for the unknown call itself.
  private void addUses(Form form, List<Form> uses) {
    if (form.head() == local) {
      uses.add(form);
    } else if (!form.isCall() || ((Symbol) form.head()).isNamed()) {
      for (int at = 0; at < form.count(); at++) {
        if (!isAwaited(form, at)) {
          addUses(form.argument(at), uses);
        }
      }
    }
  }

  private boolean isAwaited(Form call, int position) {
    Form argument = call.argument(position);
    return call.isCall()
        && theory.calls().inspects((Symbol) call.head(), position)
        && (argument.head() == local
            || IntStream.range(0, argument.count())
                .anyMatch(at -> argument.isCall() && isAwaited(argument, at)));
  }

  /** Those that the alias takes. */
  private List<Form> argumentsOf(Form use) {
    return IntStream.range(outer.supplied(), use.count())
        .filter(at -> !isSpecialised(use, at))
        .mapToObj(use::argument)
        .toList();
  }

  // Unification needs distinct variables, so a hidden type that is not one is fixed in the alias.
  private boolean isSpecialised(Form use, int position) {
    Telescope parameters = theory.telescope(local.type());
    Form argument = use.argument(position);
    return position < parameters.variables().size()
        && parameters.visibilities().get(position).isHidden()
        && parameters.variables().get(position).isTypeOrLevel()
        && (argument.local() == null || use.arguments().indexOf(argument) < position);
  }

  private @Nullable Form typeOfAlias(Form use) {
    Form rest =
        theory.normaliser().applied(local.type(), use.arguments().subList(0, outer.supplied()));
    return rest == null ? null : typeFrom(outer.supplied(), rest, use, new HashMap<>());
  }

  private Form typeFrom(int position, Form type, Form use, Map<Local, Form> types) {
    if (position >= use.count() || !type.isFunctionType()) {
      return type;
    }
    Form argument = use.argument(position);
    if (isSpecialised(use, position)) {
      return typeFrom(position + 1, type.open(Forms.substitute(argument, types)), use, types);
    }
    Head.Binding binding = (Head.Binding) type.head();
    Local parameter = new Local(binding.name(), type.argument(0));
    Optional.ofNullable(argument.local())
        .ifPresent(variable -> types.put(variable, parameter.form()));
    Form rest = typeFrom(position + 1, type.open(parameter.form()), use, types);
    return Binders.forAll(parameter, binding.visibility(), rest);
  }

  private boolean hasDistinctArguments(Form use) {
    List<Form> arguments = argumentsOf(use);
    return new HashSet<>(arguments).size() == arguments.size()
        && arguments.stream()
            .allMatch(each -> each.isClosed() ? !each.isUnnamed() : each.count() == 0);
  }

  private boolean declare(Form call, Form body, Form use, @Nullable Case within) {
    boolean isLambda = Origin.of(local.declared()).role() == Origin.Role.PATTERN_LAMBDA;
    String name = vocabulary.freshName(outer.name() + "-" + (isLambda ? "cases" : local.name()));
    Naming.Spelling spelling = new Naming.Spelling(name, null, outer.supplied());
    vocabulary.call(local, spelling);
    TermWriter terms = new TermWriter(theory, vocabulary, Map.of());
    Form type = typeOfAlias(use);
    Form equation = theory.logic().equation(call, call);
    if (type == null || type.isUnnamed() || equation == null) {
      return false;
    }
    List<Declaration> block = new ArrayList<>();
    block.add(Trees.signature(name, terms.write(type, true, terms.newNames())));
    block.add(Trees.clause(Trees.name(name), Trees.UNDERSCORE));
    block.addAll(
        revelation(vocabulary.freshName(name + "-shown"), equation, body, use, within, terms));
    List<Declaration> declarations =
        Forms.plus(vocabulary.imports(), new Declaration.Mutual(Span.NOWHERE, block));
    if (vocabulary.auxiliaries().declare(name, declarations) == null) {
      return false;
    }
    vocabulary.auxiliaries().add(local.declared(), spelling, declarations);
    return true;
  }

  /** The lemma that the call equals itself, whose proof says what it unfolds to. */
  private List<Declaration> revelation(
      String name, Form equation, Form body, Form use, @Nullable Case within, TermWriter terms) {
    List<Local> variables = new ArrayList<>(Forms.locals(equation));
    variables.removeAll(theory.lemmas().fixed());
    Form type =
        new Telescope(
                variables, Collections.nCopies(variables.size(), Visibility.EXPLICIT), equation)
            .close(equation);
    List<Declaration> lines = new ArrayList<>();
    lines.add(Trees.signature(name, terms.write(type, true, terms.newNames())));
    Local unknown = new Local("_", Form.SET);
    Map<Local, String> known = new HashMap<>(vocabulary.fixed());
    known.put(unknown, "_");
    VariableNames names = new VariableNames(vocabulary, theory.logic(), known);
    Expression left =
        Trees.call(
            Trees.name(name), variables.stream().map(each -> Trees.name(names.of(each))).toList());
    List<Expression> patterns = new ArrayList<>();
    if (within != null) {
      lines.add(
          Trees.clause(
              left,
              List.of(),
              List.of(Trees.with(terms.write(within.test(), false, names), null)),
              null));
      patterns.add(terms.pattern(within.pattern(), names));
    }
    Form shown = around(body, use, unknown.form());
    // The larger argument goes first, since it may contain the smaller.
    List<Form> compound =
        argumentsOf(use).stream()
            .filter(each -> each.isClosed() && each.local() == null)
            .sorted(Comparator.comparing(each -> -each.size()))
            .toList();
    for (Form argument : compound) {
      ClauseStep with = Trees.with(terms.write(argument, false, names), null);
      lines.add(Trees.clause(left, patterns, List.of(with), null));
      Local variable =
          new Local("_", Objects.requireNonNullElse(theory.typeOf(argument), Form.SET));
      patterns.add(Trees.name(names.of(variable)));
      shown = replaceAll(shown, argument, variable.form());
    }
    Symbol equality = (Symbol) equation.head();
    Symbol reflexivity = equality.constructors().get(0);
    String label =
        theory.telescope(reflexivity.type()).variables().get(equality.parameters() - 1).name();
    Expression proof =
        Trees.apply(
            terms.nameOf(reflexivity),
            List.of(Trees.hidden(label, terms.write(shown, true, names))));
    lines.add(Trees.clause(left, patterns, List.of(), proof));
    if (within != null && ((Symbol) within.pattern().head()).dataType().constructors().size() > 1) {
      lines.add(
          Trees.clause(left, List.of(Trees.UNDERSCORE), List.of(), terms.nameOf(reflexivity)));
    }
    return lines;
  }

  // The form with nothing of it but what leads to the use, and what the functions on the way wait
  // for.
  private Form around(Form form, Form use, Form unknown) {
    if (form == use) {
      return form;
    }
    Form result = form;
    for (int at = 0; at < form.count(); at++) {
      Form argument = form.argument(at);
      List<Form> uses = new ArrayList<>();
      addUses(argument, uses);
      if (uses.stream().anyMatch(each -> each == use)) {
        result = result.with(at, around(argument, use, unknown));
      } else if (argument.isUnnamed() || (form.isConstructed() && argument.size() > 0)) {
        result = result.with(at, unknown);
      }
    }
    return result;
  }

  private static Form replaceAll(Form form, Form part, Form replacement) {
    return form.equals(part)
        ? replacement
        : Forms.map(form, each -> replaceAll(each, part, replacement));
  }
}
