package ndprove.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Hole;
import ndprove.elab.state.Watch;
import ndprove.load.Loader;
import ndprove.search.auto.Solution;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Declaration;
import ndprove.syntax.tree.ParsedFile;
import ndprove.syntax.tree.Trees;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aLineOfTheFilledTextLeadsBackToWhatWasPutThere(int lemmaCount) {
    ParsedFile file =
        Parser.file(
            new SourceFile(
                "sample.agda", "module sample where\n  -- About z.\n  z : Set₁\n  z = ?\n"));
    Hole hole =
        TopLevel.checkFile("sample", file, Loader.preludeImporter(), Watch.NONE).holes().get(0);
    Placement placement = Placement.among(hole, file.module().declarations());
    List<Declaration> lemma =
        List.of(Trees.signature("a", Trees.SET), Trees.clause(Trees.name("a"), Trees.SET));
    List<Declaration.Clause> clauses =
        List.of(
            Trees.clause(Trees.name("z"), Trees.SET),
            Trees.clause(Trees.name("z"), Trees.name("a")));
    Solution solution = new Solution(lemma.subList(0, lemmaCount), clauses, null);
    SourceFile filled =
        new SourceFile("sample.agda", placement.fill(solution.lemmas(), solution.proof()));
    int found = 0;
    for (int line = 1; line <= filled.lineOf(filled.text().length()); line++) {
      Declaration part = placement.partOf(solution, line);
      if (part != null) {
        assertThat(filled.lineText(line).strip()).isEqualTo(SourcePrinter.print(part));
        found++;
      }
    }
    assertThat(found).isEqualTo(lemmaCount + clauses.size());
  }
}
