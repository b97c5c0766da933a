package ndprove.curry.translate.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ndprove.curry.core.FlatOperation;
import ndprove.curry.core.FlatTerm;
import ndprove.curry.core.FlatTerm.Branch;
import ndprove.curry.core.FlatTerm.Call;
import ndprove.curry.core.FlatTerm.Case;
import ndprove.curry.core.FlatTerm.Choice;
import ndprove.curry.core.FlatTerm.Construct;
import ndprove.curry.core.FlatTerm.Lambda;
import ndprove.curry.core.FlatTerm.Variable;
import ndprove.curry.core.FlatTerms;
import ndprove.curry.core.Lists;
import ndprove.curry.core.Tag;
import ndprove.curry.core.Type;
import org.jspecify.annotations.Nullable;

/**
 * An equation of an operation. The patterns are variables and constructors.
 *
 * <p>Overlapping rules become clauses that do not overlap, with a choice between the right-hand
 * sides that apply. That is sound only for arguments that are finished values.
 */
public record Clause(List<FlatTerm> patterns, FlatTerm body) {
  /** Beyond this, cases stay on the right, so that nested ones do not multiply. */
  private static final int MOST_CLAUSES = 200;

  /** Moves the cases on parameters, and on their parts, to the left-hand side. */
  public static List<Clause> of(FlatOperation operation) {
    List<Clause> clauses = new ArrayList<>();
    new Clause(List.copyOf(operation.parameters()), onFinishedValues(operation)).split(clauses);
    return clauses;
  }

  /**
   * A search on the parameters has nothing left to evaluate, so a default rule can join the rest.
   */
  private static FlatTerm onFinishedValues(FlatOperation operation) {
    FlatTerm body = operation.body();
    return FlatTerms.all(body).stream().anyMatch(part -> isPlainSearch(part, operation))
        ? Guards.resolve(Simplifier.simplify(unfoldSearches(body, operation)))
        : body;
  }

  private static FlatTerm unfoldSearches(FlatTerm term, FlatOperation caller) {
    return isPlainSearch(term, caller)
        ? ((Call) term).unfold()
        : FlatTerms.map(term, part -> unfoldSearches(part, caller));
  }

  private static boolean isPlainSearch(FlatTerm term, FlatOperation caller) {
    return term instanceof Call call
        && call.operation().role() == FlatOperation.Role.SET
        && call.arguments().stream()
            .allMatch(
                each -> each instanceof Variable variable && caller.parameters().contains(variable))
        && !FlatTerms.reachable(List.of(call.operation().body())).contains(call.operation());
  }

  /** The variables of the patterns. */
  public List<Variable> variables() {
    return patterns.stream().flatMap(each -> FlatTerms.freeVariables(each).stream()).toList();
  }

  /** The clause with new variables, and with every type replaced. */
  public Clause retype(UnaryOperator<Type> change) {
    Map<Variable, FlatTerm> others = new HashMap<>();
    variables()
        .forEach(each -> others.put(each, new Variable(each.name(), change.apply(each.type()))));
    UnaryOperator<FlatTerm> retyped =
        part -> FlatTerms.substitute(FlatTerms.retype(part, change), others);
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
      List<FlatTerm> fields = new ArrayList<>();
      for (Variable field : branch.fields()) {
        fields.add(new Variable(name(subject, branch.tag(), fields.size()), field.type()));
      }
      Map<Variable, FlatTerm> value =
          Map.of(subject, new Construct(branch.tag(), fields, subject.type()));
      new Clause(
              Lists.map(patterns, pattern -> FlatTerms.substitute(pattern, value)),
              Simplifier.simplify(FlatTerms.substitute(body, value)))
          .split(clauses);
    }
  }

  // A test of a boolean reads better as a conditional, unless it is the rule's pattern.
  private static @Nullable Case find(FlatTerm term, List<Variable> variables, boolean isRule) {
    if (term instanceof Case split
        && split.scrutinee() instanceof Variable subject
        && variables.contains(subject)
        && (isRule || !split.isConditional())) {
      return split;
    }
    for (FlatTerm child : term instanceof Lambda ? List.<FlatTerm>of() : FlatTerms.children(term)) {
      Case found = find(child, variables, isRule && term instanceof Choice);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The first name that a case on the subject gives to the field. */
  private String name(Variable subject, Tag tag, int index) {
    for (FlatTerm part : FlatTerms.all(body)) {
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
