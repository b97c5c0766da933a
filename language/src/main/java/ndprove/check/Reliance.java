package ndprove.check;

import java.util.List;
import ndprove.syntax.source.Span;

/** A definition and the postulates that it rests on. */
public record Reliance(String name, Span span, List<String> postulates) {
  public Reliance {
    postulates = List.copyOf(postulates);
  }

  public String sentence() {
    String noun = postulates.size() == 1 ? "the postulate " : "the postulates ";
    return name + " rests on " + noun + String.join(", ", postulates);
  }
}
