package ndprove.proof.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import ndprove.elab.scope.Scope;
import ndprove.syntax.tree.Argument;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Expression;

/**
 * Replaces free names by their values, and applies a λ to the arguments that it meets. A name stays
 * where a binder would capture a name of its value, so the result may have to be checked.
 */
public final class Inlining implements ExpressionRewriter {
  private record Replacement(Expression value, Set<String> free) {}

  private final Scope operators;
  private final io.vavr.collection.Map<String, Replacement> values;

  /** Replaces nothing yet. The scope tells arguments from the words of operators. */
  public Inlining(Scope operators) {
    this(operators, io.vavr.collection.HashMap.empty());
  }

  private Inlining(Scope operators, io.vavr.collection.Map<String, Replacement> values) {
    this.operators = operators;
    this.values = values;
  }

  public Inlining with(String name, Expression value) {
    Replacement replacement = new Replacement(value, Set.copyOf(Syntax.names(value)));
    return new Inlining(
        operators,
        name.equals(Syntax.nameOf(value)) ? values.remove(name) : values.put(name, replacement));
  }

  @Override
  public Inlining under(Collection<String> bound) {
    io.vavr.collection.Map<String, Replacement> kept = values.removeAll(bound);
    for (var entry : kept) {
      kept = Collections.disjoint(entry._2().free(), bound) ? kept : kept.remove(entry._1());
    }
    return new Inlining(operators, kept);
  }

  @Override
  public Expression rewrite(Expression expression) {
    if (values.isEmpty()) {
      return expression;
    }
    if (expression instanceof Expression.Name name) {
      return values.get(name.text()).map(Replacement::value).getOrElse(name);
    }
    List<Argument> items =
        expression instanceof Expression.Sequence sequence
            ? sequence.items()
            : Syntax.spine(expression, operators);
    return items != null
            && items.get(0).expression() instanceof Expression.Name head
            && values.containsKey(head.text())
        ? applied(rewrite(head), arguments(items.subList(1, items.size())))
        : parts(expression);
  }

  /** The function and then the items, among which operators may be. */
  private Expression applied(Expression function, List<Argument> items) {
    List<String> parameters =
        function instanceof Expression.Lambda lambda ? parametersOf(lambda) : List.of();
    int count = parameters.size();
    if (count > 0 && count <= items.size() && items.stream().limit(count).allMatch(this::isTerm)) {
      Inlining arguments = new Inlining(operators);
      for (int index = 0; index < count; index++) {
        arguments = arguments.with(parameters.get(index), items.get(index).expression());
      }
      Expression body = arguments.rewrite(((Expression.Lambda) function).body());
      return applied(body, items.subList(count, items.size()));
    }
    if (items.stream().noneMatch(item -> Syntax.isOperatorWord(item, operators))) {
      return Syntax.apply(function, items, operators);
    }
    List<Argument> spine = Syntax.spine(function, operators);
    List<Argument> all =
        new ArrayList<>(spine == null ? List.of(Argument.explicit(function)) : spine);
    all.addAll(items);
    return Syntax.sequence(all);
  }

  private boolean isTerm(Argument item) {
    return !item.hidden() && !Syntax.isOperatorWord(item, operators);
  }

  /** None unless all are explicit variables without types. */
  public static List<String> parametersOf(Expression.Lambda lambda) {
    List<String> names = new ArrayList<>();
    for (Binding binding : lambda.bindings()) {
      if (!(binding instanceof Binding.Variables group) || group.hidden() || group.type() != null) {
        return List.of();
      }
      group.names().forEach(name -> names.add(name.text()));
    }
    return names;
  }
}
