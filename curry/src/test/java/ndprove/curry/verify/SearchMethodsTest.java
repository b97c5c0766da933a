package ndprove.curry.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import ndprove.check.Verdict;
import ndprove.curry.CurryLoader;
import ndprove.curry.core.Program;
import ndprove.curry.translate.Scheme;
import ndprove.curry.translate.Translation;
import ndprove.limit.Worker;
import ndprove.syntax.source.SourceFile;
import ndprove.verify.Verifier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SearchMethodsTest {
  /** Few, since the rounds that fail before the rule for sorting take their share of them. */
  private static final long STEPS = 6_000_000;

  @TestFactory
  Stream<DynamicTest> provesWhatSortsPromise() throws IOException {
    return eachPropertyOf("Sorting");
  }

  @TestFactory
  Stream<DynamicTest> provesWhatOperationsOnDigitsMean() throws IOException {
    return eachPropertyOf("Digits");
  }

  @TestFactory
  Stream<DynamicTest> provesThatLoopsWithOneMeasureAgree() throws IOException {
    return eachPropertyOf("Repetition");
  }

  @TestFactory
  Stream<DynamicTest> provesThatParsersReadWhatWasPrinted() throws IOException {
    return eachPropertyOf("RoundTrips");
  }

  private static Stream<DynamicTest> eachPropertyOf(String name) throws IOException {
    String file = name + ".curry";
    String text;
    try (InputStream stream =
        SearchMethodsTest.class.getResourceAsStream("/ndprove/search/" + file)) {
      text = new String(Objects.requireNonNull(stream).readAllBytes(), UTF_8);
    }
    Worker worker = new Worker(Worker.DEFAULT_TIMEOUT);
    Program program = worker.run(() -> CurryLoader.load(new SourceFile(file, text), List.of()));
    Translation translation =
        worker.run(() -> Translation.of(program, Scheme.NONDET, new TerminationSearch()));

    return program.properties().stream()
        .map(
            property ->
                DynamicTest.dynamicTest(
                    property.name(),
                    () -> assertProved(translation.module("Claim", List.of(property.name())))));
  }

  private static void assertProved(String module) {
    SourceFile source = new SourceFile("Claim.agda", module);
    assertThat(
            new Worker(Worker.DEFAULT_TIMEOUT)
                .run(() -> Verifier.fill(source, STEPS, Map.of()).verdicts()))
        .extracting(Verdict::answer)
        .containsExactly(Verdict.Answer.PROVED);
  }
}
