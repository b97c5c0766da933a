package ndprove.search.auto.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ndprove.elab.Outcome;
import ndprove.elab.TopLevel;
import ndprove.elab.print.Naming;
import ndprove.elab.scope.Importer;
import ndprove.elab.state.Watch;
import ndprove.kernel.Constant;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.print.SourcePrinter;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.tree.Declaration;
import org.jspecify.annotations.Nullable;

/** The definitions other than lemmas that a search has made, and that its proof may mention. */
public final class Auxiliaries {
  private record Auxiliary(Constant constant, Naming.Spelling spelling, List<Declaration> text) {}

  private final Importer importer;
  private final List<Auxiliary> all = new ArrayList<>();
  private TopLevel topLevel;

  /** They stand at the end of {@code topLevel}. */
  public Auxiliaries(TopLevel topLevel, Importer importer) {
    this.topLevel = topLevel;
    this.importer = importer;
  }

  /** The constant of this name that the declarations define; null if they do not check. */
  @Nullable Constant declare(String name, List<Declaration> declarations) {
    SourceFile text =
        new SourceFile("<auto>", SourcePrinter.print(declarations, SourcePrinter.WIDTH));
    Outcome outcome = topLevel.declare(Parser.declarations(text.whole()), importer, Watch.NONE);
    if (!outcome.isComplete()) {
      return null;
    }
    topLevel = outcome.topLevel();
    return outcome.lastNamed(name);
  }

  /** From now on the constant is spelled so, in a proof that has these declarations above it. */
  void add(Constant constant, Naming.Spelling spelling, List<Declaration> declarations) {
    all.add(new Auxiliary(constant, spelling, declarations));
  }

  public Naming.@Nullable Spelling spellingOf(Constant constant) {
    return all.stream()
        .filter(each -> each.constant() == constant)
        .map(Auxiliary::spelling)
        .findFirst()
        .orElse(null);
  }

  boolean hasName(String name) {
    return all.stream().anyMatch(each -> each.spelling().name().equals(name));
  }

  /** Those of the constants, and those before them, on which they may depend. */
  List<Declaration> declarationsFor(Set<Constant> used) {
    int count = all.size();
    while (count > 0 && !used.contains(all.get(count - 1).constant())) {
      count--;
    }
    return all.subList(0, count).stream().flatMap(each -> each.text().stream()).toList();
  }
}
