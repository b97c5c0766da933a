package ndprove.prelude;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.scope.Entry;
import ndprove.elab.scope.Namespace;
import ndprove.elab.state.Watch;
import ndprove.load.Loader;
import ndprove.load.Prelude;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreludeTest {
  private static final Path FOLDER = Path.of("src/test/resources/ndprove/prelude-use");

  private static Namespace exportsOf(String module) {
    return Loader.preludeImporter().load(module, Span.NOWHERE).namespace();
  }

  private static Outcome check(String module, String text) {
    SourceFile source = new SourceFile(module + ".agda", text);
    return TopLevel.checkFile(module, Parser.file(source), Loader.preludeImporter(), Watch.NONE);
  }

  @Test
  void restsOnNoPostulate() {
    assertThat(Prelude.modules()).contains("basics", "examples.encodings-agree");
    for (String module : Prelude.modules()) {
      for (List<Entry> entries : exportsOf(module).names().values()) {
        assertThat(entries.get(0).constant().assumptions()).as(module).isEmpty();
      }
    }
  }

  /** A name more would clash with a user's own definition, and a name less would be missed. */
  @Test
  void standInsExportExactlyTheNamesOfTheOriginals() throws IOException {
    for (String paragraph : Files.readString(FOLDER.resolve("exports.txt")).split("\\R\\R", -1)) {
      List<String> words = new ArrayList<>(List.of(paragraph.strip().split("\\s+", -1)));
      String module = words.remove(0);
      assertThat(exportsOf(module).names().keySet())
          .as(module)
          .containsExactlyInAnyOrderElementsOf(words);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"reductions", "paper"})
  void accepts(String module) throws IOException {
    assertThat(check(module, Files.readString(FOLDER.resolve(module + ".agda"))).problems())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "hInCoin = left, hInCoin = right",
    "k) = left, k) = right",
    "k) = right, k) = left",
    "step = left, step = right",
    "step = right, step = left"
  })
  void refusesThePapersProofsWithAWrongTurn(String turn, String wrong) throws IOException {
    String text = Files.readString(FOLDER.resolve("paper.agda"));

    assertThat(check("paper", text.replace(turn, wrong)).problems())
        .anyMatch(problem -> problem.kind() == ErrorKind.TYPE);
  }
}
