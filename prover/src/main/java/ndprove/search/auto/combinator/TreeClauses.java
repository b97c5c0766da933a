package ndprove.search.auto.combinator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Binders;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Inference;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;

/** Proofs with a clause for each form of a tree or of a path in it. */
record TreeClauses(Membership trees, Theory theory) {
  interface Descent {
    Form into(Form fork, int side, Form path);
  }

  Form onPath(Local tree, Local path, Function<Form, Form> atLeaf, Descent descent) {
    return onTree(
        tree,
        leaf -> split(path, (constructor, fields) -> atLeaf.apply(leaf), trees.here()),
        fork -> onSides(path, (side, inner) -> descent.into(fork, side, inner)),
        Inference.absurd(path.form()));
  }

  Form onTree(Local tree, Function<Form, Form> leaf, Function<Form, Form> fork, Form empty) {
    return split(
        tree,
        (constructor, fields) -> {
          Form built = fields.construct(constructor);
          return constructor == trees.leaf()
              ? leaf.apply(built)
              : constructor == trees.fork() ? fork.apply(built) : empty;
        },
        trees.leaf().dataType().constructors().toArray(Symbol[]::new));
  }

  Form onSides(Local path, BiFunction<Integer, Form, Form> side) {
    return split(
        path,
        (constructor, fields) -> {
          Local inner =
              fields.variables().stream()
                  .filter(field -> trees.isClaim(field.type()))
                  .findFirst()
                  .orElseThrow();
          return side.apply(trees.sides().indexOf(constructor), inner.form());
        },
        trees.sides().toArray(Symbol[]::new));
  }

  /** Clauses for the constructors that are possible. */
  Form split(Local variable, BiFunction<Symbol, Telescope, Form> branch, Symbol... possible) {
    Symbol data = (Symbol) variable.type().head();
    List<Form> branches = new ArrayList<>();
    for (Symbol constructor : data.constructors()) {
      Telescope fields = theory.fields(constructor, variable.type());
      Form proof =
          List.of(possible).contains(constructor)
              ? branch.apply(constructor, fields)
              : Inference.of(Inference.Kind.EXCLUDED);
      branches.add(Binders.lambdas(fields.variables(), proof));
    }
    return Inference.about(Inference.Kind.SPLIT, data, variable.form(), branches);
  }
}
