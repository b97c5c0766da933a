package ndprove.curry.translate.agda;

import java.util.List;
import java.util.Map;
import ndprove.syntax.tree.Fixity;

/** A top-level name of the translation, or one that it imports. */
public record AgdaName(String name, Fixity fixity) {
  public AgdaName(String name) {
    this(name, Fixity.DEFAULT);
  }

  public Code of(Code... arguments) {
    return of(List.of(arguments));
  }

  public Code of(List<Code> arguments) {
    return new Code.Mention(this, Map.of()).apply(arguments);
  }
}
