package ndprove.search.auto.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Sequent;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Match;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/** Proofs by cases: on a pattern variable, on any value, and on how a fact was proved. */
public record Splits(Theory theory, Function<Sequent, @Nullable Form> prover) {

  /** Splits a variable into clauses where it can, and otherwise assumes an equation per case. */
  public @Nullable Form onValue(Sequent sequent, Form value) {
    Form type = theory.typeOf(value);
    if (type == null || !Logic.isPlainData(type)) {
      return null;
    }
    Local variable = value.local();
    boolean isPattern = variable != null && sequent.isPatternVariable(variable);
    Symbol data = (Symbol) type.head();
    List<Form> branches = new ArrayList<>();
    for (Symbol constructor : data.constructors()) {
      Telescope fields = fieldsOf(constructor, type, variable);
      Form built = fields.construct(constructor);
      Sequent branch = sequent.assuming(evidenceIn(fields));
      Form proof =
          variable != null && isPattern
              ? prover.apply(branch.substitute(variable, built))
              : underEquations(branch, List.of(value), List.of(built));
      if (proof == null) {
        return null;
      }
      branches.add(Binders.lambdas(fields.variables(), proof));
    }
    return Inference.about(
        isPattern ? Inference.Kind.SPLIT : Inference.Kind.CASES, data, value, branches);
  }

  /** Whether the fact is a pair, a sum or the like, or has an index that rules cases out. */
  public boolean canInvert(Form proposition) {
    if (!(proposition.head() instanceof Symbol data && data.isData())
        || theory.isEquation(proposition)
        || !data.constructors().stream().allMatch(Symbol::isNamed)) {
      return false;
    }
    List<Form> indices = indices(proposition);
    return indices.isEmpty()
        ? !theory.logic().isRecursive(data) && proposition.count() > 0
        : indices.stream().anyMatch(Form::isConstructed);
  }

  /**
   * Whether inversion could go on without end, as it does from Sorted (x :: xs), by guessing more
   * of an index and getting a fact of the same form.
   */
  public boolean unrolls(Form proposition) {
    for (Symbol constructor : ((Symbol) proposition.head()).constructors()) {
      Telescope fields = theory.fields(constructor, proposition);
      boolean recurs =
          fields.variables().stream()
              .map(Local::type)
              .anyMatch(type -> type.head() == proposition.head() && canInvert(type));
      if (recurs
          && !new Match(fields.variables()).unify(fields.result(), proposition)
          && !clash(fields.result(), proposition)) {
        return true;
      }
    }
    return false;
  }

  private static boolean clash(Form first, Form second) {
    boolean found = Logic.clash(first, second);
    for (int at = 0;
        !found
            && !first.isCall()
            && first.head() == second.head()
            && at < Math.min(first.count(), second.count());
        at++) {
      found = clash(first.argument(at), second.argument(at));
    }
    return found;
  }

  public @Nullable Form onFact(Sequent sequent, Fact fact) {
    Form type = fact.proposition();
    Symbol data = (Symbol) type.head();
    List<Form> branches = new ArrayList<>();
    for (Symbol constructor : data.constructors()) {
      Telescope fields = fieldsOf(constructor, type, null);
      List<Fact> evidence = new ArrayList<>();
      for (Local field : fields.variables()) {
        if (theory.logic().isClaim(field.type()) && !fields.result().contains(field.form())) {
          evidence.add(Fact.of(field));
        }
      }
      Sequent branch = sequent.spending(fact).assuming(evidence);
      Form proof = underEquations(branch, indices(type), indices(fields.result()));
      if (proof == null) {
        return null;
      }
      branches.add(Binders.lambdas(fields.variables(), proof));
    }
    return Inference.about(Inference.Kind.INVERSION, data, fact.proof(), branches);
  }

  private static List<Form> indices(Form type) {
    return type.arguments().subList(((Symbol) type.head()).parameters(), type.count());
  }

  private @Nullable Form underEquations(Sequent sequent, List<Form> lefts, List<Form> rights) {
    List<Local> names = new ArrayList<>();
    Sequent extended = sequent;
    for (int index = 0; index < lefts.size(); index++) {
      Form equation = theory.logic().equation(lefts.get(index), rights.get(index));
      if (equation == null) {
        return null;
      }
      Local name = new Local("eq", equation);
      names.add(name);
      extended = extended.assuming(new Fact(equation, name.form()));
    }
    Form proof = prover.apply(extended);
    return proof == null ? null : Binders.lambdas(names, proof);
  }

  private List<Fact> evidenceIn(Telescope fields) {
    return fields.variables().stream()
        .filter(field -> theory.logic().isProposition(field.type()))
        .map(Fact::of)
        .toList();
  }

  // A field of the split variable's own type takes over its name, as xs does in x :: xs.
  private Telescope fieldsOf(Symbol constructor, Form type, @Nullable Local variable) {
    Telescope plain = theory.fields(constructor, type);
    Map<Local, Form> renaming = new HashMap<>();
    List<Local> fields = new ArrayList<>();
    for (Local field : plain.variables()) {
      Form fieldType = theory.normalise(Forms.substitute(field.type(), renaming));
      Local namesake = variable != null && fieldType.equals(type) ? variable : field;
      Local renamed = new Local(namesake.name(), fieldType);
      renaming.put(field, renamed.form());
      fields.add(renamed);
    }
    return new Telescope(fields, plain.visibilities(), Forms.substitute(plain.result(), renaming));
  }
}
