package ndprove.session.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import ndprove.elab.scope.Namespace;
import ndprove.elab.scope.Scope;
import ndprove.session.output.Prose;
import ndprove.syntax.text.Margins;
import org.jspecify.annotations.Nullable;

/**
 * Agda lets no name be defined twice, and a session does. No name is rewritten to make up for that.
 * One that is shadowed before its first use is hidden on import. Any other ends a part: the text so
 * far becomes an inner module, which the next part opens without that name.
 */
public final class ModuleWriter {
  private static final int WIDTH = 80;

  private final String moduleName;
  private final Namespace offered;
  private final List<Part> parts = new ArrayList<>();
  private final Mentions everywhere = new Mentions();
  private final Set<String> options = new LinkedHashSet<>();
  private String parameters = "";
  private String preamble = "";

  /** Declarations around the opening of {@code source}, which is the library or the last part. */
  private static final class Part {
    final @Nullable String source;
    final List<String> above = new ArrayList<>();
    final Set<String> hidden = new TreeSet<>();
    final List<String> below = new ArrayList<>();
    final Set<String> introduced = new HashSet<>();
    final Mentions mentions = new Mentions();

    // Hidden only for the sake of an inner block, and to be opened again when they are wanted.
    final Set<String> suspended = new TreeSet<>();

    Part(@Nullable String source) {
      this.source = source;
    }

    void restore(Predicate<String> wanted) {
      List<String> names = suspended.stream().filter(wanted).toList();
      if (source != null && !names.isEmpty()) {
        below.add(directive(source, "using", names));
        names.forEach(suspended::remove);
        introduced.addAll(names);
      }
    }
  }

  /**
   * {@code library} is the module that the session began by opening, if there is one; it exports
   * {@code offered}.
   */
  public ModuleWriter(String moduleName, @Nullable String library, Namespace offered) {
    this.offered = offered;
    this.moduleName = moduleName;
    parts.add(new Part(library == null ? null : "import " + library));
  }

  /** Puts a loaded file first. It was checked without the library, so that is opened after it. */
  public void addFile(FileText file, Scope scope, Set<String> clashesWithLibrary) {
    Part first = parts.get(0);
    options.addAll(file.options());
    parameters = file.parameters();
    if (parameters.isEmpty()) {
      first.above.add(file.preamble());
    } else {
      preamble = file.preamble();
    }
    first.above.add(file.body());
    first.introduced.addAll(scope.names());
    scope.moduleNames().forEach(name -> first.introduced.add(Passage.MODULE + name));
    first.hidden.addAll(clashesWithLibrary);
    everywhere.add(file.body());
  }

  public String write(List<Passage> passages) {
    passages.forEach(passage -> everywhere.add(passage.text()));
    passages.forEach(this::add);
    List<String> blocks = new ArrayList<>(options);
    blocks.add(preamble);
    blocks.add(("module " + moduleName + " " + parameters).strip() + " where");
    Set<String> imports = new LinkedHashSet<>();
    for (int index = 0; index < parts.size(); index++) {
      String text = textOf(parts.get(index), imports);
      if (index == parts.size() - 1) {
        blocks.add(text);
      } else {
        imports.addAll(Rewording.importsOf(text));
        String header = "module " + parts.get(index + 1).source + " where\n";
        blocks.add(header + Margins.indent(Rewording.exported(text), 2));
      }
    }
    return joined(blocks) + "\n";
  }

  private void add(Passage passage) {
    Part last = parts.get(parts.size() - 1);
    Set<String> displaced = new HashSet<>(passage.shadowed());
    displaced.addAll(passage.shadowedInside());
    displaced.removeIf(name -> !isVisible(name));
    Mentions mentions = new Mentions().add(passage.text());
    Part part = last;
    if (displaced.stream().anyMatch(name -> isInUse(name, last))) {
      last.restore(name -> true);
      part = new Part(freshName());
      parts.add(part);
    }
    part.restore(name -> mentions.includes(name) && !displaced.contains(name));
    part.hidden.addAll(displaced);
    part.suspended.removeAll(passage.shadowed());
    passage.shadowedInside().stream().filter(displaced::contains).forEach(part.suspended::add);
    String text = Rewording.withoutOptions(passage.text(), options);
    String source = Objects.requireNonNullElse(part.source, "").replace("import ", "");
    part.below.add(Rewording.qualifyingShadowed(text, passage.shadowed(), source));
    part.introduced.addAll(passage.introduced());
    part.mentions.add(passage.text());
  }

  // The module may open less than the session did, and cannot hide what it does not have.
  private boolean isVisible(String name) {
    return offered.names().containsKey(name)
        || offered.modules().containsKey(name.replace(Passage.MODULE, ""))
        || parts.stream().anyMatch(part -> part.introduced.contains(name));
  }

  private static boolean isInUse(String name, Part part) {
    return part.introduced.contains(name)
        || (part.mentions.includes(name) && !part.hidden.contains(name));
  }

  private static String textOf(Part part, Set<String> earlierImports) {
    List<String> body = new ArrayList<>(part.above);
    if (part.source != null) {
      body.add(opening(part.source, part.hidden));
    }
    // An import holds only inside its part, so a qualified name further on needs it again.
    List<String> imports = new ArrayList<>(earlierImports);
    imports.removeIf(line -> !part.mentions.includes(line.substring(line.lastIndexOf(' ') + 1)));
    body.add(String.join("\n", imports));
    body.addAll(part.below);
    return joined(body);
  }

  private static String joined(List<String> blocks) {
    return String.join("\n\n", blocks.stream().filter(block -> !block.isBlank()).toList());
  }

  /** {@code open SOURCE hiding (…)}. */
  public static String opening(String source, Set<String> hidden) {
    List<String> names = new ArrayList<>(hidden);
    // Hiding a type hides the module of the same name too.
    names.removeIf(
        name ->
            name.startsWith(Passage.MODULE)
                && hidden.contains(name.substring(Passage.MODULE.length())));
    return names.isEmpty() ? "open " + source : directive(source, "hiding", names);
  }

  public static String directive(String source, String word, List<String> names) {
    String line = "open " + source + " " + word + " (" + String.join("; ", names) + ")";
    return String.join("\n", Prose.wrap(line, WIDTH, 2));
  }

  private String freshName() {
    String name = "Part" + parts.size();
    while (everywhere.includes(name) || name.equals(moduleName)) {
      name += "′";
    }
    return name;
  }
}
