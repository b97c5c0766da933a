package ndprove.curry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ndprove.curry.core.Name;
import ndprove.curry.core.Program;
import ndprove.curry.run.Datum;
import ndprove.curry.run.Interpreter;
import ndprove.curry.run.Results;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each library function is as lazy as Curry's, and makes the same choices. */
class LibraryTest {
  private static final String RECORD = "-- PAKCS: ";
  private static final long STEPS = 20_000_000;

  /** A prime. The checksum is the sum of the results' hashes, so their order does not matter. */
  private static final long MODULUS = 1_000_003;

  @TestFactory
  Stream<DynamicTest> eachProbeHasTheResultsThatPakcsGave() throws IOException {
    return Stream.concat(probesOf("pakcs/Library.curry"), probesOf("pakcs/Overloaded.curry"));
  }

  private static Stream<DynamicTest> probesOf(String file) throws IOException {
    Program program = Snippets.loadResource(file);
    List<String> lines = program.source().text().lines().toList();
    return Stream.iterate(0, index -> index < lines.size(), index -> index + 1)
        .filter(index -> lines.get(index).startsWith(RECORD))
        .map(
            index -> {
              String probe = lines.get(index + 1).split(" ", 2)[0];
              return DynamicTest.dynamicTest(
                  probe,
                  () -> assertThat(summary(program, probe)).as(probe).isEqualTo(lines.get(index)));
            });
  }

  private static String summary(Program program, String probe) {
    Name name = Name.of(program.module(), probe);
    assertThat(program.omitted()).doesNotContainKey(name);
    Results results =
        new Interpreter(program).values(program.function(name).body(), Map.of(), STEPS);
    assertThat(results.complete()).as(probe).isTrue();
    long checksum = results.values().stream().mapToLong(LibraryTest::hash).sum() % MODULUS;
    return RECORD + results.values().size() + " results, checksum " + checksum;
  }

  private static long hash(Datum numbers) {
    long hash = 1;
    List<Datum> cell = ((Datum.Constructed) numbers).fields();
    while (!cell.isEmpty()) {
      long number = ((Datum.Whole) cell.get(0)).value().longValueExact();
      hash = Math.floorMod(hash * hash + number + 7, MODULUS);
      cell = ((Datum.Constructed) cell.get(1)).fields();
    }
    return hash;
  }
}
