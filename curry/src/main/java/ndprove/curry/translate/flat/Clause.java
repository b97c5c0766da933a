package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ndprove.curry.core.Expression;
import ndprove.curry.core.Expression.Branch;
import ndprove.curry.core.Expression.Case;
import ndprove.curry.core.Expression.Choice;
import ndprove.curry.core.Expression.Construct;
import ndprove.curry.core.Expression.Lambda;
import ndprove.curry.core.Expression.Variable;
import ndprove.curry.core.Expressions;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Operation;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import org.jspecify.annotations.Nullable;

/**
 * An equation of an operation. The patterns are variables and constructors.
 *
 * <p>Overlapping rules become clauses that do not overlap, with a choice between the right-hand
 * sides that apply. That is sound only for arguments that are finished values.
 */
public record Clause(List<Expression> patterns, Expression body) {
  /** Beyond this, cases stay on the right, so that nested ones do not multiply. */
  private static final int MOST_CLAUSES = 200;

  /** Moves the cases on parameters, and on their parts, to the left-hand side. */
  public static List<Clause> of(Operation operation) {
    List<Clause> clauses = new ArrayList<>();
    new Clause(List.copyOf(operation.parameters()), operation.body()).split(clauses);
    return clauses;
  }

  /** The variables of the patterns. */
  public List<Variable> variables() {
    return patterns.stream().flatMap(each -> Expressions.freeVariables(each).stream()).toList();
  }

  /** The clause with new variables, and with every type replaced. */
  public Clause retype(UnaryOperator<Type> change) {
    Map<Variable, Expression> others = new HashMap<>();
    variables()
        .forEach(each -> others.put(each, new Variable(each.name(), change.apply(each.type()))));
    UnaryOperator<Expression> retyped =
        part -> Expressions.substitute(Expressions.retype(part, change), others);
    return new Clause(Lists.map(patterns, retyped), retyped.apply(body));
  }

  private void split(List<Clause> clauses) {
    Case found = clauses.size() < MOST_CLAUSES ? find(body, variables(), true) : null;
    if (found == null) {
      clauses.add(this);
      return;
    }
    Variable subject = (Variable) found.scrutinee();
    for (Branch branch : found.branches()) {
      List<Expression> fields = new ArrayList<>();
      for (Variable field : branch.fields()) {
        fields.add(new Variable(name(subject, branch.tag(), fields.size()), field.type()));
      }
      Map<Variable, Expression> value =
          Map.of(subject, new Construct(branch.tag(), fields, subject.type()));
      new Clause(
              Lists.map(patterns, pattern -> Expressions.substitute(pattern, value)),
              Simplifier.simplify(Expressions.substitute(body, value)))
          .split(clauses);
    }
  }

  // A test of a boolean reads better as a conditional, unless it is the rule's pattern.
  private static @Nullable Case find(Expression term, List<Variable> variables, boolean isRule) {
    if (term instanceof Case split
        && split.scrutinee() instanceof Variable subject
        && variables.contains(subject)
        && (isRule || !split.isConditional())) {
      return split;
    }
    for (Expression child :
        term instanceof Lambda ? List.<Expression>of() : Expressions.children(term)) {
      Case found = find(child, variables, isRule && term instanceof Choice);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The first name that a case on the subject gives to the field. */
  private String name(Variable subject, Tag tag, int index) {
    for (Expression part : Expressions.all(body)) {
      if (part instanceof Case split && split.scrutinee() == subject) {
        Variable field = split.branches().get(tag.index()).fields().get(index);
        if (!field.isAnonymous()) {
          return field.name();
        }
      }
    }
    return Variable.ANONYMOUS;
  }
}
