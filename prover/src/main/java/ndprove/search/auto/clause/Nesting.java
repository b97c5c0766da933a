package ndprove.search.auto.clause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import org.jspecify.annotations.Nullable;

/** Puts steps and case analyses above clauses, with as few lines of {@code with} as will do. */
final class Nesting {
  /** A pattern that binds variables, and the clauses for that case. */
  record Branch(Form pattern, List<Local> variables, List<WithClause> clauses) {
    boolean isPlainlyAbsurd() {
      return clauses.size() == 1
          && List.copyOf(clauses.get(0).refinement().values())
              .equals(List.of(WithClause.ABSURD_PATTERN));
    }
  }

  private Nesting() {}

  /**
   * Puts a step in front of clauses. They cannot match on the left side a variable that the step
   * uses or whose type it has {@code changed}, and do so under a {@code with} instead.
   */
  static List<WithClause> behind(WithClause.Step step, Set<Local> changed, List<WithClause> rest) {
    Set<Local> touched = new LinkedHashSet<>(changed);
    Forms.addLocals(step.value(), touched);
    for (Local variable : touched) {
      if (rest.stream().anyMatch(each -> each.refinement().containsKey(variable))) {
        return List.of(matchingLate(variable, rest).after(step));
      }
    }
    return rest.stream().map(each -> each.after(step)).toList();
  }

  private static WithClause matchingLate(Local variable, List<WithClause> clauses) {
    WithClause first = clauses.get(0);
    if (clauses.size() == 1
        && first.refinement().equals(Map.of(variable, WithClause.ABSURD_PATTERN))) {
      return WithClause.proving(Inference.absurd(variable.form()));
    }
    return abstraction(
        variable.form(),
        null,
        clauses.stream().map(each -> each.under(variable.form(), List.of(variable))).toList());
  }

  /** A binding where one pattern is all there is, and nothing below takes it further apart. */
  static WithClause abstraction(Form subject, @Nullable Local equation, List<WithClause.Arm> arms) {
    WithClause.Arm first = arms.get(0);
    if (arms.size() == 1
        && first.clause().refinement().isEmpty()
        && !first.clause().isAbsurd()
        && Forms.locals(first.patterns().get(0)).stream().noneMatch(first.clause()::refines)) {
      return first.clause().after(new WithClause.Step(first.patterns().get(0), subject, equation));
    }
    // An ellipsis stands for the last clause with a subject, so those go last.
    List<WithClause.Arm> ordered = new ArrayList<>(arms);
    ordered.sort(Comparator.comparing(arm -> arm.clause().end() instanceof WithClause.Abstraction));
    return WithClause.of(new WithClause.Abstraction(List.of(subject), equation, ordered));
  }

  /** Agda finds by itself that a branch is absurd, if another one shows where to split. */
  static List<WithClause.Arm> armsOf(List<Branch> branches, ClauseStyle style) {
    boolean omits =
        style == ClauseStyle.MATCHING
            && branches.stream()
                .flatMap(each -> each.clauses().stream())
                .anyMatch(each -> !each.isAbsurd());
    List<WithClause.Arm> arms = new ArrayList<>();
    for (Branch branch : branches) {
      if (!omits || !branch.isPlainlyAbsurd()) {
        branch
            .clauses()
            .forEach(each -> arms.add(each.under(branch.pattern(), branch.variables())));
      }
    }
    return arms;
  }

  static List<WithClause> refining(Local variable, List<WithClause.Arm> arms) {
    return arms.stream()
        .map(arm -> arm.clause().refining(variable, arm.patterns().get(0)))
        .toList();
  }
}
