package ndprove.search.auto.induction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Rewriter;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;

/**
 * Finds how one function acts on the result of another, where proofs were stuck on such a pair. It
 * tries only the usual answers, which are too large for discovery to come upon early or at all.
 */
final class Compositions {
  /** The laws that one round tries to prove. */
  private static final int MOST_LAWS = 8;

  /** How deeply the lemmas of such a law may nest. */
  private static final int DEPTH = 2;

  /** The call {@code outer}, whose argument at a position is a call too. All else are variables. */
  private record Pair(Form outer, int position) {
    Form inner() {
      return outer.argument(position);
    }

    Form at(Form value) {
      return outer.with(position, value);
    }
  }

  private record Shape(Form outer, int position, Form inner) {}

  private final Prover prover;
  private final Theory theory;
  private final Set<Form> seenGoals = new HashSet<>();
  private final Set<Shape> seenShapes = new HashSet<>();
  private final Set<Form> seenFusions = new HashSet<>();
  private final List<Lemmas.Closure> unproved = new ArrayList<>();

  Compositions(Prover prover) {
    this.prover = prover;
    this.theory = prover.theory();
  }

  /** Proves what it can, each law within a number of steps. */
  void run(long stepsEach) {
    for (Form goal : prover.stuckGoals()) {
      if (seenGoals.add(goal)) {
        Forms.parts(goal).stream().filter(this::isRecursiveCall).forEach(this::guessAbout);
      }
    }
    unproved.sort(Comparator.comparing(law -> law.type().size()));
    for (Lemmas.Closure law : List.copyOf(Forms.first(MOST_LAWS, unproved))) {
      prover.forgetFailures();
      if (theory.budget().within(stepsEach, () -> prover.prove(law, DEPTH)) != null) {
        unproved.remove(law);
      }
    }
  }

  private boolean isRecursiveCall(Form form) {
    return form.head() instanceof Symbol function
        && function.isFunction()
        && !form.isUnnamed()
        && form.count() == function.arity()
        && theory.calls().isRecursive(function);
  }

  private void guessAbout(Form call) {
    for (Form equation : new Fusions(theory).in(call)) {
      Lemmas.Closure law = theory.lemmas().close(List.of(), theory.normalise(equation));
      if (seenFusions.add(law.type()) && prover.tester().isLikely(List.of(), equation)) {
        unproved.add(law);
      }
    }
    for (int at = 0; at < call.count(); at++) {
      Form inner = call.argument(at);
      if (call.isReplaceable(at)
          && isRecursiveCall(inner)
          && theory.calls().varies((Symbol) call.head(), at)
          && seenShapes.add(new Shape(Form.of(call.head()), at, Form.of(inner.head())))) {
        Form general = theory.normaliser().atVariables(inner);
        guessAbout(new Pair(theory.normaliser().atVariables(call).with(at, general), at));
      }
    }
  }

  private void guessAbout(Pair pair) {
    Form type = theory.typeOf(pair.inner());
    if (type == null || !new Rewriter(theory, List.of()).rewrite(pair.outer()).links().isEmpty()) {
      return;
    }
    List<Form> alike = operandsOf(pair.inner(), type);
    Stream.of(
            alike.stream().map(pair::at),
            asConstructor(pair, type),
            inTurn(pair, alike),
            distributed(pair, alike))
        .flatMap(Function.identity())
        .map(value -> theory.logic().equation(pair.outer(), value))
        .filter(Objects::nonNull)
        .filter(equation -> prover.tester().isLikely(List.of(), equation))
        .findFirst()
        .filter(equation -> prover.decide(List.of(), equation) == null)
        .ifPresent(
            equation -> unproved.add(theory.lemmas().close(List.of(), theory.normalise(equation))));
  }

  private List<Form> operandsOf(Form call, Form type) {
    return call.arguments().stream()
        .filter(each -> each.local() != null && type.equals(theory.typeOf(each)))
        .toList();
  }

  // As in count k (insert x xs) ≡ count k (x :: xs).
  private Stream<Form> asConstructor(Pair pair, Form type) {
    List<Form> found = new ArrayList<>();
    for (Symbol constructor : Logic.constructorsOf(type)) {
      List<Form> fields = new ArrayList<>();
      for (Local field : theory.fields(constructor, type).variables()) {
        operandsOf(pair.inner(), field.type()).stream()
            .filter(each -> !fields.contains(each))
            .findFirst()
            .ifPresent(fields::add);
      }
      if (!fields.isEmpty() && fields.size() == constructor.fields()) {
        found.add(pair.at(Form.of(constructor, type.arguments()).apply(fields)));
      }
    }
    return found.stream();
  }

  // As in (xs ++ ys) ++ zs ≡ xs ++ (ys ++ zs), and in a loop that runs over one and then the other.
  private Stream<Form> inTurn(Pair pair, List<Form> alike) {
    Form outer = pair.outer();
    return IntStream.range(0, outer.count())
        .filter(at -> at != pair.position() && outer.isReplaceable(at))
        .filter(at -> Objects.equals(theory.typeOf(outer), theory.typeOf(outer.argument(at))))
        .boxed()
        .flatMap(
            at -> bothWays(alike, (first, second) -> pair.at(first).with(at, pair.at(second))));
  }

  // As in 2 pow (m + n) ≡ 2 pow m * 2 pow n.
  private Stream<Form> distributed(Pair pair, List<Form> alike) {
    return Stream.ofNullable(theory.typeOf(pair.outer()))
        .flatMap(type -> prover.accumulators().operatorsOn(type).stream())
        .flatMap(
            operator ->
                bothWays(
                    alike, (first, second) -> operator.apply(pair.at(first), pair.at(second))));
  }

  private static Stream<Form> bothWays(List<Form> operands, BiFunction<Form, Form, Form> combine) {
    return operands.size() != 2
        ? Stream.of()
        : Stream.of(
            combine.apply(operands.get(0), operands.get(1)),
            combine.apply(operands.get(1), operands.get(0)));
  }
}
