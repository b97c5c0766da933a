package ndprove.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ndprove.check.Status;
import ndprove.load.Prelude;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "library",
    description = "Write the prelude's sources into a folder, for use with Agda.")
final class LibraryCommand extends Action {
  @Parameters(paramLabel = "DIR", description = "The folder; it is made if need be.")
  Path folder = Path.of("");

  @Override
  Status run(Streams streams) throws IOException {
    Map<Path, byte[]> missing = new LinkedHashMap<>();
    List<String> modules = Prelude.modules();
    for (String module : modules) {
      Path file = folder.resolve(Prelude.fileOf(module));
      byte[] text =
          Objects.requireNonNull(Prelude.source(module)).text().getBytes(StandardCharsets.UTF_8);
      if (!Files.exists(file)) {
        missing.put(file, text);
      } else if (!Arrays.equals(Files.readAllBytes(file), text)) {
        throw new UsageException(
            file
                + " is there already, with other text, so nothing is written; remove it or choose another folder");
      }
    }
    for (Map.Entry<Path, byte[]> entry : missing.entrySet()) {
      Files.createDirectories(Objects.requireNonNull(entry.getKey().toAbsolutePath().getParent()));
      Files.write(entry.getKey(), entry.getValue());
    }
    streams
        .out()
        .println(modules.size() + " modules are in " + folder + "; give Agda `-i " + folder + "`");
    return Status.PASSED;
  }
}
