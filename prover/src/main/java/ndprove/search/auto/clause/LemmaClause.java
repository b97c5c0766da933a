package ndprove.search.auto.clause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** One clause of a lemma: a pattern for each parameter, and a proof with no split left in it. */
public record LemmaClause(Lemma lemma, List<Form> patterns, Form proof) {
  /**
   * Moves every split of a variable up into the patterns. What stands above a split is copied into
   * each clause, which is sound since a proof stays one when its variables are given values.
   */
  static List<LemmaClause> of(Lemma lemma, Theory theory) {
    List<LemmaClause> clauses = new ArrayList<>();
    lemma
        .branches()
        .forEach(
            branch ->
                new LemmaClause(lemma, branch.patterns(), branch.proof()).addTo(clauses, theory));
    return clauses;
  }

  private void addTo(List<LemmaClause> clauses, Theory theory) {
    Form split = firstSplit(proof);
    if (split == null) {
      if (!Inference.is(proof, Inference.Kind.EXCLUDED)) {
        clauses.add(new LemmaClause(lemma, patterns, new Tidying(theory).tidy(proof)));
      }
      return;
    }
    Local variable = Objects.requireNonNull(split.argument(0).local());
    for (Symbol constructor : ((Inference) split.head()).requiredSubject().constructors()) {
      List<Local> fields = fieldsOf(split, constructor, variable.type(), theory);
      Form value =
          Form.of(constructor, variable.type().arguments().subList(0, constructor.parameters()))
              .apply(Local.forms(fields));
      List<Form> refined =
          patterns.stream().map(each -> Forms.substitute(each, variable, value)).toList();
      new LemmaClause(lemma, refined, select(Forms.substitute(proof, variable, value)))
          .addTo(clauses, theory);
    }
  }

  /** Variables for the fields that a branch of a case analysis binds, under the branch's names. */
  public static List<Local> fieldsOf(Form cases, Symbol constructor, Form type, Theory theory) {
    Form branch = cases.argument(1 + constructor.index());
    List<Local> fields = new ArrayList<>();
    for (Local field :
        Telescope.ofConstructor(constructor, type, theory.normaliser()).variables()) {
      fields.add(new Local(((Head.Binding) branch.head()).name(), field.type()));
      branch = branch.argument(0);
    }
    return fields;
  }

  private static @Nullable Form firstSplit(Form form) {
    Form found = Inference.is(form, Inference.Kind.SPLIT) ? form : null;
    for (int at = 0; at < form.count() && found == null; at++) {
      found = firstSplit(form.argument(at));
    }
    return found;
  }

  private static Form select(Form form) {
    if (Inference.is(form, Inference.Kind.SPLIT) && form.argument(0).isConstructed()) {
      Form value = form.argument(0);
      return select(form.argument(1 + ((Symbol) value.head()).index()).apply(value.fields()));
    }
    return Forms.map(form, LemmaClause::select);
  }

  /** A type from the lemma's statement, as it reads in this clause. */
  Form refine(Form type, Theory theory) {
    Map<Local, Form> values = new HashMap<>();
    for (int at = 0; at < patterns.size(); at++) {
      values.put(lemma.statement().parameters().get(at), Inference.unforced(patterns.get(at)));
    }
    return theory.normalise(Forms.substitute(type, values));
  }
}
