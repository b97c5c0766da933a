import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import ndprove.proof.step.StepWord;
import ndprove.session.Reply;
import ndprove.session.Session;
import ndprove.session.Settings;
import ndprove.session.transcript.Transcript;
import ndprove.syntax.source.SourceFile;

/**
 * Times the proof steps of a transcript: java -cp repl/target/ndprove.jar bench/Latency.java FILE
 */
final class Latency {
  private Latency() {}

  public static void main(String[] arguments) throws Exception {
    Path file = Path.of(arguments[0]);
    Transcript transcript = Transcript.parse(new SourceFile(arguments[0], Files.readString(file)));
    for (int round = 1; round <= 3; round++) {
      List<Double> times = new ArrayList<>();
      Session session = Session.start(Settings.in(Path.of("")));
      for (Transcript.Item item : transcript.items()) {
        String entry = item.entry().text();
        long started = System.nanoTime();
        Reply reply = session.enter(entry);
        if (StepWord.of(entry.split(" ")[0]) != null) {
          times.add((System.nanoTime() - started) / 1e6);
        }
        session = reply.session();
      }
      Collections.sort(times);
      System.out.printf(
          "round %d: %d steps, median %.1f ms, slowest %.1f ms%n",
          round, times.size(), times.get(times.size() / 2), times.get(times.size() - 1));
    }
  }
}
