package ndprove.search.auto.combinator;

import static ndprove.kernel.Visibility.EXPLICIT;
import static ndprove.kernel.Visibility.IMPLICIT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ndprove.search.auto.combinator.Combinator.Kind;
import ndprove.search.auto.logic.Chain;
import ndprove.search.auto.logic.Fact;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/**
 * The lemmas that carry membership through the combinators. One that is in scope is used; any other
 * is proved here, by recursion on the tree, and is written out with the proof that needs it.
 */
public final class MembershipLemmas {
  private final Theory theory;
  private final Logic logic;
  private final Membership trees;
  private final Paths paths;
  private final TreeClauses clauses;
  private final Map<Form, Symbol> known;

  public MembershipLemmas(Theory theory, Membership trees, Map<Form, Symbol> inScope) {
    this.theory = theory;
    this.logic = theory.logic();
    this.trees = trees;
    this.paths = new Paths(trees, theory);
    this.clauses = new TreeClauses(trees, theory);
    this.known = new HashMap<>(inScope);
  }

  /**
   * From a value of the call's tree to one of the call. For a map the result is the value's image;
   * for a bind it is {@code result}, and the proof that the image holds that is still to be given.
   */
  public Form forward(Combinator through, Form call, Form value, Form result, Form path) {
    LemmaScope scope = new LemmaScope(this, paths, through, call);
    boolean binds = through.kind() == Kind.BIND;
    Local x = scope.variable("x", through.element(scope.call), value);
    Local tree = scope.tree();
    Form image = through.image(scope.call, x.form());
    Form y = binds ? scope.hidden("y", scope.resultType(), result).form() : image;
    Local member = scope.variable("path", scope.holds(x.form(), tree.form()), path);
    Form rest = binds ? scope.premise("rest", trees.claim(scope.resultType(), y, image)) : null;
    return scope.lemma(
        trees.claim(scope.resultType(), y, scope.call),
        recursion ->
            clauses.onPath(
                tree,
                member,
                leaf ->
                    rest == null ? paths.here(Form.of(trees.leaf(), scope.resultType(), y)) : rest,
                (fork, side, inner) ->
                    paths.into(
                        side,
                        scope.at(fork),
                        y,
                        recursion.at(fork.fields().get(side), Map.of(member, inner)))));
  }

  /**
   * Takes apart a fact about a map or a bind. What is left to give is a function of a value, of its
   * path in the tree, and of the equation or path that leads from it to the fact's element.
   */
  public Form backward(Combinator through, Fact fact, Form goal) {
    LemmaScope scope = new LemmaScope(this, paths, through, fact.proposition().fromEnd(0));
    Local wanted = scope.hidden("C", Form.SET, goal);
    Local tree = scope.tree();
    Local y = scope.hidden("y", scope.resultType(), fact.proposition().fromEnd(1));
    Local member =
        scope.variable("path", trees.claim(scope.resultType(), y.form(), scope.call), fact.proof());
    Local x = new Local("x", through.element(scope.call));
    Form link = link(through, scope.call, x.form(), y.form(), scope.resultType());
    Form step =
        Binders.arrow(scope.holds(x.form(), tree.form()), Binders.arrow(link, wanted.form()));
    Form next = scope.premise("next", Binders.forAll(x, EXPLICIT, step));
    Function<Form, Form> atLeaf =
        leaf -> {
          Form start = next.apply(leaf.fromEnd(0), paths.here(leaf));
          return through.kind() == Kind.BIND
              ? start.apply(member.form())
              : clauses.split(
                  member,
                  (constructor, fields) -> start.apply(Inference.REFLEXIVITY),
                  trees.here());
        };
    return scope.lemma(
        wanted.form(),
        recursion ->
            clauses.onTree(
                tree,
                atLeaf,
                fork ->
                    clauses.onSides(
                        member,
                        (side, inner) ->
                            recursion.at(
                                fork.fields().get(side),
                                Map.of(
                                    member,
                                    inner,
                                    LemmaScope.local(next),
                                    within(next, fork, side)))),
                Inference.absurd(member.form())));
  }

