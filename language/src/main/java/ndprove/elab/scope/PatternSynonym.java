package ndprove.elab.scope;

import java.util.List;
import ndprove.kernel.Binder;
import ndprove.kernel.Constant;
import ndprove.kernel.Universes;
import ndprove.kernel.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code pattern} declaration stands for, with its constructors as they were in scope there.
 * It is replaced before anything is checked, so it has no constant of its own.
 */
public record PatternSynonym(String name, List<Binder> parameters, Template body)
    implements Reference {

  /** A pattern over the parameters. */
  public sealed interface Template {}

  public record Parameter(int position) implements Template {}

  /** The source of {@code _}, {@code ()} or a literal. */
  public record Atom(String text) implements Template {}

  /** One of these constructors; with none, a record pattern whose parts are labelled by field. */
  public record Compound(String name, List<Reference> constructors, List<Part> parts)
      implements Template {}

  public record Part(Visibility visibility, @Nullable String label, Template template) {}

  /** Whatever asks for the constant of each name in scope gets one that is of no use to it. */
  @Override
  public Constant get() {
    return Universes.LEVEL;
  }
}
