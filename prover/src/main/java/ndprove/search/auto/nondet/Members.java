package ndprove.search.auto.nondet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ndprove.search.auto.combinator.Combinator;
import ndprove.search.auto.combinator.Combinator.Kind;
import ndprove.search.auto.combinator.Combinators;
import ndprove.search.auto.combinator.MembershipLemmas;
import ndprove.search.auto.combinator.Paths;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Match;
import org.jspecify.annotations.Nullable;

/** The values that a tree is known to hold, by its leaves and by what is known of its parts. */
record Members(
    Theory theory,
    Membership trees,
    Combinators combinators,
    MembershipLemmas lemmas,
    List<Fact> facts) {
  /** The known values of a tree that are candidates for a witness. */
  static final int MOST_CANDIDATES = 16;

  /** Receives a value with its path, and ends the search by giving a result. */
  interface Visitor {
    @Nullable Form visit(Form value, Supplier<Form> path);
  }

  /** A proof that the tree holds the value, or null. */
  @Nullable Form pathTo(Form value, Form tree) {
    return search(tree, (each, path) -> each.equals(value) ? path.get() : null);
  }

  /** The first values, each once, with their paths. */
  Map<Form, Form> some(Form tree, int most) {
    Map<Form, Form> found = new LinkedHashMap<>();
    search(
        tree,
        (value, path) -> {
          found.computeIfAbsent(value, key -> path.get());
          return found.size() < most ? null : value;
        });
    return found;
  }

  private @Nullable Form search(Form tree, Visitor visitor) {
    theory.spend(Budget.BUILD + facts.size());
    Paths paths = new Paths(trees, theory);
    if (tree.head() == trees.leaf()) {
      return visitor.visit(tree.fromEnd(0), () -> paths.here(tree));
    }
    Form result = null;
    for (Fact fact : facts) {
      Form claim = fact.proposition();
      if (result == null && trees.isClaim(claim) && claim.fromEnd(0).equals(tree)) {
        result = visitor.visit(claim.fromEnd(1), fact::proof);
      }
    }
    for (int index = 0; result == null && index < 2 && tree.head() == trees.fork(); index++) {
      int side = index;
      result =
          search(
              tree.fields().get(side),
              (value, path) ->
                  visitor.visit(value, () -> paths.into(side, tree, value, path.get())));
    }
    if (result != null || !tree.isCall()) {
      return result;
    }
    Combinator through = combinators.combinatorOf(tree);
    return through == null ? byLaws(tree, visitor) : searchThrough(through, tree, visitor);
  }

  private @Nullable Form searchThrough(Combinator through, Form call, Visitor visitor) {
    return search(
        through.tree(call),
        (value, path) -> {
          Form image = theory.normalise(through.image(call, value));
          if (through.kind() == Kind.MAP) {
            return visitor.visit(
                image, () -> lemmas.forward(through, call, value, image, path.get()));
          }
          return search(
              image,
              (result, rest) ->
                  visitor.visit(
                      result,
                      () ->
                          lemmas
                              .forward(through, call, value, result, path.get())
                              .apply(rest.get())));
        });
  }

  private @Nullable Form byLaws(Form tree, Visitor visitor) {
    for (Law law : theory.laws().backward()) {
      Form conclusion = law.statement().conclusion();
      Match match = law.newMatch();
      if (trees.isClaim(conclusion)
          && conclusion.fromEnd(0).head() == tree.head()
          && match.unify(conclusion.fromEnd(0), tree)) {
        Fact instance = new Rewriter(theory, facts).complete(law, match);
        Form result =
            instance == null
                ? null
                : visitor.visit(instance.proposition().fromEnd(1), instance::proof);
        if (result != null) {
          return result;
        }
      }
    }
    return null;
  }
}
