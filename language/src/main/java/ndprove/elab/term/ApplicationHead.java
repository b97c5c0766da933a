package ndprove.elab.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import ndprove.elab.context.Context;
import ndprove.elab.context.Notations;
import ndprove.elab.context.Opacity;
import ndprove.elab.core.Alias;
import ndprove.elab.core.FunctionTypes;
import ndprove.elab.core.Origin;
import ndprove.elab.core.RecordFields;
import ndprove.elab.core.Typed;
import ndprove.elab.error.IrrelevanceErrors;
import ndprove.elab.scope.Entry;
import ndprove.elab.state.Elaboration;
import ndprove.elab.state.NameResolution;
import ndprove.elab.unify.Blockers;
import ndprove.kernel.Constant;
import ndprove.kernel.Definition;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Global;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Expression;
import ndprove.syntax.tree.Trees;
import org.jspecify.annotations.Nullable;

/** Finds what an application applies: the meaning of a name, chosen by type if it has several. */
final class ApplicationHead {
  private final Elaboration elaboration;
  private final Context context;
  private Expression head;
  private List<Argument> arguments = List.of();
  // The first explicit argument, if it has been inferred to choose between fields of one name.
  private @Nullable Typed subject;
  // The type that would choose between constructors or fields of one name.
  private Value decisive = Universes.SET;

  ApplicationHead(Elaboration elaboration, Expression expression, Context context) {
    this.elaboration = elaboration;
    this.context = context;
    this.head = expression;
    while (head instanceof Expression.Application application) {
      List<Argument> all = new ArrayList<>(application.arguments());
      all.addAll(arguments);
      arguments = all;
      head = Notations.resolve(application.head(), context);
    }
    readPostfixProjection();
  }

  // `r .f x` is `f r x`.
  private void readPostfixProjection() {
    for (int index = arguments.size() - 1; index >= 0; index--) {
      if (!arguments.get(index).hidden()
          && arguments.get(index).expression() instanceof Expression.Dot dot) {
        List<Entry> fields =
            dot.inner() instanceof Expression.Name name
                ? context.scope().lookup(name.text())
                : List.of();
        if (fields.isEmpty() || fields.get(0).kind() != Entry.Kind.FIELD) {
          throw new DiagnosticException(
              ErrorKind.SCOPE, dot.span(), "in an expression, a dot must be followed by a field");
        }
        Expression subject =
            index == 0
                ? head
                : new Expression.Application(
                    head.span().to(arguments.get(index - 1).span()),
                    head,
                    arguments.subList(0, index));
        arguments = new ArrayList<>(arguments.subList(index, arguments.size()));
        arguments.set(0, Trees.argument(subject, Overloading.visibilityOfRecord(fields, context)));
        head = dot.inner();
        return;
      }
    }
  }

  Span span() {
    return head.span();
  }

  String describe() {
    return head instanceof Expression.Name name ? name.text() : "the expression";
  }

  /** The arguments that the {@link #meaning} is applied to. */
  List<Argument> arguments() {
    return arguments;
  }

  /** The argument at this position, if finding the meaning has elaborated it already. */
  @Nullable Typed inferred(int position) {
    return subject != null
            && !arguments.get(position).hidden()
            && arguments.subList(0, position).stream().allMatch(Argument::hidden)
        ? subject
        : null;
  }

  /** Whether it is worth asking for the {@link #meaning} again. */
  boolean isDecided() {
    return !Blockers.isBlocked(FunctionTypes.resultOf(decisive));
  }

  /** Null if the head is overloaded, and the type that would pick a meaning is not known yet. */
  @Nullable Typed meaning(@Nullable Value expected) {
    if (!(head instanceof Expression.Name name)) {
      return unnamed();
    }
    if (name.meaning() instanceof LiteralChecker.Elaborated known) {
      return known.typed();
    }
    elaboration.noteUse(name, context);
    Context.Local local = name.meaning() == null ? context.local(name.text()) : null;
    if (local != null) {
      if (local.irrelevant()) {
        throw IrrelevanceErrors.variable(name);
      }
      return new Typed(local.value(), local.type());
    }
    List<Entry> entries = NameResolution.lookup(elaboration, name, context);
    Entry entry = entries.size() > 1 ? choose(name, entries, expected) : entries.get(0);
    return entry == null ? null : use(name, entry, expected);
  }

  private Typed use(Expression.Name name, Entry entry, @Nullable Value expected) {
    if (entry.kind() == Entry.Kind.VARIABLE) {
      return elaboration.variableUses().use(name, entry);
    }
    if (RecordFields.isIrrelevant(entry)) {
      throw IrrelevanceErrors.field(name);
    }
    Opacity.requireVisible(entry, name, context);
    if (Origin.of(entry.original()).isIrrelevant() && !context.isIrrelevant()) {
      throw IrrelevanceErrors.variable(name);
    }
    return entry.kind() == Entry.Kind.CONSTRUCTOR
        ? constructor(entry, expected)
        : context.use(entry);
  }

  private @Nullable Entry choose(
      Expression.Name name, List<Entry> entries, @Nullable Value expected) {
    if (entries.get(0).kind() != Entry.Kind.FIELD) {
      decisive = expected == null ? decisive : expected;
      return Overloading.constructor(name, entries, expected, context);
    }
    for (Argument argument : arguments) {
      if (subject == null && !argument.hidden()) {
        subject = elaboration.infer(argument.expression(), context, true);
      }
    }
    if (subject == null && expected == null) {
      return null;
    }
    decisive =
        subject == null
            ? Overloading.explicitDomain(Objects.requireNonNull(expected))
            : subject.type();
    return Overloading.field(name, entries, decisive, context);
  }

  // The expected type gives a constructor its parameters, which saves a metavariable for each.
  private Typed constructor(Entry entry, @Nullable Value expected) {
    Constant constructor = entry.original();
    if (expected != null
        && !(entry.reference() instanceof Alias)
        && (arguments.isEmpty() || !arguments.get(0).hidden())
        && constructor.definition() instanceof Definition.Constructor definition
        && Evaluator.whnf(expected) instanceof Global target
        && target.constant() == definition.type()) {
      return Typed.call(constructor, Arrays.copyOf(target.arguments(), definition.parameters()));
    }
    return context.use(entry);
  }

  private Typed unnamed() {
    if (head instanceof Expression.Universe universe
        && !universe.omega()
        && universe.level().signum() == 0
        && !arguments.isEmpty()
        && !arguments.get(0).hidden()) {
      Value level =
          elaboration.check(arguments.get(0).expression(), Universes.LEVEL.value(), context);
      arguments = arguments.subList(1, arguments.size());
      Value sort = new Value.Sort(level);
      return new Typed(sort, Universes.above(sort));
    }
    return elaboration.infer(head, context, false);
  }
}
