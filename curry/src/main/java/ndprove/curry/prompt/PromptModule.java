package ndprove.curry.prompt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ndprove.curry.core.Lists;
import ndprove.curry.locate.ModulePath;
import ndprove.curry.parse.Literate;
import ndprove.curry.parse.TopLevelItem;
import ndprove.syntax.source.DiagnosticException;
import ndprove.syntax.source.ErrorKind;
import ndprove.syntax.source.SourceFile;

/** A Curry file, or an empty module, with the declarations that were typed after it. */
public record PromptModule(SourceFile file, List<TopLevelItem> typed) {
  private static final String PROPERTIES_IMPORT = "import Test.Prop";

  /** What a prompt without a file extends. Its imports are looked for in the folder. */
  public static PromptModule emptyIn(Path folder) {
    return of(new SourceFile(folder.resolve("Prompt.curry").toString(), "module Prompt where\n"));
  }

  public static PromptModule of(SourceFile file) {
    // What is typed has no literate marks, so a literate file goes on as a plain one.
    String path = file.path();
    String plain =
        path.endsWith(ModulePath.LITERATE)
            ? path.substring(0, path.lastIndexOf('.')) + ".curry"
            : path;
    return new PromptModule(new SourceFile(plain, Literate.code(file)), List.of());
  }

  /**
   * With these items, in the place of the typed ones that define the same.
   *
   * @throws DiagnosticException if the file defines one of them
   */
  public PromptModule with(List<TopLevelItem> items) {
    Set<String> inFile = namesOf(TopLevelItem.in(file));
    for (TopLevelItem item : items) {
      for (String name :
          item.kind() == TopLevelItem.Kind.IMPORT ? List.<String>of() : item.defines()) {
        if (inFile.contains(name)) {
          throw new DiagnosticException(
              ErrorKind.SCOPE,
              item.span(),
              name + " is defined in " + Path.of(file.path()).getFileName(),
              "Change it there and :reload, or choose another name.");
        }
      }
    }
    Set<String> names = namesOf(items);
    List<TopLevelItem> all = new ArrayList<>(typed);
    all.removeIf(item -> !Collections.disjoint(item.defines(), names));
    items.stream().filter(item -> item.kind() != TopLevelItem.Kind.HEADER).forEach(all::add);
    return new PromptModule(file, List.copyOf(all));
  }

  public static Set<String> namesOf(List<TopLevelItem> items) {
    Set<String> names = new LinkedHashSet<>();
    items.forEach(item -> names.addAll(item.defines()));
    return names;
  }

  /** The whole module, with {@code Test.Prop} imported. */
  public SplicedText text() {
    return assemble().text();
  }

  /** The same with {@code name = expression} at its end. */
  SplicedText defining(String name, SplicedText expression) {
    Assembly module = assemble();
    return module
        .text()
        .plus("\n" + module.margin() + name + " =\n" + module.margin() + "  ")
        .plus(expression.indented(module.margin() + "  "));
  }

  /** A text, and what stands before each of its declarations. */
  private record Assembly(SplicedText text, String margin) {}

  private Assembly assemble() {
    List<TopLevelItem> body = new ArrayList<>(TopLevelItem.in(file));
    body.removeIf(item -> item.kind() == TopLevelItem.Kind.HEADER);
    int end = file.text().length();
    int start = body.isEmpty() ? end : body.get(0).span().start();
    String margin = file.text().substring(file.startOfLine(start), start).replaceAll("\\S", " ");
    SplicedText text = SplicedText.empty(file.path()).plus(file.span(0, start));
    if (body.isEmpty()) {
      margin = "";
      text = text.plus("\n");
    }
    Set<String> known = namesOf(Lists.joined(body, typed));
    if (known.stream().noneMatch(name -> name.startsWith(PROPERTIES_IMPORT))) {
      text = text.plus(PROPERTIES_IMPORT + "\n" + margin);
    }
    for (TopLevelItem item : typed) {
      if (item.kind() == TopLevelItem.Kind.IMPORT) {
        text = text.plus(SplicedText.of(item.span()).indented(margin)).plus("\n" + margin);
      }
    }
    text = text.plus(file.span(start, end));
    for (TopLevelItem item : typed) {
      if (item.kind() != TopLevelItem.Kind.IMPORT) {
        text = text.plus("\n" + margin).plus(SplicedText.of(item.span()).indented(margin));
      }
    }
    return new Assembly(text, margin);
  }
}
