package ndprove.session.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ndprove.elab.context.Hole;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.text.Groups;
import ndprove.syntax.text.Margins;
import ndprove.syntax.tree.Binding;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedFile;

/** A module file taken apart, so that it can be set inside another. */
public record FileText(List<String> options, String preamble, String parameters, String body) {

  /** Leaves out each outermost definition that has one of the holes in it, and what uses those. */
  public static FileText of(SourceFile source, List<Hole> holes) {
    ParsedFile parsed = Parser.file(source);
    List<String> options = new ArrayList<>();
    List<String> preamble = new ArrayList<>();
    for (Declaration declaration : parsed.preamble()) {
      (declaration instanceof Declaration.Options ? options : preamble)
          .add(Margins.block(declaration.span()));
    }
    List<String> parameters = new ArrayList<>();
    for (Binding binding : parsed.module().parameters()) {
      parameters.add(binding.span().text());
    }
    List<String> body = new ArrayList<>();
    Set<String> missing = new HashSet<>();
    for (Span group : Groups.of(parsed.module().declarations())) {
      String text = Margins.block(group);
      Mentions mentions = new Mentions().add(text);
      if (holes.stream().anyMatch(hole -> Groups.contains(group, hole.span()))
          || missing.stream().anyMatch(mentions::includes)) {
        missing.addAll(DeclaredNames.outermost(Rewording.declarationsOf(text)));
      } else {
        body.add(text);
      }
    }
    return new FileText(
        options,
        String.join("\n", preamble),
        String.join(" ", parameters),
        String.join("\n\n", body));
  }
}
