package ndprove.session.workspace;

import java.nio.file.Path;
import ndprove.elab.scope.ModuleInterface;
import ndprove.load.Loader;
import ndprove.syntax.source.Span;

/**
 * Where a session's modules come from, and what it may assume.
 *
 * @param folder where relative paths start
 * @param loader reads each file once
 */
public record Project(Path folder, Loader loader, boolean allowPostulates) {
  /** The same project, with its files to be read again. */
  public Project afresh() {
    return new Project(folder, loader.afresh(), allowPostulates);
  }

  /** The session's basics are the prelude's own, whatever modules the user has. */
  public static ModuleInterface library(String module) {
    return Loader.preludeImporter().load(module, Span.NOWHERE);
  }
}
