package ndprove.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LevelFormTest {
  // A level is piecewise linear, so zero and a number beyond every offset tell two of them apart.
  private static final int[] SAMPLES = {0, 100};

  private final Random random = new Random(1);
  private final Variable first = new Variable("a", Universes.LEVEL.value());
  private final Variable second = new Variable("b", Universes.LEVEL.value());

  @Test
  void levelsAreOrderedAsTheNumbersThatTheyMayStandFor() {
    for (int count = 0; count < 5000; count++) {
      Value lower = level(3);
      Value upper = level(3);
      assertThat(LevelForm.of(lower).isAtMost(LevelForm.of(upper)))
          .isEqualTo(isAlwaysAtMost(lower, upper));
      assertThat(Conversion.equal(lower, upper))
          .isEqualTo(isAlwaysAtMost(lower, upper) && isAlwaysAtMost(upper, lower));
    }
  }

  @Test
  void theNormalFormStandsForTheSameNumbers() {
    for (int count = 0; count < 5000; count++) {
      Value level = level(3);
      Value normal = LevelForm.of(level).toValue();
      assertThat(isAlwaysAtMost(level, normal) && isAlwaysAtMost(normal, level)).isTrue();
    }
  }

  private Value level(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return random.nextBoolean() ? first : second;
    }
    Value[] operands = new Value[random.nextInt(3)];
    for (int index = 0; index < operands.length; index++) {
      operands[index] = level(depth - 1);
    }
    return new Value.Level(BigInteger.valueOf(random.nextInt(2)), operands);
  }

  private boolean isAlwaysAtMost(Value lower, Value upper) {
    for (int atFirst : SAMPLES) {
      for (int atSecond : SAMPLES) {
        if (number(lower, atFirst, atSecond) > number(upper, atFirst, atSecond)) {
          return false;
        }
      }
    }
    return true;
  }

  private int number(Value level, int atFirst, int atSecond) {
    if (!(level instanceof Value.Level compound)) {
      return level == first ? atFirst : atSecond;
    }
    int greatest = 0;
    for (Value operand : compound.operands()) {
      greatest = Math.max(greatest, number(operand, atFirst, atSecond));
    }
    return compound.offset().intValue() + greatest;
  }
}
