package ndprove.exhaustive;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class ExhaustiveTest {
  private static final String THREE_KINDS = "ABC";

  private static List<String> errors(String kinds, String methods) throws IOException {
    StringBuilder text = new StringBuilder("sealed interface Node {" + methods);
    kinds.chars().forEach(kind -> text.append("record %c() implements Node {}".formatted(kind)));
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Node.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean lenient) {
            return text + "}";
          }
        };
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, found, List.of("-proc:none"), null, List.of(file));
    new Exhaustive().init(task);
    task.analyze();
    return found.getDiagnostics().stream().map(error -> error.getMessage(null)).toList();
  }

  @Test
  void aNewKindBreaksAWholeDispatch() throws IOException {
    String whole =
        "static Object f(Node n) { return n instanceof A ? 1 : n instanceof B ? 2 : (C) n; }";
    assertThat(errors(THREE_KINDS, whole)).isEmpty();
    assertThat(errors("ABCD", whole)).containsExactly("this dispatch over Node does not handle D");
    assertThat(errors("ABCDEFG", whole)).hasSize(1);
  }

  @Test
  void aLastElseMayNotSwallowAKind() throws IOException {
    String swallowing =
        "static int f(Node n) { return n instanceof A ? 1 : n instanceof B ? 2 : 3; }";
    assertThat(errors(THREE_KINDS, swallowing))
        .containsExactly("this dispatch over Node does not handle C");
  }

  @Test
  void aQueryIsNoDispatch() throws IOException {
    assertThat(errors(THREE_KINDS, "static boolean f(Node n) { return n instanceof A; }"))
        .isEmpty();
  }

  @Test
  void aChainMayGoOnInAPrivateMethod() throws IOException {
    String split =
        """
        static Object f(Node n) { return n instanceof A ? 1 : rest(n); }
        private static Object rest(Node m) { return m instanceof B ? 2 : (C) m; }
        """;
    assertThat(errors(THREE_KINDS, split)).isEmpty();
    assertThat(errors("ABCD", split)).hasSize(1);
  }
}
