package ndprove.load;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Entry;
import ndprove.limit.Worker;
import ndprove.syntax.source.Span;

/** A step of the build: checks the prelude, and writes its images and indexes among the classes. */
public final class PreludeCompiler {
  private PreludeCompiler() {}

  /**
   * Takes the folder of the prelude's sources, that of the classes, and any more of the product.
   */
  public static void main(String[] arguments) throws IOException {
    Path sources = Path.of(arguments[0]);
    Path output = Path.of(arguments[1]).resolve(Prelude.COMPILED);
    for (Path stale : filesUnder(output, "")) {
      Files.delete(stale);
    }
    Files.createDirectories(output);
    List<String> modules = new ArrayList<>();
    for (Path file : filesUnder(sources, ModuleName.EXTENSION)) {
      String path = sources.relativize(file).toString();
      modules.add(path.substring(0, path.lastIndexOf('.')).replace(File.separatorChar, '.'));
    }
    Collections.sort(modules);
    List<Path> product = new ArrayList<>(filesUnder(sources, ModuleName.EXTENSION));
    for (int index = 1; index < arguments.length; index++) {
      product.addAll(filesUnder(Path.of(arguments[index]), ".class"));
    }
    Files.writeString(output.resolve(Prelude.BUILD), digestOf(product));
    Files.write(
        output.resolve(Prelude.MODULES),
        modules.stream().filter(module -> !Prelude.isBuiltin(module)).toList());
    Loader loader = new Loader(List.of(), null);
    Map<String, List<String>> definers = new TreeMap<>();
    for (String module : modules) {
      byte[] image =
          new Worker(Duration.ofHours(1)).run(() -> compile(loader, sources, module, definers));
      Files.write(output.resolve(module + Prelude.IMAGE), image);
    }
    StringBuilder index = new StringBuilder("\n");
    definers.forEach((name, where) -> index.append(name + " " + String.join(" ", where) + "\n"));
    Files.writeString(output.resolve(Prelude.EXPORTS), index);
  }

  private static byte[] compile(
      Loader loader, Path sources, String module, Map<String, List<String>> definers) {
    Unit unit = loader.importUnit(module, List.of(sources), Span.NOWHERE, null);
    Unit.Stored stored = unit.stored();
    if (stored == null) {
      throw new IllegalStateException(
          "the prelude's " + module + " does not check: " + unit.errors());
    }
    for (Map.Entry<String, List<Entry>> named : unit.exports().namespace().names().entrySet()) {
      for (Entry entry : named.getValue()) {
        if (!entry.constant().assumptions().isEmpty()) {
          throw new IllegalStateException(
              "the prelude's " + named.getKey() + " rests on a postulate");
        }
        if (isHomeOf(entry, module) && !Prelude.isBuiltin(module)) {
          List<String> where = definers.computeIfAbsent(named.getKey(), name -> new ArrayList<>());
          if (!where.contains(module)) {
            where.add(
                where.stream().allMatch(other -> other.contains(".")) && !module.contains(".")
                    ? 0
                    : where.size(),
                module);
          }
        }
      }
    }
    return stored.envelope("").toBytes();
  }

  // A module in a subfolder is a part of the top-level module that exports it again, if any does.
  private static boolean isHomeOf(Entry entry, String module) {
    String origin = Origin.of(entry.constant()).module();
    return origin.equals(module) || (origin.contains(".") && !module.equals("basics"));
  }

  private static List<Path> filesUnder(Path folder, String extension) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(extension))
          .sorted()
          .toList();
    }
  }

  private static String digestOf(List<Path> files) throws IOException {
    StringBuilder digests = new StringBuilder();
    for (Path file : files) {
      digests.append(Digests.of("", Files.readAllBytes(file)));
    }
    return Digests.of(digests.toString(), new byte[0]);
  }
}
