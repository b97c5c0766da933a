package ndprove.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ndprove.elab.TopLevel;
import ndprove.elab.state.Watch;
import ndprove.limit.Worker;
import ndprove.load.Loader;
import ndprove.session.entry.EntrySplitter;
import ndprove.session.entry.PromptMode;
import ndprove.session.entry.StepWords;
import ndprove.session.transcript.Exchange;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.ParsedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the README and the manual. The {@code ndt} and {@code agda} blocks of a page
 * make one session, and a transcript's header starts another. Each entry must also get through the
 * reader of a terminal, typed or pasted. Recorded output must match; with {@code
 * -Dndprove.update=true} it is rewritten instead.
 */
class DocumentationTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "^```(ndt|agda|agda rejected)\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("\\]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");
  private static final boolean UPDATING = Boolean.getBoolean("ndprove.update");

  private Session session = newSession();

  static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), manual.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesDoWhatTheyShow(Path page) throws IOException {
    String text = Files.readString(page);
    StringBuilder updated = new StringBuilder();
    Matcher example = EXAMPLE.matcher(text);
    while (example.find()) {
      String body = example.group(2);
      String padding = "\n".repeat((int) text.substring(0, example.start(2)).lines().count());
      SourceFile source = new SourceFile(page.toString(), padding + body);
      if (example.group(1).equals("ndt")) {
        body = replay(source).substring(padding.length());
      } else {
        check(source, example.group(1).endsWith("rejected"));
      }
      example.appendReplacement(
          updated, Matcher.quoteReplacement("```" + example.group(1) + "\n" + body + "```"));
    }
    assertThat(session.openProofError()).isEmpty();
    if (UPDATING) {
      Files.writeString(page, example.appendTail(updated));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToAFileAndItsHeading(Path page) throws IOException {
    Matcher link = LINK.matcher(EXAMPLE.matcher(Files.readString(page)).replaceAll(""));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchorsOf(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(words -> words.strip().replace(' ', '-'))
        .toList();
  }

  @Test
  void eachStepHasAnExampleThatDoesWhatItShows() throws IOException {
    Path file = Path.of("src/main/resources/ndprove/session/help/examples.ndt");
    String text = replay(new SourceFile(file.toString(), Files.readString(file)));
    for (String word : StepWords.ALL) {
      assertThat(String.join("\n", session.enter(":help " + word).exchange().output()))
          .containsPattern("(?m)^  > (.* ; )?" + word + "\\b");
    }
    if (UPDATING) {
      Files.writeString(file, text);
    }
  }

  /** The editor must wait after each line but the last, and may then wait for a blank one. */
  private static void canBeTyped(String entry, PromptMode mode) {
    for (int end = entry.indexOf('\n'); end >= 0; end = entry.indexOf('\n', end + 1)) {
      assertThat(EntrySplitter.isUnfinished(entry.substring(0, end), mode))
          .as("a terminal would not wait after: %s", entry.substring(0, end))
          .isTrue();
    }
    String typed = EntrySplitter.isUnfinished(entry, mode) ? entry + "\n" : entry;
    assertThat(EntrySplitter.isUnfinished(typed, mode)).as(typed).isFalse();
    assertThat(entriesOf(typed, mode)).containsExactly(entry);
  }

  private static List<String> entriesOf(String text, PromptMode mode) {
    return EntrySplitter.split(text, mode).stream().map(EntrySplitter.Piece::text).toList();
  }

  private String replay(SourceFile source) {
    if (source.text().stripLeading().startsWith(Transcript.HEADER)) {
      assertThat(session.openProofError()).isEmpty();
      session = newSession();
    }
    Transcript transcript = Transcript.parse(source);
    assertThat(entriesOf(source.text(), session.mode()))
        .as("pasted with its marks")
        .isEqualTo(transcript.items().stream().map(item -> item.entry().text()).toList());
    List<Exchange> actual = new ArrayList<>();
    for (Transcript.Item item : transcript.items()) {
      canBeTyped(item.entry().text(), session.mode());
      Reply reply = session.enter(item.entry());
      session = reply.session();
      Exchange recorded = item.recorded();
      assertThat(reply.failed())
          .as("%s: %s", item.entry().whole(), reply.diagnostics())
          .isEqualTo(recorded.recordsError());
      boolean leftOut = recorded.output().isEmpty() || recorded.output().equals(List.of("error"));
      actual.add(leftOut ? recorded : reply.exchange());
    }
    if (!UPDATING) {
      assertThat(String.join("\n", transcript.diff(actual))).as(source.path()).isEmpty();
    }
    return transcript.withOutput(actual);
  }

  private void check(SourceFile source, boolean rejected) {
    List<Diagnostic> problems;
    ParsedFile parsed = Parser.file(source);
    if (parsed.module().name().isAnonymous()) {
      Reply reply = session.enter(source);
      session = reply.session();
      problems = reply.diagnostics();
    } else {
      problems =
          new Worker(Worker.DEFAULT_TIMEOUT)
              .run(
                  () ->
                      TopLevel.checkFile("example", parsed, Loader.preludeImporter(), Watch.NONE)
                          .problems());
    }
    assertThat(problems).noneMatch(problem -> problem.kind() == ErrorKind.INTERNAL);
    assertThat(problems.stream().anyMatch(Diagnostic::isError))
        .as("%s%n%s", problems, source.text().strip())
        .isEqualTo(rejected);
  }

  private static Session newSession() {
    return Session.start(Settings.in(ROOT)).replaying();
  }
}
