package ndprove.search.auto.logic;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Unfolds a call that is stuck inside a with-function or a pattern λ. No predicate can mention such
 * a function, so the step becomes a small lemma of its own that {@code rewrite} proves.
 */
public final class WithUnfolding {

  /** The decided tests that one call is unfolded through. */
  private static final int MOST_TESTS = 12;

  private WithUnfolding() {}

  /** The equation between the call and its result, if the facts decide what it is waiting for. */
  public static @Nullable Fact of(Form call, Rewriter rewriter, Theory theory) {
    Form body = theory.normaliser().run(call).result();
    if (body == null) {
      return null;
    }
    Chain chain = Chain.of(theory.normalise(body));
    if (theory.normaliser().isFolded(call)) {
      Fact first = rewriter.stated(body.argument(0));
      chain = first == null ? chain : Chain.of(body).rewrite(first, theory.normaliser());
    } else {
      chain = decide(chain.result(), rewriter, theory);
    }
    List<Fact> used = chain.links().stream().map(Chain.Link::equation).toList();
    Form equation =
        used.isEmpty() || chain.result().isUnnamed()
            ? null
            : theory.logic().equation(call, chain.result());
    return equation == null ? null : new Fact(equation, prove(used, equation, theory));
  }

  /** Gives the tests that with-functions in the body wait for their values, as far as it can. */
  public static Chain decide(Form body, Rewriter rewriter, Theory theory) {
    Chain chain = Chain.of(body);
    while (chain.result().isUnnamed() && chain.links().size() < MOST_TESTS) {
      Fact decided = firstDecided(chain.result(), rewriter);
      if (decided == null) {
        break;
      }
      chain = chain.rewrite(decided, theory.normaliser());
    }
    return chain;
  }

  // A law may have given the fact about a test another form, so those that block are rewritten.
  private static @Nullable Fact firstDecided(Form body, Rewriter rewriter) {
    List<Form> parts = Forms.parts(body);
    return Stream.concat(
            parts.stream().map(rewriter::stated),
            parts.stream()
                .filter(part -> part.isCall() && !((Symbol) part.head()).isNamed())
                .flatMap(hidden -> hidden.arguments().stream())
                .filter(test -> test.isCall() && !test.isUnnamed() && parts.contains(test))
                .map(rewriter::valueOf))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static Form prove(List<Fact> used, Form equation, Theory theory) {
    Lemmas.Closure closure = theory.lemmas().close(Fact.propositions(used), equation);
    Lemma lemma = theory.lemmas().stating(closure.type());
    if (lemma == null) {
      Statement statement = theory.statement(closure.type());
      Form proof =
          Inference.of(Inference.Kind.COMPUTATION).apply(Local.forms(statement.premises()));
      lemma =
          new Lemma(
              theory.signature().lemma(closure.type()),
              statement,
              List.of(Lemma.Branch.of(statement, proof)));
      theory.lemmas().add(lemma);
    }
    return Form.of(lemma.symbol(), Local.forms(closure.variables()))
        .apply(used.stream().map(Fact::proof).toList());
  }
}
