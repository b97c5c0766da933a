package ndprove.syntax.tree;

import java.util.List;
import ndprove.kernel.Visibility;
import ndprove.syntax.source.Span;
import org.jspecify.annotations.Nullable;

/** One entry of a telescope, or of the binders of a λ. */
public sealed interface Binding {
  Span span();

  /**
   * {@code x}, {@code (x y : A)} or <code>{x y}</code>; a name may be {@code _}. In <code>
   * {label = x}</code> there is one name. A dot in front makes the variables irrelevant.
   */
  record Variables(
      Span span,
      List<Expression.Name> names,
      Visibility visibility,
      @Nullable Expression type,
      @Nullable String label,
      boolean irrelevant)
      implements Binding {
    public Variables(
        Span span,
        List<Expression.Name> names,
        Visibility visibility,
        @Nullable Expression type,
        @Nullable String label) {
      this(span, names, visibility, type, label, false);
    }

    public boolean hidden() {
      return visibility.isHidden();
    }
  }

  /** {@code (a , b)}, {@code p@(a , b)} or {@code ((a , b) : T)}. */
  record Pattern(Span span, Expression pattern, Visibility visibility, @Nullable Expression type)
      implements Binding {}

  /** {@code (let x = e)} or {@code (open M)}. */
  record Let(Span span, List<Declaration> declarations) implements Binding {}
}
