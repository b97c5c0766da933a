package ndprove.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import ndprove.load.Loader;

/** What a command does with one kind of file. */
public interface FileCheck {
  /**
   * Runs inside a {@link Worker}, whose clock {@code Worker.watch().begin()} starts afresh, and at
   * the same time as the checks of other files. Whatever it throws becomes a part of the report.
   *
   * @param decided hears of each verdict as soon as it is made
   */
  FileReport check(Path file, Loader loader, Consumer<Verdict> decided) throws IOException;
}
