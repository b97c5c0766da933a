package ndprove.search.auto.conjecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.control.Budget;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import ndprove.search.auto.testing.ConjectureTester;
import ndprove.search.auto.testing.TermBank;
import org.jspecify.annotations.Nullable;

/**
 * A parser that is given exactly what was printed meets more input in its recursive calls. The
 * claim that induction can carry is that it gives the value and leaves whatever follows.
 */
public record UnreadInput(Theory theory, ConjectureTester tester) implements Strengthening {
  /** How many constructors may wrap the value and the rest, as in a list of pairs. */
  private static final int DEEPEST_RESULT = 3;

  /** The values of one type that are built from the two. */
  private static final int MOST_RESULTS = 24;

  @Override
  public List<Guess> of(Statement statement) {
    Form claim = statement.conclusion();
    List<Form> premises = Local.types(statement.premises());
    return Forms.parts(claim).stream()
        .filter(this::isRecursiveCall)
        .flatMap(
            parse ->
                IntStream.range(0, parse.count()).boxed().flatMap(at -> guesses(claim, parse, at)))
        .map(each -> new Guess(Forms.plus(premises, each.conclusion()), each.values()))
        .filter(each -> each.passes(tester))
        .limit(1)
        .toList();
  }

  private boolean isRecursiveCall(Form form) {
    return form.isCall() && !form.isUnnamed() && theory.calls().isRecursive((Symbol) form.head());
  }

  private Stream<Guess> guesses(Form claim, Form parse, int position) {
    Form printed = parse.argument(position);
    Form text = isRecursiveCall(printed) ? theory.typeOf(printed) : null;
    Form result = text == null ? null : theory.typeOf(parse);
    List<Form> ends = text == null ? List.of() : Logic.nullaryConstructors(text);
    if (text == null || result == null || ends.size() != 1 || result.equals(text)) {
      return Stream.empty();
    }
    Local rest = new Local("rest", text);
    Form longer = followedBy(printed, ends.get(0), rest);
    boolean isTree = theory.logic().isMembership(claim) && isLike(parse, claim.fromEnd(0));
    if (longer == null || (!isTree && !theory.isEquation(claim))) {
      return Stream.empty();
    }
    Form call = parse.with(position, longer);
    Form type = isTree ? result.argument(0) : result;
    return printed.arguments().stream()
        .filter(value -> value.local() != null && value.size() > 0)
        .flatMap(
            value ->
                built(type, List.of(value, rest.form()), DEEPEST_RESULT).stream()
                    .filter(each -> each.contains(value) && each.contains(rest.form())))
        .map(
            each ->
                isTree
                    ? Form.of(claim.head(), type, each, call)
                    : theory.logic().equation(type, call, each))
        .map(general -> new Guess(List.of(general), Map.of(rest, ends.get(0))));
  }

  private boolean isLike(Form value, Form other) {
    Form first = theory.typeOf(value);
    Form second = theory.typeOf(other);
    return first != null && second != null && first.head() == second.head();
  }

  // A printer either takes the text that follows as its last argument, or appends its parts.
  private @Nullable Form followedBy(Form printed, Form empty, Local rest) {
    if (printed.fromEnd(0).equals(empty)) {
      return printed.with(printed.count() - 1, rest.form());
    }
    return Operations.in(theory, List.of(printed)).stream()
        .filter(each -> each.operands().equals(List.of(rest.type(), rest.type())))
        .map(TermBank.Operation::head)
        .filter(join -> theory.normalise(join.apply(empty, rest.form())).equals(rest.form()))
        .findFirst()
        .map(join -> join.apply(printed, rest.form()))
        .orElse(null);
  }

  // A part that has the type stands for itself, and is not wrapped again.
  private List<Form> built(Form type, List<Form> parts, int depth) {
    List<Form> found =
        new ArrayList<>(parts.stream().filter(part -> type.equals(theory.typeOf(part))).toList());
    for (Symbol constructor :
        found.isEmpty() && depth > 0 ? Logic.constructorsOf(type) : List.<Symbol>of()) {
      List<Form> partial = List.of(Form.of(constructor, type.arguments()));
      for (Local field : theory.fields(constructor, type).variables()) {
        List<Form> values =
            field.type().equals(type)
                ? Logic.nullaryConstructors(type)
                : built(field.type(), parts, depth - 1);
        partial =
            partial.stream()
                .flatMap(start -> values.stream().map(value -> start.apply(value)))
                .limit(MOST_RESULTS)
                .toList();
      }
      theory.spend(Budget.BUILD * partial.size());
      found.addAll(partial);
    }
    return Forms.first(MOST_RESULTS, found);
  }
}
