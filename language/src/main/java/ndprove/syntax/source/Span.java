package ndprove.syntax.source;

/** The characters of a source from offset {@code start} up to, and without, {@code end}. */
public record Span(SourceFile source, int start, int end) {
  /** The place of syntax that the product made up. */
  public static final Span NOWHERE = new SourceFile("<generated>", "").whole();

  /** From the start of this span to the end of {@code last}. */
  public Span to(Span last) {
    return last.source == source && last.end >= start ? new Span(source, start, last.end) : this;
  }

  public String text() {
    return source.code().substring(start, end);
  }

  public int line() {
    return source.lineOf(start);
  }

  public int column() {
    return source.columnOf(start);
  }

  /** {@code PATH:LINE:COLUMN}. */
  @Override
  public String toString() {
    return source.path() + ":" + line() + ":" + column();
  }
}
