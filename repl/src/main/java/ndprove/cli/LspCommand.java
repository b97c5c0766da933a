package ndprove.cli;

import java.io.IOException;
import ndprove.check.Status;
import ndprove.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Be the language server of an editor, on standard input and output.")
final class LspCommand extends Action {
  @Option(
      names = "--stdio",
      hidden = true,
      description = "Some editors pass this; it changes nothing.")
  boolean stdio;

  @Override
  Status run(Streams streams) throws IOException {
    return Server.serve(options.settings(), streams.in(), streams.out())
        ? Status.PASSED
        : Status.FAILED;
  }
}
