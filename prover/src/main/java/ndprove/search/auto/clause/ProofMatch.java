package ndprove.search.auto.clause;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.elab.core.Origin;
import ndprove.kernel.Constant;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/**
 * A step that takes a path, a pair or a sum apart, as a {@code with} in the place of the lemma that
 * takes the rest of the proof as an argument. That rest can then use {@code rewrite}.
 */
public record ProofMatch(Form subject, List<Branch> branches) {
  public record Branch(Form pattern, List<Local> variables, Form proof) {}

  /** The lemmas that give the same as a pair, by the names of those that take the rest. */
  private static final Map<String, String> INVERSES =
      Map.of("∈-$*-cases", "∈-$*-inverse", "∈-*$*-cases", "∈-*$*-inverse");

  private static final String FORK_CASES = "∈-??-cases";

  /** The place of the function among the arguments of an inverse. The tree comes next. */
  private static final int FUNCTION = 2;

  /** A value, its path, and how it leads to the element. */
  private static final int INVERSE_PARTS = 3;

  /** Null for any other proof. */
  public static @Nullable ProofMatch of(Form proof, Theory theory, ImportableNames importable) {
    if (Inference.is(proof, Inference.Kind.INVERSION)) {
      return ofConnective(proof, theory);
    }
    if (!(proof.head() instanceof Symbol lemma)
        || !(INVERSES.containsKey(lemma.name()) || lemma.name().equals(FORK_CASES))
        || !importable.named(lemma.name()).contains(lemma.constant())
        || proof.count() != lemma.arity()) {
      return null;
    } else if (lemma.name().equals(FORK_CASES)) {
      return ofFork(proof, theory);
    }
    String module = Origin.of(lemma.declared()).module();
    Constant inverse = importable.find(module, Objects.requireNonNull(INVERSES.get(lemma.name())));
    Constant pair = importable.find("product", "_,_");
    if (inverse == null || pair == null) {
      return null;
    }
    // The inverse has the same parameters, but for the goal and the rest of the proof.
    List<Form> arguments = new ArrayList<>(proof.arguments().subList(0, proof.count() - 1));
    arguments.remove(2);
    if (arguments.get(FUNCTION).isLambda()
        && !theory.normalise(arguments.get(FUNCTION + 1)).isConstructed()) {
      // It can be read off the path's type, since nothing computes there.
      arguments.set(FUNCTION, Inference.of(Inference.Kind.FORCED, Form.SET));
    }
    List<Local> variables = variablesOf(proof, proof.count() - 1, INVERSE_PARTS, theory);
    Symbol comma = theory.signature().symbol(pair);
    Form both = Form.of(comma, Collections.nCopies(comma.parameters(), Form.SET));
    Form pattern =
        both.apply(
            variables.get(0).form(), both.apply(Local.forms(variables.subList(1, INVERSE_PARTS))));
    return new ProofMatch(
        Form.of(theory.signature().symbol(inverse), arguments),
        List.of(new Branch(pattern, variables, proof.fromEnd(0).apply(Local.forms(variables)))));
  }

  // A type with indices would give each branch equations too.
  private static @Nullable ProofMatch ofConnective(Form proof, Theory theory) {
    Form subject = proof.argument(0);
    Form type =
        Inference.is(subject, Inference.Kind.ANNOTATION)
            ? theory.normalise(subject.argument(0))
            : theory.typeOf(subject);
    if (type == null || !Logic.isPlainData(type) || Logic.constructorsOf(type).isEmpty()) {
      return null;
    }
    List<Branch> branches = new ArrayList<>();
    for (Symbol constructor : Logic.constructorsOf(type)) {
      Telescope fields = theory.fields(constructor, type);
      Form rest = proof.argument(1 + constructor.index()).apply(Local.forms(fields.variables()));
      branches.add(new Branch(fields.construct(constructor), fields.variables(), rest));
    }
    return new ProofMatch(subject, branches);
  }

  private static ProofMatch ofFork(Form proof, Theory theory) {
    Form forced = Inference.of(Inference.Kind.FORCED, Form.SET);
    List<Branch> branches = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      int at = proof.count() - 2 + side;
      Local path = variablesOf(proof, at, 1, theory).get(0);
      Symbol constructor =
          Objects.requireNonNull(theory.logic().membership((Symbol) path.type().head()))
              .sides()
              .get(side);
      Form pattern =
          Form.of(constructor, path.type().arguments().subList(0, constructor.parameters()))
              .apply(forced, forced, path.form());
      branches.add(new Branch(pattern, List.of(path), proof.argument(at).apply(path.form())));
    }
    return new ProofMatch(proof.fromEnd(2), branches);
  }

  // Those of the function that is the lemma's argument at this position.
  private static List<Local> variablesOf(Form proof, int position, int count, Theory theory) {
    Form type = Objects.requireNonNull(theory.normaliser().parameterType(proof, position));
    Form function = proof.argument(position);
    List<Local> variables = new ArrayList<>();
    while (variables.size() < count) {
      String name = function.head() instanceof Head.Binding binding ? binding.name() : "_";
      Local variable = new Local(name, theory.normalise(type.argument(0)));
      variables.add(variable);
      type = type.open(variable.form());
      function = function.apply(variable.form());
    }
    return variables;
  }
}
