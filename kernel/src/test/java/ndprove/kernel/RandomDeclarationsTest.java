package ndprove.kernel;

import static ndprove.kernel.Core.BOOL;
import static ndprove.kernel.Core.BOTTOM;
import static ndprove.kernel.Core.EMPTY;
import static ndprove.kernel.Core.EQUAL;
import static ndprove.kernel.Core.NAT;
import static ndprove.kernel.Core.NUMBER;
import static ndprove.kernel.Core.SET;
import static ndprove.kernel.Core.ZERO;
import static ndprove.kernel.Core.apply;
import static ndprove.kernel.Core.at;
import static ndprove.kernel.Core.call;
import static ndprove.kernel.Core.constructors;
import static ndprove.kernel.Core.draft;
import static ndprove.kernel.Core.equal;
import static ndprove.kernel.Core.etaRecord;
import static ndprove.kernel.Core.lambda;
import static ndprove.kernel.Core.leaf;
import static ndprove.kernel.Core.literal;
import static ndprove.kernel.Core.pi;
import static ndprove.kernel.Core.sort;
import static ndprove.kernel.Core.split;
import static ndprove.kernel.Core.suc;
import static ndprove.kernel.Core.take;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Arbitrary declarations are admitted or refused: nothing else is thrown, nothing false proved. */
class RandomDeclarationsTest {
  private static final int TRIES = 10_000;
  private static final Constant PAIR = etaRecord(SET, 0, self -> pi(NUMBER, NUMBER, call(self)));
  private static final List<Constant> TYPES = List.of(EMPTY, BOOL, NAT, EQUAL, PAIR);

  private final Random random = new Random(1);
  private final Set<Refusal.Reason> reasons = EnumSet.noneOf(Refusal.Reason.class);

  @Test
  void noTreeProvesAFalseStatement() {
    List<Term> falsehoods =
        List.of(
            BOTTOM,
            pi(NUMBER, BOTTOM),
            pi(call(PAIR), BOTTOM),
            pi(pi(NUMBER, NUMBER), NUMBER, BOTTOM),
            pi(NUMBER, NUMBER, equal(NUMBER, at(1), suc(at(0))), BOTTOM));
    for (int count = 0; count < TRIES; count++) {
      Constant proof = draft("proof");
      Step signature = new Step.Signature(proof, pick(falsehoods));
      assertThat(admits(signature, new Step.Body(proof, tree(proof, 4)))).isFalse();
    }
    assertThat(reasons).contains(Refusal.Reason.COVERAGE, Refusal.Reason.TERMINATION);
  }

  @Test
  void anAdmittedFunctionComputesANumber() {
    int admitted = 0;
    for (int count = 0; count < TRIES; count++) {
      Constant function = draft("f");
      CaseTree tree =
          take(2, split(random.nextInt(2), NAT, arithmetic(function), arithmetic(function)));
      if (admits(
          new Step.Signature(function, pi(NUMBER, NUMBER, NUMBER)),
          new Step.Body(function, tree))) {
        admitted++;
        Term sample = call(function, suc(suc(ZERO)), literal(BigInteger.ONE));
        assertThat(Naturals.numberOf(Evaluator.evaluate(sample, Environment.EMPTY))).isNotNull();
      }
    }
    assertThat(admitted).isGreaterThan(TRIES / 100);
    assertThat(reasons).contains(Refusal.Reason.TERMINATION);
  }

  @Test
  void aDataTypeIsAdmittedOrRefused() {
    int admitted = 0;
    for (int count = 0; count < TRIES; count++) {
      Constant type = draft("D");
      Term signature = pick(List.of(SET, sort(1), pi(SET, SET), term(type, 2)));
      Term constructor = pi(term(type, 2), random.nextBoolean() ? call(type) : term(type, 2));
      Step definition =
          constructors(type, random.nextInt(3) - 1, random.nextBoolean(), List.of(constructor));
      admitted += admits(new Step.Signature(type, signature), definition) ? 1 : 0;
    }
    assertThat(admitted).isPositive();
    assertThat(reasons).contains(Refusal.Reason.POSITIVITY, Refusal.Reason.UNIVERSE);
  }

  private boolean admits(Step... group) {
    try {
      Kernel.admit(List.of(group), 1 + random.nextInt(3));
      return true;
    } catch (Refusal refusal) {
      reasons.add(refusal.reason());
      return false;
    }
  }

  private CaseTree arithmetic(Constant self) {
    return leaf(number(self, 2));
  }

  private Term number(Constant self, int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 4)) {
      case 0 -> at(random.nextInt(3));
      case 1 -> literal(BigInteger.valueOf(random.nextInt(2)));
      case 2 -> suc(number(self, depth - 1));
      default -> call(self, number(self, depth - 1), number(self, depth - 1));
    };
  }

  private CaseTree tree(Constant self, int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> CaseTree.IMPOSSIBLE;
      case 1 -> leaf(term(self, 2));
      case 2, 3 -> take(random.nextInt(4), tree(self, depth - 1));
      default -> {
        Constant type = pick(TYPES);
        List<CaseTree> branches = new ArrayList<>();
        int size = random.nextInt(8) == 0 ? random.nextInt(3) : type.asData().constructors().size();
        while (branches.size() < size) {
          branches.add(tree(self, depth - 1));
        }
        yield new CaseTree.Split(random.nextInt(4) - 1, type, branches);
      }
    };
  }

  private Term term(Constant self, int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 13)) {
      case 0 -> at(random.nextInt(4) - 1);
      case 1 -> call(self);
      case 2 -> call(pick(TYPES));
      case 3 -> sort(random.nextInt(3) - 1);
      case 4 -> new Term.Literal(new Value.Natural(constant(self), BigInteger.ONE));
      case 5, 6 -> call(constant(self), terms(self, depth - 1));
      case 7 -> apply(term(self, depth - 1), terms(self, depth - 1));
      case 8 -> lambda(term(self, depth - 1));
      case 9 -> new Term.Project(term(self, depth - 1), constant(self), random.nextInt(4) - 1);
      case 10 -> new Term.Sort(new Term.Level(BigInteger.ZERO, terms(self, depth - 1)));
      default -> pi(term(self, depth - 1), term(self, depth - 1));
    };
  }

  private Term[] terms(Constant self, int depth) {
    Term[] terms = new Term[random.nextInt(4)];
    for (int index = 0; index < terms.length; index++) {
      terms[index] = term(self, depth);
    }
    return terms;
  }

  private Constant constant(Constant self) {
    Constant type = pick(TYPES);
    List<Constant> choices = new ArrayList<>(type.asData().constructors());
    choices.add(type);
    choices.add(self);
    return pick(choices);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
