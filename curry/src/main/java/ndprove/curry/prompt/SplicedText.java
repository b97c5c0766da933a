package ndprove.curry.prompt;

import java.util.List;
import java.util.function.Function;
import ndprove.curry.core.Lists;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** A text made of pieces of others, which knows where each piece came from. */
public final class SplicedText {
  /** {@code origin} is null for text that nobody wrote. */
  private record Part(String text, @Nullable Span origin) {}

  private final String path;
  private final List<Part> parts;
  private @Nullable SourceFile source;

  private SplicedText(String path, List<Part> parts) {
    this.path = path;
    this.parts = parts;
  }

  static SplicedText empty(String path) {
    return new SplicedText(path, List.of());
  }

  /** A phrase, moved left so that it starts a line. Its other lines keep their layout. */
  static SplicedText of(Span phrase) {
    SourceFile from = phrase.source();
    int margin = phrase.start() - from.startOfLine(phrase.start());
    SplicedText text = empty(from.path());
    int start = phrase.start();
    for (String line : phrase.text().split("\n", -1)) {
      int blanks = start == phrase.start() ? 0 : line.length() - line.stripLeading().length();
      text = start == phrase.start() ? text : text.plus("\n");
      text = text.plus(from.span(start + Math.min(margin, blanks), start + line.length()));
      start += line.length() + 1;
    }
    return text;
  }

  SplicedText plus(String text) {
    return new SplicedText(path, Lists.joined(parts, List.of(new Part(text, null))));
  }

  SplicedText plus(Span span) {
    return new SplicedText(path, Lists.joined(parts, List.of(new Part(span.text(), span))));
  }

  SplicedText plus(SplicedText other) {
    return new SplicedText(path, Lists.joined(parts, other.parts));
  }

  /** With the margin after each line break that was put in. */
  SplicedText indented(String margin) {
    return new SplicedText(
        path,
        Lists.map(
            parts,
            part ->
                part.origin() == null
                    ? new Part(part.text().replace("\n", "\n" + margin), null)
                    : part));
  }

  public SourceFile source() {
    if (source == null) {
      source = new SourceFile(path, String.join("", Lists.map(parts, Part::text)));
    }
    return source;
  }

  /** Where a place in this text was written, or the nearest before it. Others stay as they are. */
  public Span origin(Span place) {
    if (!place.source().path().equals(path) || !place.source().text().equals(source().text())) {
      return place;
    }
    Span found = place;
    int offset = 0;
    for (Part part : parts) {
      Span origin = part.origin();
      if (origin != null && offset <= place.start()) {
        int start = Math.min(origin.start() + place.start() - offset, origin.end());
        found =
            origin
                .source()
                .span(start, Math.min(start + place.end() - place.start(), origin.end()));
      }
      offset += part.text().length();
    }
    return found;
  }

  /** Runs something on the text. An error is reported where its place was written. */
  public <T> T read(Function<SourceFile, T> reader) {
    try {
      return reader.apply(source());
    } catch (DiagnosticException error) {
      throw new DiagnosticException(error.diagnostic().at(origin(error.diagnostic().span())));
    }
  }
}
