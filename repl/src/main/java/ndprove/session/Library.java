package ndprove.session;

import ndprove.elab.ModuleInterface;
import ndprove.load.Cache;
import ndprove.load.Loader;
import ndprove.syntax.source.Span;

/** Where a session's modules come from. The loader reads each file once. */
record Library(Settings settings, Loader loader) {
  static Library of(Settings settings) {
    return new Library(
        settings, new Loader(settings.includes(), settings.useCache() ? Cache.standard() : null));
  }

  /** The session's basics are the prelude's own, whatever modules the user has. */
  static ModuleInterface basics() {
    return Loader.preludeImporter().load(Workspace.BASICS, Span.NOWHERE);
  }
}
