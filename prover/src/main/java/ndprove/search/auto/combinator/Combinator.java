package ndprove.search.auto.combinator;

import java.util.ArrayList;
import java.util.List;
import ndprove.search.auto.logic.Membership;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.term.Telescope;
import org.jspecify.annotations.Nullable;

/**
 * A function on trees that is known by what it does to a leaf and to a fork.
 *
 * @param parameters the function's own, in terms of which lemmas about it are stated
 * @param treeAt the position of the tree among them
 * @param functionAt the position of the function, or -1 if it takes none
 */
public record Combinator(
    Symbol symbol, Kind kind, Telescope parameters, int treeAt, int functionAt) {
  public enum Kind {
    /** Like {@code _$*_}. */
    MAP,
    /** Like {@code _*$*_}. */
    BIND,
    /** Like {@code _satisfy_} and {@code always}. */
    ALL,
    /** Like {@code eventually}. */
    SOME
  }

  /** Null if the symbol is none of these. */
  static @Nullable Combinator of(Symbol symbol, Membership trees, Theory theory) {
    if (!symbol.isFunction() || !symbol.isNamed()) {
      return null;
    }
    Telescope parameters = theory.telescope(symbol.type());
    List<Integer> values = new ArrayList<>();
    int treeAt = -1;
    for (int at = 0; at < parameters.variables().size(); at++) {
      Local parameter = parameters.variables().get(at);
      if (parameter.type().head() == trees.leaf().dataType() && treeAt < 0) {
        treeAt = at;
      } else if (!parameter.type().equals(Form.SET)) {
        values.add(at);
      }
    }
    int functionAt = values.isEmpty() ? -1 : values.get(0);
    if (treeAt < 0
        || values.size() > 1
        || (functionAt >= 0 && !parameters.variables().get(functionAt).type().isFunctionType())) {
      return null;
    }
    for (Kind kind : Kind.values()) {
      Combinator candidate = new Combinator(symbol, kind, parameters, treeAt, functionAt);
      if (candidate.behaves(trees, theory)) {
        return candidate;
      }
    }
    return null;
  }

  /** The call on its own parameters. */
  Form call() {
    return Form.of(symbol, Local.forms(parameters.variables()));
  }

  public Form tree(Form call) {
    return call.argument(treeAt);
  }

  /** The type of the tree's elements. */
  public Form element(Form call) {
    Form type = parameters.variables().get(treeAt).type().argument(0);
    int at = Local.forms(parameters.variables()).indexOf(type);
    return at < 0 ? type : call.argument(at);
  }

  /** What the call's function makes of a value. */
  public Form image(Form call, Form value) {
    return functionAt < 0 ? value : call.argument(functionAt).apply(value);
  }

  private boolean behaves(Membership trees, Theory theory) {
    Form value = new Local("x", element(call())).form();
    Form fork = anyFork(trees);
    Form left = fork.fromEnd(1);
    Form right = fork.fromEnd(0);
    Form onLeaf = theory.normalise(on(Form.of(trees.leaf(), element(call()), value)));
    Form onFork = theory.normalise(on(fork));
    Form image = image(call(), value);
    if (kind == Kind.MAP || kind == Kind.BIND) {
      return onFork.head() == trees.fork()
          && onFork.fields().equals(List.of(on(left), on(right)))
          && (kind == Kind.BIND
              ? onLeaf.equals(image)
              : onLeaf.head() == trees.leaf() && onLeaf.fromEnd(0).equals(image));
    }
    return onLeaf.equals(image) && onFork.contains(on(left)) && onFork.contains(on(right));
  }

  private Form anyFork(Membership trees) {
    Form type = trees.treeOf(element(call()));
    return Form.of(
        trees.fork(), element(call()), new Local("l", type).form(), new Local("r", type).form());
  }

  private Form on(Form tree) {
    return call().with(treeAt, tree);
  }

  /**
   * Whether a test gives this answer if all leaves do, or if some leaf does. Which of the two a
   * test is depends on the answer that is asked for.
   */
  public @Nullable Combinator asking(Form answer, Membership trees, Theory theory) {
    Form type = parameters.result();
    if (!answer.isConstructed()
        || answer.count() > 0
        || ((Symbol) type.head()).constructors().size() != 2) {
      return null;
    }
    Form fork = anyFork(trees);
    Form rest =
        theory.normalise(Forms.replace(theory.normalise(on(fork)), on(fork.fromEnd(1)), answer));
    return rest.equals(answer) || rest.equals(on(fork.fromEnd(0)))
        ? new Combinator(
            symbol, rest.equals(answer) ? Kind.SOME : Kind.ALL, parameters, treeAt, functionAt)
        : null;
  }
}
