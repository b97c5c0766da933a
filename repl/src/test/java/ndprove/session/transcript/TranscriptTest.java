package ndprove.session.transcript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranscriptTest {
  private static Transcript parse(String text) {
    return Transcript.parse(new SourceFile("t.ndt", text));
  }

  @Test
  void readsEntriesWithTheirOutputAndPlaces() {
    Transcript transcript = parse("-- why\n> f : ℕ\n-- aside\n| f = 1  \n  f defined\n\n> f");
    assertThat(transcript.items())
        .extracting(Transcript.Item::recorded)
        .containsExactly(
            new Exchange("f : ℕ\n\nf = 1", List.of("f defined")), new Exchange("f", List.of()));
    SourceFile entry = transcript.items().get(0).entry();
    assertThat(entry.span(entry.text().indexOf('1'), entry.text().length()))
        .hasToString("t.ndt:4:7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "> 1~stray#2:1#not an entry",
        "> 1~ one space#2:1#not an entry",
        "> 1~>2#2:1#followed by a space",
        "> 1~> #2:1#empty",
        "> 1~\tx#2:1#tab",
        "| 1#1:1#continues an entry",
        "> 1~  1~| 2#3:1#continues an entry",
        "~  1~> 1#2:1#no entry above",
        "-- only a comment#1:1#no entry",
        "-- ndprove transcript 2~> 1#1:1#version 2"
      })
  void refusesWhatIsNotInTheFormat(String lines, String place, String cause) {
    assertThatThrownBy(() -> parse(lines.replace('~', '\n')))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            failure -> assertThat(failure.diagnostic().toString()).contains(place, cause));
  }

  @Test
  void newOutputLeavesCommentsAndBlankLinesAlone() {
    Transcript transcript = parse("> a\n  old\n  older\n\n-- note\n> b\n| c\n> d\n  same");
    List<Exchange> actual =
        List.of(
            new Exchange("a", List.of("new")),
            new Exchange("b\nc", List.of("added")),
            new Exchange("d", List.of("same")));
    assertThat(transcript.withOutput(actual))
        .isEqualTo("> a\n  new\n\n-- note\n> b\n| c\n  added\n> d\n  same\n");
    assertThat(transcript.diff(actual)).contains("-  old", "+  new", "+  added");
  }

  @Test
  void aValueCalledErrorIsNotARecordedFailure() {
    Exchange written = Exchange.of("x", List.of("error", "", "more "), false);
    assertThat(parse(written.text()).items().get(0).recorded()).isEqualTo(written);
    assertThat(written.recordsError()).isFalse();
    assertThat(Exchange.of("x", List.of("error[type]: no"), true).recordsError()).isTrue();
  }
}
