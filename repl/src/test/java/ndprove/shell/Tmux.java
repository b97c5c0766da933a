package ndprove.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A terminal of 80 columns in a tmux server of its own, whose socket is in a test's folder. */
final class Tmux implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Path folder;

  Tmux(Path folder) {
    this.folder = folder;
  }

  static boolean isInstalled() throws InterruptedException {
    try {
      return new ProcessBuilder("tmux", "-V").start().waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  void start(List<String> command) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("new-session", "-d", "-x", "80", "-y", "50"));
    arguments.addAll(List.of("-c", folder.toString()));
    arguments.addAll(command);
    run(arguments);
  }

  /**
   * Types text key by key. It goes through a file, so that the locale of this process is no matter.
   */
  void type(String text) throws IOException, InterruptedException {
    send(text, List.of("paste-buffer"));
  }

  void paste(String text) throws IOException, InterruptedException {
    send(text, List.of("paste-buffer", "-p"));
  }

  private void send(String text, List<String> command) throws IOException, InterruptedException {
    run(List.of("load-buffer", Files.writeString(folder.resolve("keys"), text).toString()));
    run(command);
  }

  void press(String key) throws IOException, InterruptedException {
    run(List.of("send-keys", key));
  }

  /** Waits until the screen ends with this text, and gives the screen. */
  String awaitEnd(String text) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    String screen = screen();
    while (!screen.endsWith(text) && Instant.now().isBefore(deadline)) {
      Thread.sleep(100);
      screen = screen();
    }
    assertThat(screen).endsWith(text);
    return screen;
  }

  String screen() throws IOException, InterruptedException {
    return run(List.of("capture-pane", "-p")).stripTrailing();
  }

  /** Kills the program in the terminal without a chance to tidy up. */
  void kill() throws IOException, InterruptedException {
    long pid = Long.parseLong(run(List.of("display-message", "-p", "#{pane_pid}")).strip());
    ProcessHandle process = ProcessHandle.of(pid).orElseThrow();
    assertThat(process.destroyForcibly()).isTrue();
  }

  private String run(List<String> arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("tmux", "-u", "-f", "/dev/null", "-S", folder.resolve("socket").toString()));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("TMUX");
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  @Override
  public void close() throws IOException {
    try {
      run(List.of("kill-server"));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
