package ndprove.elab.context;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.core.Alias;
import ndprove.elab.core.Typed;
import ndprove.elab.match.Closing;
import ndprove.elab.print.Printer;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Scope;
import ndprove.elab.scope.Section;
import ndprove.elab.scope.Spelling;
import ndprove.kernel.Binder;
import ndprove.kernel.Occurrences;
import ndprove.kernel.Substitution;
import ndprove.kernel.Term;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;
import ndprove.kernel.Visibility;
import ndprove.syntax.tree.Notation;
import org.jspecify.annotations.Nullable;

/** The variables, local names and scope at one place in the source. */
public final class Context {
  /** A name for a variable, or for what a {@code let} or a pattern has determined. */
  public record Local(
      String name, Value value, Value type, Spelling spelling, boolean irrelevant) {}

  private record Locals(Local last, @Nullable Locals earlier) {}

  /** What the parameters of an enclosing module currently are; matching may have refined them. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Active(Section section, Value[] arguments, @Nullable Active outer) {}

  private static final Local TERM_START =
      new Local("=", Universes.SET, Universes.SET, Spelling.PLAIN, false);

  // A keyword, so no lookup finds the local instances that are listed under it.
  private static final String INSTANCE = "instance";

  // No name either; it stands among the locals inside an irrelevant argument or definition.
  private static final String IRRELEVANT = ".";

  // Another keyword, which marks the places where abstract definitions unfold.
  private static final String ABSTRACT = "abstract";

  private final Variable[] variables;
  private final Binder[] binders;
  private final @Nullable Locals locals;
  private final @Nullable Active active;
  private final Scope scope;

  private Context(
      Variable[] variables,
      Binder[] binders,
      @Nullable Locals locals,
      @Nullable Active active,
      Scope scope) {
    this.variables = variables;
    this.binders = binders;
    this.locals = locals;
    this.active = active;
    this.scope = scope;
  }

  public static Context of(Scope scope) {
    return new Context(new Variable[0], new Binder[0], null, null, scope);
  }

  /** The free variables, each after those that its type mentions. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(Arrays.asList(variables));
  }

  public List<Binder> binders() {
    return Collections.unmodifiableList(Arrays.asList(binders));
  }

  public Variable[] variableArray() {
    return variables;
  }

  public Value[] arguments() {
    return Arrays.copyOf(variables, variables.length, Value[].class);
  }

  public int size() {
    return variables.length;
  }

  public Scope scope() {
    return scope;
  }

  public Section section() {
    return active == null ? Section.ROOT : active.section();
  }

  /** The local names that are not shadowed, in the order in which they were bound. */
  public List<Local> locals() {
    Deque<Local> visible = new ArrayDeque<>();
    Set<String> seen = new HashSet<>(Set.of(TERM_START.name(), INSTANCE, IRRELEVANT, ABSTRACT));
    for (Locals at = locals; at != null; at = at.earlier()) {
      if (seen.add(at.last().name())) {
        visible.addFirst(at.last());
      }
    }
    return List.copyOf(visible);
  }

  public @Nullable Local local(String name) {
    for (Locals at = locals; at != null; at = at.earlier()) {
      if (at.last().name().equals(name)) {
        return at.last();
      }
    }
    return null;
  }

  /** Whether the word is a name here, or a part of an operator. A declared variable is neither. */
  public boolean means(String word) {
    return local(word) != null
        || scope.lookup(word).stream().anyMatch(entry -> entry.kind() != Entry.Kind.VARIABLE)
        || !scope.operatorsWith(word).isEmpty();
  }

  void collectLocalNotations(String word, List<Notation> into) {
    for (Locals at = locals; at != null; at = at.earlier()) {
      Local local = at.last();
      if ((local.spelling() != Spelling.PLAIN || local.name().indexOf('_') >= 0)
          && local(local.name()) == local) {
        local.spelling().collect(local.name(), word, into);
      }
    }
  }

  /** The arguments that a definition of this section takes here without their being written. */
  public Value[] argumentsOf(Section section) {
    for (Section own = section; own != null && own.size() > 0; own = own.parent()) {
      for (Active at = active; at != null; at = at.outer()) {
        if (at.section() == own) {
          return at.arguments();
        }
      }
    }
    return Value.NONE;
  }

  /** An entry applied to the parameters of the modules that it and this place are both in. */
  public Typed use(Entry entry) {
    return Alias.call(entry.reference(), argumentsOf(entry.section()));
  }

