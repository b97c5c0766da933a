package ndprove.check;

import java.util.List;
import ndprove.syntax.source.Span;

/** A definition and the postulates that it rests on. */
public record Reliance(String name, Span span, List<String> postulates) {
  public Reliance {
    postulates = List.copyOf(postulates);
  }

  public String sentence() {
    return name + " rests on " + listed(postulates);
  }

  static String listed(List<String> postulates) {
    return (postulates.size() == 1 ? "the postulate " : "the postulates ")
        + String.join(", ", postulates);
  }
}
