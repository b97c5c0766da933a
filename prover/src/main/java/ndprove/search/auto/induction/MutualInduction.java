package ndprove.search.auto.induction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ndprove.elab.core.Origin;
import ndprove.search.auto.conjecture.Strengthening;
import ndprove.search.auto.logic.Law;
import ndprove.search.auto.logic.Lemma;
import ndprove.search.auto.logic.Lemmas;
import ndprove.search.auto.logic.Logic;
import ndprove.search.auto.logic.Statement;
import ndprove.search.auto.logic.Theory;
import ndprove.search.auto.step.Partner;
import ndprove.search.auto.term.Form;
import ndprove.search.auto.term.Forms;
import ndprove.search.auto.term.Local;
import ndprove.search.auto.term.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Proves claims about functions that call each other all at once, each with the others as further
 * induction hypotheses. The claims are those that have failed alone, and their counterparts.
 */
final class MutualInduction {
  /** The claims that are tried for one function, in the order in which they came up. */
  private static final int CLAIMS_TRIED = 3;

  private final Prover prover;
  private final Theory theory;
  private final Map<Symbol, Map<Form, Lemmas.Closure>> claims = new LinkedHashMap<>();

  MutualInduction(Prover prover) {
    this.prover = prover;
    this.theory = prover.theory();
  }

  /** Takes note of a statement that no induction of its own has proved, or none yet. */
  void consider(Statement statement) {
    Strengthening.Guess claim = Strengthening.Guess.of(statement);
    Form call = subjectOf(claim);
    if (call == null || !add(call, claim)) {
      return;
    }
    Symbol function = (Symbol) call.head();
    for (Symbol other :
        partnersOf(function).filter(each -> each.type().equals(function.type())).toList()) {
      Form counterpart = Form.of(other, call.arguments());
      Strengthening.Guess same = claim.replacing(call, counterpart);
      Stream.concat(Stream.of(same), otherAnswers(same))
          .filter(each -> prover.tester().isLikely(each.premises(), each.conclusion()))
          .findFirst()
          .ifPresent(each -> add(counterpart, each));
    }
  }

  // A function from a where is part of the one that it belongs to.
  private Stream<Symbol> partnersOf(Symbol function) {
    return theory
        .calls()
        .mutualWith(function)
        .filter(
            each -> each.isNamed() && Origin.of(each.declared()).role() == Origin.Role.FUNCTION);
  }

  /**
   * The first call of a mutually recursive function at distinct arguments, none of them a
   * constructor; or null.
   */
  private @Nullable Form subjectOf(Strengthening.Guess claim) {
    List<Form> calls =
        Forms.parts(claim.claims()).stream()
            .filter(
                part ->
                    part.isCall()
                        && !part.isUnnamed()
                        && partnersOf((Symbol) part.head()).findAny().isPresent())
            .toList();
    Predicate<Form> isGeneral =
        call ->
            IntStream.range(0, call.count())
                .filter(call::isReplaceable)
                .allMatch(
                    at ->
                        !call.argument(at).isConstructed()
                            && call.arguments().lastIndexOf(call.argument(at)) == at);
    return calls.stream().filter(isGeneral).findFirst().orElse(null);
  }

  // What makes even numbers may call what makes odd ones.
  private Stream<Strengthening.Guess> otherAnswers(Strengthening.Guess claim) {
    return claim.claims().stream()
        .filter(each -> theory.isEquation(each) && Logic.right(each).isConstructed())
        .flatMap(
            equation ->
                Logic.nullaryConstructors(equation.fromEnd(2)).stream()
                    .map(
                        answer ->
                            claim.replacing(
                                equation, equation.with(equation.count() - 1, answer))));
  }

  private boolean add(Form call, Strengthening.Guess claim) {
    Lemmas.Closure closure = theory.lemmas().close(claim.premises(), claim.conclusion());
    return claims
            .computeIfAbsent((Symbol) call.head(), key -> new LinkedHashMap<>())
            .putIfAbsent(closure.type(), closure)
        == null;
  }

  /** Makes laws of the claims that it proves, and tells whether there are any. */
  boolean prove(int depth) {
    Set<Symbol> done = new HashSet<>();
    boolean isProved = false;
    for (Symbol function : List.copyOf(claims.keySet())) {
      List<Symbol> group = Stream.concat(Stream.of(function), partnersOf(function)).toList();
      if (Collections.disjoint(done, group)) {
        done.addAll(group);
        isProved |= theory.budget().sparing(() -> proveSome(group, depth)) != null;
      }
    }
    return isProved;
  }

  // A claim that fails gives way to the next one about its function.
  private @Nullable List<Lemma> proveSome(List<Symbol> group, int depth) {
    List<Deque<Partner>> candidates =
        new ArrayList<>(group.stream().map(this::candidatesFor).toList());
    while (true) {
      candidates.removeIf(Deque::isEmpty);
      if (candidates.size() < 2) {
        return null;
      }
      List<Partner> open = new ArrayList<>(candidates.stream().map(Deque::getFirst).toList());
      List<Lemma> lemmas = proveTogether(open, depth);
      if (open.isEmpty()) {
        lemmas.forEach(prover::adopt);
        return lemmas;
      }
      candidates.forEach(each -> each.remove(open.get(open.size() - 1)));
    }
  }

  private Deque<Partner> candidatesFor(Symbol function) {
    Deque<Partner> found = new ArrayDeque<>();
    List<Lemmas.Closure> known = new ArrayList<>(claims.getOrDefault(function, Map.of()).values());
    known.removeIf(each -> theory.lemmas().stating(each.type()) != null);
    for (Lemmas.Closure claim : Forms.first(CLAIMS_TRIED, known)) {
      Law law = new Law(theory.statement(claim), Form.of(theory.signature().lemma(claim.type())));
      Local variable = new InductionVariables(theory, law.statement()).first();
      if (variable != null) {
        found.add(new Partner(law, variable, false));
      }
    }
    return found;
  }

  /** Takes out of {@code open} what it proves. Those proofs count only if none is left. */
  private List<Lemma> proveTogether(List<Partner> open, int depth) {
    List<Lemma> lemmas = new ArrayList<>();
    List<Partner> earlier = new ArrayList<>();
    int at = 0;
    while (at < open.size()) {
      Partner next = open.remove(at);
      List<Partner> others = Stream.concat(earlier.stream(), open.stream()).toList();
      Attempt attempt = new Attempt(prover, next.law(), next.variable()).alongside(others);
      Lemma lemma = theory.budget().briefly(() -> prover.provisionally(next.law(), attempt, depth));
      if (lemma == null) {
        open.add(at++, next);
      } else {
        lemmas.add(lemma);
        earlier.add(new Partner(next.law(), next.variable(), true));
        at = 0;
      }
    }
    return lemmas;
  }
}
