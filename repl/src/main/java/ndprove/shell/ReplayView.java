package ndprove.shell;

import java.util.HashMap;
import java.util.Map;
import ndprove.session.Reply;
import ndprove.session.output.Line;
import ndprove.session.report.Paint;
import ndprove.session.transcript.Exchange;
import ndprove.shell.editor.Highlighting;

/** An entry and its answer in a transcript's notation, for a terminal. */
public final class ReplayView {
  private ReplayView() {}

  public static String of(Reply reply, boolean color) {
    Exchange exchange = reply.exchange();
    StringBuilder text = new StringBuilder();
    for (String line : exchange.entryLines()) {
      String shown = Paint.harmless(line);
      text.append(
              color ? shown.charAt(0) + Highlighting.ofEntry(shown.substring(1)).toAnsi() : shown)
          .append('\n');
    }
    Map<String, Line.Style> styles = new HashMap<>();
    reply.output().forEach(line -> styles.put(line.text(), line.style()));
    for (String line : exchange.output()) {
      Line shown = new Line(styles.getOrDefault(line, Line.Style.PROSE), Paint.harmless(line));
      text.append("  ").append(color ? Highlighting.of(shown).toAnsi() : shown.text()).append('\n');
    }
    return text.toString();
  }
}
