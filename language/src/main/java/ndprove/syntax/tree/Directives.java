package ndprove.syntax.tree;

import java.util.List;
import ndprove.syntax.tree.Expression.Name;
import org.jspecify.annotations.Nullable;

/** What an {@code open} or an {@code import} takes. {@code using} is null if it is not written. */
public record Directives(
    @Nullable List<Item> using, List<Item> hiding, List<Renaming> renaming, boolean isPublic) {
  public static final Directives NONE = new Directives(null, List.of(), List.of(), false);

  /** {@code x} or {@code module M}. */
  public record Item(Name name, boolean module) {}

  /** {@code x to y}, or {@code x to infixl 5 y}. */
  public record Renaming(Item from, Name to, @Nullable Fixity fixity) {}
}
