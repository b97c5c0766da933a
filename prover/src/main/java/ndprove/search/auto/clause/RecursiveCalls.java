package ndprove.search.auto.clause;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import ndprove.kernel.Visibility;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;

/**
 * The calls that a clause makes of its own lemma. Behind a {@code with} or {@code rewrite}, Agda
 * sees the variables of the patterns but not the patterns, so a call that builds one again, as
 * {@code f (x :: xs)} does, has to be made before the first of those.
 */
record RecursiveCalls(LemmaClause clause, Theory theory) {
  /**
   * Whether one parameter shrinks to a variable in every call, so that the others do not matter.
   */
  static boolean shrinkOneParameter(List<LemmaClause> clauses, Theory theory) {
    int parameters = clauses.get(0).patterns().size();
    return IntStream.range(0, parameters)
        .anyMatch(
            at -> clauses.stream().allMatch(each -> new RecursiveCalls(each, theory).shrink(at)));
  }

  private boolean shrink(int position) {
    return all().stream()
        .allMatch(call -> isPart(call, position) && call.argument(position).local() != null);
  }

  private List<Form> all() {
    List<Form> calls = new ArrayList<>();
    addCalls(clause.proof(), calls);
    return calls;
  }

  private void addCalls(Form form, List<Form> calls) {
    if (form.head() == clause.lemma().symbol()) {
      calls.add(form);
    }
    form.arguments().forEach(argument -> addCalls(argument, calls));
  }

  private boolean isPart(Form call, int position) {
    Form pattern = clause.patterns().get(position);
    return position < call.count()
        && pattern.isConstructed()
        && pattern.contains(Inference.bare(call.argument(position)));
  }

  /** The variables of the parts of patterns that the calls pass on. */
  Set<Local> descending() {
    Set<Local> variables = new HashSet<>();
    for (Form call : all()) {
      for (int at = 0; at < clause.patterns().size(); at++) {
        if (isPart(call, at)) {
          Forms.addLocals(call.argument(at), variables);
        }
      }
    }
    return variables;
  }

  /**
   * The proof with a variable for each call that builds a pattern again, noted in {@code names}.
   */
  Form named(Map<Form, Local> names) {
    Set<Local> visible = new HashSet<>(theory.lemmas().fixed());
    clause.patterns().forEach(pattern -> Forms.addLocals(pattern, visible));
    return withNames(clause.proof(), visible, names);
  }

  /** Binds those variables before all steps. The first term needs none, as no step precedes it. */
  static WithClause binding(Map<Form, Local> names, WithClause part) {
    Map<Local, Form> calls = new LinkedHashMap<>();
    names.forEach((call, name) -> calls.put(name, Forms.substitute(call, part.refinement())));
    calls.keySet().removeIf(name -> part.terms().noneMatch(term -> term.contains(name.form())));
    if (part.terms()
        .skip(1)
        .allMatch(term -> Collections.disjoint(Forms.locals(term), calls.keySet()))) {
      return part.map(term -> Forms.substitute(term, calls));
    }
    List<Form> patterns = Local.forms(List.copyOf(calls.keySet()));
    List<Form> subjects = List.copyOf(calls.values());
    if (calls.size() == 1) {
      return part.after(new WithClause.Step(patterns.get(0), subjects.get(0)));
    }
    // Of two bindings, the second would stand behind the first.
    WithClause.Arm arm =
        new WithClause.Arm(patterns, new WithClause(Map.of(), part.steps(), part.end()));
    return new WithClause(
        part.refinement(), List.of(), new WithClause.Abstraction(subjects, null, List.of(arm)));
  }

  private Form withNames(Form term, Set<Local> visible, Map<Form, Local> names) {
    Form call = Forms.map(term, part -> withNames(part, visible, names));
    if (call.head() != clause.lemma().symbol()
        || call.count() != clause.patterns().size()
        || !rebuilds(call)) {
      return call;
    }
    List<Local> variables = new ArrayList<>();
    List<Form> late = new ArrayList<>();
    Form general = call.prefix(0);
    Form type = theory.normalise(clause.lemma().symbol().type());
    for (int at = 0; at < call.count(); at++) {
      Form argument = call.argument(at);
      Head.Binding binding = (Head.Binding) type.head();
      if (!isPart(call, at) && !isEarly(argument, type.argument(0), visible)) {
        if (binding.visibility().isHidden()) {
          return call;
        }
        Local variable = new Local(binding.name(), type.argument(0));
        variables.add(variable);
        late.add(argument);
        argument = variable.form();
      }
      general = general.apply(argument);
      type = theory.normalise(type.open(argument));
    }
    for (int at = variables.size() - 1; at >= 0; at--) {
      Local variable = variables.get(at);
      type = Binders.forAll(variable, Visibility.EXPLICIT, type);
      general =
          !general.isLambda() && general.fromEnd(0).local() == variable
              ? general.prefix(general.count() - 1)
              : Binders.lambda(variable, general);
    }
    Local name = new Local("ih", type);
    return names.computeIfAbsent(general, key -> name).form().apply(late);
  }

  private boolean rebuilds(Form call) {
    return IntStream.range(0, call.count())
        .anyMatch(at -> isPart(call, at) && call.argument(at).isConstructed());
  }

  private boolean isEarly(Form argument, Form type, Set<Local> visible) {
    return argument.isClosed()
        && !theory.logic().isProposition(type)
        && visible.containsAll(Forms.locals(argument));
  }
}
