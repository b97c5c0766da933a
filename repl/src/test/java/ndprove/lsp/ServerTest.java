package ndprove.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import ndprove.session.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Speaks the protocol by hand, so that it can break it too. */
@Timeout(60)
class ServerTest {
  private static final String EASY_HOLE = "open import basics\nt : ∀ n → 0 + n ≡ n\nt n = ?\n";

  @TempDir Path folder;
  private Pipe requests;
  // An edit interrupts a thread that may be writing, which would close a channel.
  private final BlockingQueue<Byte> answers = new LinkedBlockingQueue<>();
  private FutureTask<Boolean> served;
  private int id;
  private Map<String, ?> capabilities = Map.of();

  @BeforeEach
  void start() throws IOException {
    requests = Pipe.open();
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int next) {
            answers.add((byte) next);
          }
        };
    InputStream in = Channels.newInputStream(requests.source());
    served = new FutureTask<>(() -> Server.serve(Settings.in(folder), in, out));
    new Thread(served).start();
  }

  @AfterEach
  void stop() throws IOException {
    requests.sink().close();
  }

  private void raw(String text) throws IOException {
    Channels.newOutputStream(requests.sink()).write(text.getBytes(StandardCharsets.UTF_8));
  }

  private void send(String json) throws IOException {
    raw("Content-Length: " + json.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + json);
  }

  private void tell(String method, Map<String, ?> parameters) throws IOException {
    send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", parameters)));
  }

  private void request(String method, Map<String, ?> parameters) throws IOException {
    send(
        new Gson()
            .toJson(Map.of("jsonrpc", "2.0", "id", ++id, "method", method, "params", parameters)));
  }

  private String ask(String method, Map<String, ?> parameters) throws IOException {
    request(method, parameters);
    return answer();
  }

  private String answer() throws IOException {
    return next(
        message -> !message.has("method") && new JsonPrimitive(id).equals(message.get("id")));
  }

  private String read(int count) throws IOException {
    byte[] bytes = new byte[count];
    try {
      for (int index = 0; index < count; index++) {
        bytes[index] = answers.take();
      }
    } catch (InterruptedException late) {
      throw new IOException("no answer came", late);
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private String next(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (!header.toString().endsWith("\r\n\r\n")) {
        header.append(read(1));
      }
      String body = read(Integer.parseInt(header.toString().replaceAll("\\D", "")));
      JsonObject message = JsonParser.parseString(body).getAsJsonObject();
      if (wanted.test(message)) {
        return message.toString();
      }
    }
  }

  private String diagnostics(int version) throws IOException {
    return next(
        message ->
            message.has("params")
                && new JsonPrimitive(version)
                    .equals(message.getAsJsonObject("params").get("version")));
  }

  private String uri(String name) {
    return folder.toUri() + name;
  }

  private String open(String name, String text) throws IOException {
    ask("initialize", Map.of("capabilities", capabilities));
    tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri(name), "languageId", "", "version", 1, "text", text)));
    return diagnostics(1);
  }

  private static Map<String, Integer> at(int line, int character) {
    return Map.of("line", line, "character", character);
  }

  private String askAt(String method, String name, int line, int character) throws IOException {
    return ask(
        "textDocument/" + method,
        Map.of("textDocument", Map.of("uri", uri(name)), "position", at(line, character)));
  }

  private void change(String name, int version, Map<String, ?> change) throws IOException {
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri(name), "version", version),
            "contentChanges",
            List.of(change)));
  }

  @Test
  void positionsAreUtf16Units() throws IOException {
    assertThat(open("A.agda", "open import basics\r\nf : 𝕃 𝔹 → oops\r\nf _ = tt\r\n"))
        .contains("\"start\":{\"line\":1,\"character\":12}", "oops is not in scope");
    change(
        "A.agda", 2, Map.of("range", Map.of("start", at(1, 12), "end", at(1, 16)), "text", "𝔹"));
    assertThat(diagnostics(2)).contains("\"diagnostics\":[]");
    assertThat(askAt("hover", "A.agda", 1, 7)).contains("𝔹 : Set");
  }

  @Test
  void namesAndAbbreviationsAreCompleted() throws IOException {
    open("A.agda", "open import basics\nf : 𝕃 ℕ \\to\nf = leng\ng = {!rev!}\n");
    assertThat(askAt("completion", "A.agda", 1, 12))
        .contains("\"newText\":\"→\"", "\"character\":9");
    assertThat(askAt("completion", "A.agda", 2, 8)).contains("\"newText\":\"length\"");
    assertThat(askAt("completion", "A.agda", 3, 9)).contains("\"newText\":\"reverse\"");
  }

  @Test
  void aSavedImportIsSeenAndJumpedInto() throws IOException {
    Path imported = Files.writeString(folder.resolve("B.agda"), "data U : Set where\n  u : U\n");
    assertThat(open("A.agda", "open import B\nx = u\ny = v\n")).contains("v is not in scope");
    assertThat(askAt("definition", "A.agda", 1, 4))
        .contains(uri("B.agda"), "\"line\":1,\"character\":2");
    Files.writeString(imported, "data U : Set where\n  u v : U\n");
    tell("textDocument/didSave", Map.of("textDocument", Map.of("uri", uri("B.agda"))));
    assertThat(diagnostics(1)).contains("\"diagnostics\":[]");
  }

  @Test
  void aTranscriptShowsTheGoalsAfterAnEntry() throws IOException {
    String steps = "> theorem t : (n : ℕ) → n ∈ Val n ?? Val 0\n> intro n\n> left\n";
    assertThat(open("t.ndt", steps)).contains("\"severity\":1");
    assertThat(askAt("hover", "t.ndt", 1, 3)).contains("n : ℕ", "⊢ n ∈ Val n ?? Val 0");
    change("t.ndt", 2, Map.of("text", steps + "> ndrefl\n> qed\n"));
    assertThat(diagnostics(2)).contains("\"diagnostics\":[]");
  }

  @Test
  void anEditCancelsTheCheckBeforeIt() throws IOException {
    open("A.agda", "open import basics\n");
    String endless =
        "open import basics\nf : ℕ → 𝔹\nf zero = tt\nf (suc n) = f n && f n\nt : f 90 ≡ tt\nt = refl\n";
    change("A.agda", 2, Map.of("text", endless));
    change("A.agda", 3, Map.of("text", "x = y\n"));
    assertThat(next(message -> message.has("params")))
        .contains("\"version\":3", "y is not in scope");
  }

  private void startAuto(String text) throws IOException {
    open("A.agda", text);
    request(
        "workspace/executeCommand",
        Map.of("command", "ndprove.auto", "arguments", List.of(uri("A.agda"), 2, 6)));
  }

  @Test
  void anEditNamesItsVersionAndIsShownIfItIsRefused() throws IOException {
    capabilities =
        Map.of(
            "workspace",
            Map.of("applyEdit", true, "workspaceEdit", Map.of("documentChanges", true)));
    startAuto(EASY_HOLE);
    String edit = next(message -> message.has("method"));
    assertThat(edit).contains("workspace/applyEdit", "\"version\":1", "refl");
    assertThat(answer()).contains("true");
    send(
        "{\"jsonrpc\":\"2.0\",\"id\":%s,\"result\":{\"applied\":false}}"
            .formatted(JsonParser.parseString(edit).getAsJsonObject().get("id")));
    assertThat(next(message -> message.has("method"))).contains("has not taken", "refl");
  }

  @Test
  void anEditorThatTakesNoEditsIsShownTheProof() throws IOException {
    startAuto(EASY_HOLE);
    assertThat(next(message -> message.has("method"))).contains("window/showMessage", "refl");
  }

  @Test
  void aCancelledSearchStops() throws IOException {
    startAuto("open import basics\nt : ∀ n → (n * n) pow 3 ≡ n pow 3 * n pow 3\nt n = ?\n");
    tell("$/cancelRequest", Map.of("id", id));
    assertThat(answer()).contains("-32800");
    request(
        "textDocument/hover",
        Map.of("textDocument", Map.of("uri", uri("A.agda")), "position", at(2, 6)));
    // A search that went on would give its verdict first.
    assertThat(next(message -> true)).contains("n : ℕ");
  }

  @Test
  void aSelectedLineOffersTheActionsOfItsHole() throws IOException {
    open("A.agda", EASY_HOLE);
    Map<String, ?> line = Map.of("start", at(2, 0), "end", at(3, 0));
    assertThat(
            ask(
                "textDocument/codeAction",
                Map.of("textDocument", Map.of("uri", uri("A.agda")), "range", line)))
        .contains("split on n", "2,6,\"n\"");
  }

  @Test
  void theFlagsOfTheProjectHold() throws IOException {
    Files.writeString(folder.resolve("a.agda-lib"), "include: .\nflags: --without-K\n");
    String axiomK = "open import eq\nk : {A : Set} {x : A} (p : x ≡ x) → p ≡ refl\nk refl = refl\n";
    assertThat(open("A.agda", axiomK)).contains("--without-K");
  }

  @Test
  void anAddressMayBeEscapedOrNot() throws IOException {
    Path odd = Files.createDirectory(folder.resolve("é [1]+é 100%"));
    Files.writeString(odd.resolve("B.agda"), "data U : Set where\n");
    assertThat(open("é [1]+%C3%A9%20100%/A.agda", "open import B\nV = U\n"))
        .contains("\"diagnostics\":[]");
  }

  @Test
  void anErrorInCurryDoesNotWaitForTheVerdicts() throws IOException {
    assertThat(open("A.curry", "import Test.Prop\np b = b -=- True\nx = not 'c'\n"))
        .contains("\"code\":\"type\"")
        .doesNotContain("refuted");
    assertThat(diagnostics(1)).contains("\"code\":\"type\"", "refuted  p  b = False");
  }

  @Test
  void inCurryABackslashIsNoAbbreviation() throws IOException {
    assertThat(open("A.curry", "f = \\to")).contains("parse");
    assertThat(askAt("completion", "A.curry", 0, 7)).contains("\"result\":null");
  }

  @Test
  void malformedMessagesDoNotEndIt() throws Exception {
    assertThat(ask("shutdown", Map.of())).contains("-32002");
    open("A.agda", "f : (\n{- \u0000");
    send("{not json");
    assertThat(next(message -> message.has("error"))).contains("-32700", "\"id\":null");
    send("[".repeat(100_000));
    raw("Content-Length: many\r\n\r\n");
    tell("textDocument/didChange", Map.of());
    assertThat(ask("textDocument/hover", Map.of())).contains("-32602");
    assertThat(ask("workspace/executeCommand", Map.of("command", "x"))).contains("\"error\"");
    assertThat(ask("no/such", Map.of())).contains("-32601");
    assertThat(askAt("declaration", "A.agda", 0, 0)).contains("-32601");
    assertThat(askAt("hover", "A.agda", 99, -1)).contains("\"result\":null");
    assertThat(ask("shutdown", Map.of())).contains("\"result\":null");
    assertThat(askAt("hover", "A.agda", 0, 0)).contains("-32600");
    tell("exit", Map.of());
    assertThat(served.get()).isTrue();
  }

  @Test
  void anExitWithoutAShutdownIsAFailure() throws Exception {
    tell("exit", Map.of());
    assertThat(served.get()).isFalse();
  }
}
