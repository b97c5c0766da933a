package ndprove.curry.translate.flat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.curry.translate.flat.Term.Branch;
import ndprove.curry.translate.flat.Term.Build;
import ndprove.curry.translate.flat.Term.Case;
import ndprove.curry.translate.flat.Term.Choice;
import ndprove.curry.translate.flat.Term.Lambda;
import ndprove.curry.translate.flat.Term.Local;
import org.jspecify.annotations.Nullable;

/**
 * An equation of an operation. The patterns are variables and constructors.
 *
 * <p>Overlapping rules become clauses that do not overlap, with a choice between the right-hand
 * sides that apply. That is sound only for arguments that are finished values.
 */
public record Clause(List<Term> patterns, Term body) {
  private static final int MOST_CLAUSES = 200;

  /** Moves the cases on parameters, and on their parts, to the left-hand side. */
  public static List<Clause> of(Operation operation) {
    List<Clause> clauses = new ArrayList<>();
    new Clause(List.copyOf(operation.parameters()), operation.body()).split(clauses);
    return clauses;
  }

  private void split(List<Clause> clauses) {
    Set<Local> variables = new HashSet<>();
    patterns.forEach(pattern -> variables.addAll(Terms.freeVariables(pattern)));
    Case found = clauses.size() < MOST_CLAUSES ? find(body, variables, true) : null;
    if (found == null) {
      clauses.add(this);
      return;
    }
    Local subject = (Local) found.subject();
    for (Branch branch : found.branches()) {
      List<Term> fields = new ArrayList<>();
      for (int index = 0; index < branch.fields().size(); index++) {
        fields.add(new Local(hint(subject, branch.tag(), index)));
      }
      Map<Local, Term> value = Map.of(subject, new Build(branch.tag(), fields));
      new Clause(
              Terms.map(patterns, pattern -> Terms.substitute(pattern, value)),
              Simplifier.simplify(Terms.substitute(body, value)))
          .split(clauses);
    }
  }

  // A test of a boolean reads better as a conditional, unless it is the rule's pattern.
  private static @Nullable Case find(Term term, Set<Local> variables, boolean isRule) {
    if (term instanceof Case split
        && split.subject() instanceof Local subject
        && variables.contains(subject)
        && (isRule || !split.isConditional())) {
      return split;
    }
    for (Term child : term instanceof Lambda ? List.<Term>of() : Terms.children(term)) {
      Case found = find(child, variables, isRule && term instanceof Choice);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private String hint(Local subject, Tag tag, int field) {
    List<String> hints = new ArrayList<>();
    Terms.walk(
        body,
        part -> {
          if (part instanceof Case split && split.subject() == subject) {
            hints.add(split.branches().get(tag.index()).fields().get(field).hint());
          }
        });
    hints.removeIf(Local.ANONYMOUS::equals);
    return hints.isEmpty() ? Local.ANONYMOUS : hints.get(0);
  }
}
