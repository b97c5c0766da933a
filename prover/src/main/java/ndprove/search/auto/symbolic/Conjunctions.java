package ndprove.search.auto.symbolic;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import ndprove.search.auto.library.ImportableNames;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Head;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The prelude's pairs, as conjunctions and as existential claims.
 *
 * @param first the projection of a conjunction
 */
public record Conjunctions(Theory theory, Symbol exists, Symbol first, Symbol second) {
  /** Null if the module cannot be imported. */
  static @Nullable Conjunctions of(Theory theory, ImportableNames importable) {
    List<Symbol> found =
        Stream.of("Σ", "fst", "snd")
            .map(name -> importable.find("product", name))
            .filter(Objects::nonNull)
            .map(theory.signature()::symbol)
            .filter(Symbol::isNamed)
            .toList();
    return found.size() < 3
        ? null
        : new Conjunctions(theory, found.get(0), found.get(1), found.get(2));
  }

  boolean isPair(Form claim) {
    return claim.head() == exists && claim.fromEnd(0).isLambda();
  }

  boolean isConjunction(Form claim) {
    return isPair(claim)
        && !Binders.isDependent(claim.fromEnd(0))
        && theory.logic().isProposition(claim.fromEnd(1));
  }

  public Form some(Local value, Form claim) {
    return Form.of(
        exists, Form.LEVEL_ZERO, Form.LEVEL_ZERO, value.type(), Binders.lambda(value, claim));
  }

  /** There must be at least one claim. */
  public Form all(List<Form> claims) {
    return claims.size() == 1
        ? claims.get(0)
        : some(new Local("_", claims.get(0)), all(claims.subList(1, claims.size())));
  }

  /** What the second part of the pair claims, once its first is known. */
  Form after(Form pair, Form value) {
    return theory.normalise(pair.fromEnd(0).open(value));
  }

  /** Like {@link Forms#replace}, and in the first part of a conjunction too. */
  Form replace(Form claim, Form part, Form replacement) {
    if (!isPair(claim)) {
      return Forms.replace(claim, part, replacement);
    }
    Form first = claim.fromEnd(1);
    Local value = new Local(((Head.Binding) claim.fromEnd(0).head()).name(), first);
    Form rest = replace(claim.fromEnd(0).open(value.form()), part, replacement);
    return claim
        .with(2, isConjunction(claim) ? replace(first, part, replacement) : first)
        .with(3, Binders.lambda(value, rest));
  }

  Form pair(Form claim, Form value, Form rest) {
    return Form.of(exists.constructors().get(0), claim.arguments()).apply(value, rest);
  }

  List<Fact> parts(Fact conjunction) {
    Form claim = conjunction.proposition();
    Form rest = after(claim, Form.SET);
    List<Form> arguments = Forms.plus(claim.with(3, rest).arguments(), conjunction.proof());
    return List.of(
        new Fact(claim.fromEnd(1), Form.of(first, arguments)),
        new Fact(rest, Form.of(second, arguments)));
  }

  /** Goes on with the first part of a pair, as a variable, and with what the second says of it. */
  @Nullable Form open(Fact pair, BiFunction<Form, Fact, @Nullable Form> next) {
    Form claim = pair.proposition();
    String name = ((Head.Binding) claim.fromEnd(0).head()).name();
    Local value = new Local(name, claim.fromEnd(1));
    Local rest = new Local("h", after(claim, value.form()));
    Form proof = next.apply(value.form(), Fact.of(rest));
    return proof == null
        ? null
        : Inference.about(
            Inference.Kind.INVERSION,
            exists,
            pair.proof(),
            List.of(Binders.lambdas(List.of(value, rest), proof)));
  }
}