  /** Whether the value is a parameter of the enclosing module, or a variable of a parent clause. */
  public boolean isModuleParameter(Value value) {
    return value instanceof Variable
        && active != null
        && Arrays.asList(active.arguments()).contains(value);
  }

  /** With one more variable; it is in scope under the binder's name unless {@code name} is "_". */
  public Context bind(String name, Binder binder, Variable variable) {
    Variable[] moreVariables = Arrays.copyOf(variables, variables.length + 1);
    Binder[] moreBinders = Arrays.copyOf(binders, binders.length + 1);
    moreVariables[variables.length] = variable;
    moreBinders[binders.length] = binder;
    return new Context(moreVariables, moreBinders, locals, active, scope)
        .define(name, Typed.of(variable), Spelling.PLAIN, binder.irrelevant());
  }

  public Context define(String name, Typed meaning, Spelling spelling) {
    return define(name, meaning, spelling, false);
  }

  /** An irrelevant name can be used only inside an irrelevant argument. */
  public Context define(String name, Typed meaning, Spelling spelling, boolean irrelevant) {
    if (name.equals("_")) {
      return this;
    }
    Local local = new Local(name, meaning.value(), meaning.type(), spelling, irrelevant);
    return new Context(variables, binders, new Locals(local, locals), active, scope);
  }

  public Context define(List<Local> more) {
    Locals all = locals;
    for (Local local : more) {
      all = new Locals(local, all);
    }
    return new Context(variables, binders, all, active, scope);
  }

  /** With an instance from a {@code let}. */
  public Context withInstance(Typed instance) {
    return define(INSTANCE, instance, Spelling.PLAIN);
  }

  /** The instances that a {@code let} has defined. */
  public List<Typed> instances() {
    List<Typed> found = new ArrayList<>();
    for (Locals at = locals; at != null; at = at.earlier()) {
      if (at.last().name().equals(INSTANCE)) {
        found.add(new Typed(at.last().value(), at.last().type()));
      }
    }
    return found;
  }

  /** Marks the end of a clause's patterns: a {@code where} sees no name that is bound later. */
  public Context startTerm() {
    return define(List.of(TERM_START));
  }

  /** As before the patterns that bind these names, and before the term after them. */
  public Context unbind(Collection<String> names) {
    Set<String> wanted = new HashSet<>(names);
    Deque<Local> kept = new ArrayDeque<>();
    Locals at = locals;
    for (; at != null && (!wanted.isEmpty() || at.last() == TERM_START); at = at.earlier()) {
      if (!wanted.remove(at.last().name()) && at.last() != TERM_START) {
        kept.addFirst(at.last());
      }
    }
    return new Context(variables, binders, at, active, scope).define(List.copyOf(kept));
  }

  /** The same variables and local names, below the {@code where} block that gave the other. */
  public Context below(Context where) {
    return new Context(variables, binders, locals, where.active, where.scope);
  }

  /** The visible names that a λ or a let has bound since the patterns of the clause. */
  public List<Local> localsInsideTerm() {
    Deque<Local> inside = new ArrayDeque<>();
    Set<String> seen = new HashSet<>(Set.of(INSTANCE, IRRELEVANT, ABSTRACT));
    for (Locals at = locals;
        at != null && !at.last().name().equals(TERM_START.name());
        at = at.earlier()) {
      if (seen.add(at.last().name())) {
        inside.addFirst(at.last());
      }
    }
    return List.copyOf(inside);
  }

  public Context withScope(Scope other) {
    return new Context(variables, binders, locals, active, other);
  }

  /** Inside a section whose parameters are the present variables. */
  public Context enter(Section section) {
    return new Context(variables, binders, locals, new Active(section, arguments(), active), scope);
  }

  /** Inside a module that cannot be applied, and has all the variables as its parameters. */
  public Context enterUnnamed() {
    return enter(new Section(size(), Section.ROOT, null));
  }

  /** What the innermost module exports. */
  public Namespace exports() {
    return scope.exports(section());
  }

  /** Whether the variables start with the parameters of the innermost section, unrefined. */
  public boolean extendsSection() {
    Value[] parameters = active == null ? Value.NONE : active.arguments();
    return parameters.length <= variables.length
        && Arrays.equals(parameters, Arrays.copyOf(variables, parameters.length));
  }

  /** The same variables, all implicit, as for the type of a constructor or a field. */
  public Context hidden() {
    return hiddenExcept(null);
  }

