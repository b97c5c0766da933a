package ndprove.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import ndprove.elab.context.Context;
import ndprove.elab.context.ContextNaming;
import ndprove.elab.context.Hole;
import ndprove.kernel.Binder;
import ndprove.kernel.Variable;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.token.Lexer;
import ndprove.syntax.token.Token;
import ndprove.syntax.tree.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The induction hypotheses of a hole in a clause that the user has already split.
 *
 * @param calls each hypothesis by its name
 * @param hole the hole under a {@code let} for each of them
 */
record ClauseHypotheses(Map<String, Expression> calls, Hole hole) {
  /** {@code trial} gives the hole in a term that replaces it, or null if that has an error. */
  static ClauseHypotheses among(
      List<List<Expression>> candidates, Hole hole, Function<String, @Nullable Hole> trial) {
    ClauseHypotheses found = new ClauseHypotheses(Map.of(), hole);
    ContextNaming naming = new ContextNaming(hole.context());
    for (List<Expression> ways : candidates) {
      String name = "ih";
      while (naming.means(name) || found.calls.containsKey(name)) {
        name += "′";
      }
      for (Expression call : ways) {
        Map<String, Expression> more = new LinkedHashMap<>(found.calls);
        more.put(name, call);
        Hole inner = trial.apply(bind(more, "?"));
        if (inner != null) {
          found = new ClauseHypotheses(more, inner);
          break;
        }
      }
    }
    return found;
  }

  /** With a variable for each hypothesis, since the search is not to look into them. */
  Context context() {
    Context context = hole.context();
    for (String name : calls.keySet()) {
      Variable assumed = new Variable(name, Objects.requireNonNull(context.local(name)).type());
      context = context.bind(name, new Binder(name, false), assumed);
    }
    return context;
  }

  /** A call takes the place of its name. A λ stays in a {@code let}, where its type is inferred. */
  String around(String proof) {
    StringBuilder term = new StringBuilder(proof);
    Map<String, Expression> bound = new LinkedHashMap<>();
    for (Token token : Lexer.tokens(proof)) {
      Expression call = calls.get(token.text());
      int shift = term.length() - proof.length();
      if (call instanceof Expression.Lambda) {
        bound.put(token.text(), call);
      } else if (call != null) {
        String atom =
            proof.equals(token.text()) ? SourcePrinter.print(call) : SourcePrinter.printAtom(call);
        term.replace(token.start() + shift, token.end() + shift, atom);
      }
    }
    return bind(bound, term.toString());
  }

  private static String bind(Map<String, Expression> calls, String term) {
    StringBuilder text = new StringBuilder();
    calls.forEach(
        (name, call) -> text.append("let " + name + " = " + SourcePrinter.print(call) + " in "));
    return text + term;
  }
}
