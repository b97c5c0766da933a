package ndprove.elab.scope;

import java.util.ArrayList;
import java.util.List;
import ndprove.syntax.source.Span;
import ndprove.syntax.tree.Expression;

/** The meanings of a name that the elaborator has written itself, which no scope can change. */
public record ResolvedName(List<Entry> entries) implements Expression.Meaning {
  public static Expression.Name of(Span span, String text, List<Entry> entries) {
    return new Expression.Name(span, text, null, new ResolvedName(entries));
  }

  /** Constructors whose parameters, those of their modules included, are all left to inference. */
  public static Expression.Name ofConstructors(
      Span span, String text, List<Reference> constructors) {
    List<Entry> entries = new ArrayList<>();
    for (Reference constructor : constructors) {
      entries.add(new Entry(constructor, Entry.Kind.CONSTRUCTOR, Section.ROOT, Spelling.PLAIN));
    }
    return of(span, text, entries);
  }
}
