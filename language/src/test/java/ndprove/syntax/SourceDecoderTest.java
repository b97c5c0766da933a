package ndprove.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceDecoder;
import ndprove.syntax.tree.ParsedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SourceDecoderTest {
  private static final String CLEAN = "module m where\nf : 𝔹 → 𝔹\nf x = y\n  where y = x\n";

  private static String reprint(byte[] bytes) {
    ParsedFile file = Parser.file(SourceDecoder.decode("m.agda", bytes));
    assertThat(file.diagnostics()).isEmpty();
    return SourcePrinter.print(file.module());
  }

  static Stream<byte[]> savedForms() {
    String marked = "\uFEFF" + CLEAN;
    return Stream.of(
        marked.getBytes(UTF_8),
        marked.getBytes(StandardCharsets.UTF_16LE),
        marked.getBytes(StandardCharsets.UTF_16BE),
        marked.getBytes(Charset.forName("UTF-32LE")),
        CLEAN.getBytes(StandardCharsets.UTF_16LE),
        CLEAN.getBytes(StandardCharsets.UTF_16BE),
        CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
        CLEAN.replace("\n", "\r").getBytes(UTF_8),
        CLEAN.strip().getBytes(UTF_8),
        CLEAN.replace("\n", " \t \n\t\n").getBytes(UTF_8),
        CLEAN.replace(' ', '\u00A0').getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsASavedFormAsTheCleanFile(byte[] saved) {
    assertThat(reprint(saved)).isEqualTo(reprint(CLEAN.getBytes(UTF_8)));
  }

  static Stream<Arguments> literateCode() {
    return Stream.of(
        Arguments.of("m.lagda.org", "#+begin_src agda2 :tangle yes\nx = y\n#+end_src\n"),
        Arguments.of("m.lagda.md", "```haskell\u2003\n```agda\nx = y\n```\n"),
        Arguments.of("m.lagda.rst", "\u2003.. note::\n\n  x = y\n"));
  }

  @ParameterizedTest
  @MethodSource("literateCode")
  void findsTheCodeThatAgdaFinds(String path, String text) {
    assertThat(SourceDecoder.decode(path, text.getBytes(UTF_8)).code().strip()).isEqualTo("x = y");
  }

  static Stream<Arguments> unclearMarks() {
    return Stream.of(
        Arguments.of("m.lagda.md", "```agda\fx = y\n```\n"),
        Arguments.of("m.lagda.md", "```agda\u00A0\n```\nx = y\n```\n"),
        Arguments.of("m.lagda.tex", "% note\u2028\\begin{code}\nx = y\n\\end{code}\n"),
        Arguments.of("m.lagda.rst", "::\n\n  a = b\n\u0085  x = y\n"));
  }

  @ParameterizedTest
  @MethodSource("unclearMarks")
  void refusesWhatIsCodeOnlyByAnUnusualCharacter(String path, String text) {
    assertThatThrownBy(() -> SourceDecoder.decode(path, text.getBytes(UTF_8)))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("unclear whether it is code");
  }

  @Test
  void namesALegacyCodePageAtItsFirstByte() {
    byte[] bytes = "a = b\r\n-- café\r\n".getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> SourceDecoder.decode("m.agda", bytes))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            refused ->
                assertThat(refused.diagnostic().toString())
                    .startsWith("m.agda:2:7: error[parse]")
                    .contains("legacy code page"));
  }

  @Test
  void refusesABinaryFile() {
    assertThatThrownBy(() -> SourceDecoder.decode("m.agda", "abcdefg\0hijk".getBytes(UTF_8)))
        .hasMessageContaining("not a text file");
  }

  @Test
  void namesATabInLayoutOnce() {
    assertThat(Snippets.errors("data B : Set where\n\tt : B\n\tf : B\n"))
        .singleElement()
        .asString()
        .startsWith("test:2:1: error[parse]: a tab is used for layout");
  }

  @Test
  void allowsATabThatLayoutDoesNotDependOn() {
    assertThat(Snippets.errors("f x\t= x\t-- note\n\t-- another\n")).isEmpty();
  }
}