  /** The equation that a fact about a leaf comes to. */
  public Fact atLeaf(Fact fact) {
    Form claim = fact.proposition();
    Local type = new Local("A", Form.SET);
    Local x = new Local("x", type.form());
    Local y = new Local("y", type.form());
    Form leaf = Form.of(trees.leaf(), type.form(), y.form());
    Local path = new Local("path", trees.claim(type.form(), x.form(), leaf));
    Telescope statement =
        new Telescope(
            List.of(type, x, y, path),
            List.of(IMPLICIT, IMPLICIT, IMPLICIT, EXPLICIT),
            logic.equation(type.form(), x.form(), y.form()));
    Symbol lemma =
        lemma(
            statement,
            self ->
                clauses.split(path, (constructor, fields) -> Inference.REFLEXIVITY, trees.here()));
    Form value = claim.fromEnd(0).fromEnd(0);
    return new Fact(
        logic.equation(claim.argument(0), claim.fromEnd(1), value),
        Form.of(lemma, claim.argument(0), claim.fromEnd(1), value, fact.proof()));
  }

  /** Takes apart a fact about a fork. What is left to give is a function for each side. */
  public Form atFork(Fact fact, Form goal) {
    Local type = new Local("A", Form.SET);
    Local wanted = new Local("C", Form.SET);
    Local y = new Local("y", type.form());
    List<Local> sides = new ArrayList<>();
    List<Local> next = new ArrayList<>();
    for (String name : List.of("l", "r")) {
      Local side = new Local(name, trees.treeOf(type.form()));
      sides.add(side);
      Form holds = trees.claim(type.form(), y.form(), side.form());
      next.add(new Local("on-" + name, Binders.arrow(holds, wanted.form())));
    }
    Form fork = Form.of(trees.fork(), type.form()).apply(Local.forms(sides));
    Local path = new Local("path", trees.claim(type.form(), y.form(), fork));
    Telescope statement =
        new Telescope(
            List.of(type, wanted, sides.get(0), sides.get(1), y, path, next.get(0), next.get(1)),
            List.of(IMPLICIT, IMPLICIT, EXPLICIT, EXPLICIT, IMPLICIT, EXPLICIT, EXPLICIT, EXPLICIT),
            wanted.form());
    Symbol lemma =
        lemma(
            statement,
            self -> clauses.onSides(path, (side, inner) -> next.get(side).form().apply(inner)));
    Form claim = fact.proposition();
    return Form.of(lemma, claim.argument(0), goal)
        .apply(claim.fromEnd(0).fields())
        .apply(claim.fromEnd(1), fact.proof());
  }

  /** The lemma with this statement. The proof, if it is needed, is made from the lemma itself. */
  Symbol lemma(Telescope statement, Function<Symbol, Form> proof) {
    return known.computeIfAbsent(
        theory.normalise(statement.close(statement.result())),
        type -> {
          Symbol symbol = theory.signature().lemma(type);
          Statement parts = new Statement(statement, statement.variables(), List.of());
          theory
              .lemmas()
              .add(new Lemma(symbol, parts, List.of(Lemma.Branch.of(parts, proof.apply(symbol)))));
          return symbol;
        });
  }

  /**
   * Proves the goal by {@code next}, from the two facts that one about a map or a bind comes to.
   */
  public @Nullable Form through(
      Combinator through, Fact fact, Form goal, Function<List<Fact>, @Nullable Form> next) {
    Form claim = fact.proposition();
    Form call = claim.fromEnd(0);
    Form type = through.element(call);
    Local value = new Local("_", type);
    Local path = new Local("path", trees.claim(type, value.form(), through.tree(call)));
    Form link = link(through, call, value.form(), claim.fromEnd(1), claim.argument(0));
    Local rest = new Local(through.kind() == Kind.MAP ? "eq" : "path", theory.normalise(link));
    Form proof = next.apply(List.of(Fact.of(path), Fact.of(rest)));
    return proof == null
        ? null
        : backward(through, fact, goal).apply(Binders.lambdas(List.of(value, path, rest), proof));
  }

