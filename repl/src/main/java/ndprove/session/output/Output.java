package ndprove.session.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A part of an answer, not yet fitted to a width. */
@FunctionalInterface
public interface Output {
  List<Line> lines(int width);

  /** A paragraph. */
  static Output prose(String text) {
    return wrapped(Line.Style.PROSE, text, 0);
  }

  static Output aside(String text) {
    return wrapped(Line.Style.ASIDE, text, 0);
  }

  static Output success(String text) {
    return wrapped(Line.Style.SUCCESS, text, 2);
  }

  /** Text that may be broken at spaces; the lines after the first are indented by {@code hang}. */
  static Output wrapped(Line.Style style, String text, int hang) {
    return width -> styled(style, Prose.wrap(text, width, hang));
  }

  /** Text whose layout matters, and which is therefore never broken. */
  static Output verbatim(Line.Style style, String text) {
    return width -> styled(style, text.lines().toList());
  }

  /** Text that lays itself out. */
  static Output fitted(Line.Style style, IntFunction<String> layout) {
    return width -> styled(style, layout.apply(width).lines().toList());
  }

  private static List<Line> styled(Line.Style style, List<String> texts) {
    List<Line> lines = new ArrayList<>();
    for (String text : texts) {
      lines.add(new Line(style, text));
    }
    return lines;
  }
}