  public Context hiddenExcept(@Nullable Variable kept) {
    Binder[] implicit = new Binder[binders.length];
    for (int index = 0; index < implicit.length; index++) {
      implicit[index] =
          variables[index] == kept || binders[index].hidden()
              ? binders[index]
              : binders[index].as(Visibility.IMPLICIT);
    }
    return new Context(variables, implicit, locals, active, scope);
  }

  /**
   * Where an argument for this parameter is checked. In an irrelevant one, every name may be used.
   */
  public Context ofArgument(Binder parameter) {
    if (!parameter.irrelevant()) {
      return this;
    }
    Binder[] relevant = new Binder[binders.length];
    Arrays.setAll(relevant, index -> binders[index].withIrrelevance(false));
    return new Context(variables, relevant, usable(locals), active, scope).markIrrelevant();
  }

  /** Where irrelevant definitions may be used. */
  public Context markIrrelevant() {
    return define(IRRELEVANT, new Typed(Universes.SET, Universes.SET), Spelling.PLAIN);
  }

  public Context seeingAbstract() {
    return define(ABSTRACT, new Typed(Universes.SET, Universes.SET), Spelling.PLAIN);
  }

  public boolean seesAbstract() {
    return local(ABSTRACT) != null;
  }

  public boolean isIrrelevant() {
    return local(IRRELEVANT) != null;
  }

  private static @Nullable Locals usable(@Nullable Locals locals) {
    if (locals == null) {
      return null;
    }
    Local local = locals.last();
    return new Locals(
        local.irrelevant()
            ? new Local(local.name(), local.value(), local.type(), local.spelling(), false)
            : local,
        usable(locals.earlier()));
  }

  /** The same names over other variables, which the substitution leads to. */
  public Context refine(
      List<Variable> others, List<Binder> theirBinders, Substitution substitution) {
    return new Context(
        others.toArray(new Variable[0]),
        theirBinders.toArray(new Binder[0]),
        substitution.isIdentity() ? locals : refine(locals, substitution),
        substitution.isIdentity() ? active : refine(active, substitution),
        scope);
  }

  private static @Nullable Locals refine(@Nullable Locals locals, Substitution substitution) {
    if (locals == null) {
      return null;
    }
    Local local = locals.last();
    Value value = substitution.apply(local.value());
    // A `with` changes the types of variables by more than a substitution.
    Value type =
        value instanceof Variable variable && local.value() instanceof Variable
            ? variable.type()
            : substitution.apply(local.type());
    return new Locals(
        new Local(local.name(), value, type, local.spelling(), local.irrelevant()),
        refine(locals.earlier(), substitution));
  }

  private static @Nullable Active refine(@Nullable Active active, Substitution substitution) {
    return active == null
        ? null
        : new Active(
            active.section(),
            substitution.apply(active.arguments()),
            refine(active.outer(), substitution));
  }

  /** With just the variables that these values mention, and those that their types do. */
  public Context neededBy(Value... values) {
    Set<Variable> mentioned = new HashSet<>();
    for (Value value : values) {
      Occurrences.collectVariables(value, mentioned);
    }
    Deque<Variable> kept = new ArrayDeque<>();
    Deque<Binder> keptBinders = new ArrayDeque<>();
    for (int index = variables.length - 1; index >= 0; index--) {
      if (mentioned.contains(variables[index])) {
        Occurrences.collectVariables(variables[index].type(), mentioned);
        kept.addFirst(variables[index]);
        keptBinders.addFirst(binders[index]);
      }
    }
    return refine(List.copyOf(kept), List.copyOf(keptBinders), Substitution.IDENTITY);
  }

  /** The closed function type from all the variables to {@code type}. */
  public Term generalise(Value type) {
    return Closing.piTerm(binders(), variables(), type);
  }

  /** The function type to {@code type} from the variables after the first {@code count}. */
  public Value closeFrom(int count, Value type) {
    return Closing.pi(binders().subList(count, size()), variables().subList(count, size()), type);
  }

  public Printer printer() {
    return new Printer(new ContextNaming(this)).respelling(MessageNotation.in(this));
  }

  /** For text that is to be read back: a variable without a name is written {@code _}. */
  public Printer sourcePrinter() {
    return new Printer(new ContextNaming(this, false));
  }

  /** A value as the user would write it here, on one line and cut short if it is huge. */
  public String show(Value value) {
    return printer().brief().print(value);
  }
}