  /** Proves the goal by {@code next}, from each side that the value of a fork may be on. */
  public @Nullable Form onEitherSide(
      Fact fact, Form goal, Function<List<Fact>, @Nullable Form> next) {
    List<Form> branches = new ArrayList<>();
    for (Form side : fact.proposition().fromEnd(0).fields()) {
      Local path = new Local("path", fact.proposition().with(2, side));
      Form proof = next.apply(List.of(Fact.of(path)));
      if (proof == null) {
        return null;
      }
      branches.add(Binders.lambda(path, proof));
    }
    return atFork(fact, goal).apply(branches);
  }

  /** What connects a value of the call's tree to a value of the call. */
  public Form link(Combinator through, Form call, Form value, Form result, Form resultType) {
    Form image = through.image(call, value);
    return through.kind() == Kind.BIND
        ? trees.claim(resultType, result, image)
        : logic.equation(resultType, result, image);
  }

  /** Proves {@code call ≡ answer} of a test, given a proof that every value gives that answer. */
  public Form everywhere(Combinator test, Form call, Form answer) {
    LemmaScope scope = new LemmaScope(this, paths, test, call);
    Local tree = scope.tree();
    Local x = new Local("x", test.element(scope.call));
    Form type = test.parameters().result();
    Form passes = logic.equation(type, test.image(scope.call, x.form()), answer);
    Form each =
        scope.premise(
            "each",
            Binders.forAll(x, EXPLICIT, Binders.arrow(scope.holds(x.form(), tree.form()), passes)));
    return scope.lemma(
        logic.equation(type, scope.call, answer),
        recursion ->
            clauses.onTree(
                tree,
                leaf -> each.apply(leaf.fromEnd(0), paths.here(leaf)),
                fork -> {
                  Chain chain = Chain.of(logic.equation(type, scope.at(fork), answer));
                  for (int side = 0; side < 2; side++) {
                    Form part = fork.fields().get(side);
                    Form proof =
                        recursion.at(
                            part, Map.of(LemmaScope.local(each), within(each, fork, side)));
                    Fact fact = new Fact(logic.equation(type, scope.at(part), answer), proof);
                    chain = chain.rewrite(fact, theory.normaliser());
                  }
                  return chain.backward(Inference.REFLEXIVITY);
                },
                Inference.REFLEXIVITY));
  }

  /** Proves {@code call ≡ answer} of a test on a tree of answers that holds this one. */
  public Form somewhere(Combinator test, Form call, Form answer, Form path) {
    LemmaScope scope = new LemmaScope(this, paths, test, call);
    Form type = test.parameters().result();
    Local tree = scope.tree();
    Local member = scope.variable("path", scope.holds(answer, tree.form()), path);
    return scope.lemma(
        logic.equation(type, scope.call, answer),
        recursion ->
            clauses.onPath(
                tree,
                member,
                leaf -> Inference.REFLEXIVITY,
                (fork, side, inner) -> {
                  Form part = fork.fields().get(side);
                  Form proof = recursion.at(part, Map.of(member, inner));
                  Chain chain =
                      Chain.of(logic.equation(type, scope.at(fork), answer))
                          .rewrite(
                              new Fact(logic.equation(type, scope.at(part), answer), proof),
                              theory.normaliser());
                  Form other = scope.at(fork.fields().get(0));
                  return chain.backward(
                      side == 0 ? Inference.REFLEXIVITY : eitherWay(chain.result(), other, type));
                }));
  }

  /** Proves an equation that holds by computation once the value is known. */
  private Form eitherWay(Form goal, Form value, Form type) {
    List<Form> branches = new ArrayList<>();
    for (Symbol constructor : ((Symbol) type.head()).constructors()) {
      Local name = new Local("eq", logic.equation(type, value, Form.of(constructor)));
      Chain chain = Chain.of(goal).rewrite(Fact.of(name), theory.normaliser());
      branches.add(Binders.lambda(name, chain.backward(Inference.REFLEXIVITY)));
    }
    return Inference.about(Inference.Kind.CASES, (Symbol) type.head(), value, branches);
  }

  /** A function on the values of a fork, restricted to those of one side. */
  private Form within(Form function, Form fork, int side) {
    Local value = new Local("x", fork.argument(0));
    Local path =
        new Local("path", trees.claim(fork.argument(0), value.form(), fork.fields().get(side)));
    Form longer = paths.into(side, fork, value.form(), path.form());
    return Binders.lambdas(List.of(value, path), function.apply(value.form(), longer));
  }
}
