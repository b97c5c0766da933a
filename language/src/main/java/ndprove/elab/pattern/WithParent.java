package ndprove.elab.pattern;

import java.util.ArrayList;
import java.util.List;
import ndprove.elab.core.Typed;
import ndprove.kernel.Binder;
import ndprove.kernel.Evaluator;
import ndprove.kernel.Substitution;
import ndprove.kernel.Universes;
import ndprove.kernel.Value;
import ndprove.kernel.Variable;

/**
 * The left-hand side of a clause as values, which its with-clauses repeat and may refine.
 *
 * @param call the user's function applied to all its patterns
 * @param binders those of the arguments that the clause could write patterns for
 * @param withs the values of the with-patterns
 */
public record WithParent(
    Value call, List<Binder> binders, List<Typed> arguments, List<Typed> withs) {
  public WithParent refine(Substitution substitution) {
    return substitution.isIdentity()
        ? this
        : new WithParent(
            substitution.apply(call),
            binders,
            refine(arguments, substitution),
            refine(withs, substitution));
  }

  /** After more arguments. */
  WithParent applied(List<Binder> moreBinders, List<Typed> more) {
    Value[] values = more.stream().map(Typed::value).toArray(Value[]::new);
    return followedBy(Evaluator.apply(call, values), moreBinders, more);
  }

  /** After a field, which takes the place of one argument that nothing can match. */
  public WithParent selecting(Value field, Binder binder) {
    Typed placeholder = new Typed(Universes.ZERO, Universes.LEVEL.value());
    List<Binder> usable =
        binder.irrelevant()
            ? binders.stream().map(each -> each.withIrrelevance(false)).toList()
            : binders;
    return new WithParent(call, usable, arguments, withs)
        .followedBy(field, List.of(Binder.ANONYMOUS), List.of(placeholder));
  }

  private WithParent followedBy(Value longer, List<Binder> moreBinders, List<Typed> more) {
    List<Binder> allBinders = new ArrayList<>(binders);
    allBinders.addAll(moreBinders);
    List<Typed> all = new ArrayList<>(arguments);
    all.addAll(more);
    return new WithParent(longer, allBinders, all, withs);
  }

  public WithParent with(List<Typed> more) {
    List<Typed> all = new ArrayList<>(withs);
    all.addAll(more);
    return new WithParent(call, binders, arguments, all);
  }

  // A `with` changes the type of a variable by more than a substitution, so it is read afresh.
  private static List<Typed> refine(List<Typed> values, Substitution substitution) {
    List<Typed> refined = new ArrayList<>();
    for (Typed typed : values) {
      Value value = substitution.apply(typed.value());
      refined.add(
          new Typed(
              value,
              value instanceof Variable variable
                  ? variable.type()
                  : substitution.apply(typed.type())));
    }
    return refined;
  }
}
