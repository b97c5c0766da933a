package ndprove.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import ndprove.elab.TopLevel;
import ndprove.elab.context.Hole;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.Groups;
import ndprove.syntax.tree.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a file once, and stops at each definition that has holes. What comes after a
 * definition is checked against its filled text, so later holes may use earlier proofs.
 */
final class DefinitionWalk {
  /** Fills what it can of a definition. */
  interface Filler {
    /** {@code holes} are the definition's, as the check of the whole file found them. */
    DefinitionDraft fill(DefinitionDraft draft, List<Hole> holes);
  }

  private final SourceFile original;
  private final Set<Integer> boundaries;
  private final Filler filler;
  private final Deque<Hole> waiting;
  private SourceFile current;

  /** {@code holes} are in the order of the file, and all among its module's declarations. */
  DefinitionWalk(SourceFile original, Set<Integer> boundaries, List<Hole> holes, Filler filler) {
    this.original = original;
    this.boundaries = boundaries;
    this.waiting = new ArrayDeque<>(holes);
    this.filler = filler;
    this.current = original;
  }

  /** The file with what has been filled so far. */
  String text() {
    return current.text();
  }

  /** Gives the declarations as they are with their holes filled. */
  List<Declaration> walk(Prefix start, List<Declaration> declarations) {
    Prefix prefix = start;
    List<Declaration> result = new ArrayList<>();
    List<Declaration> unchecked = new ArrayList<>();
    List<Declaration> uncheckedAsRead = new ArrayList<>();
    for (List<Declaration> definition : definitionsIn(declarations)) {
      Span span = definition.get(0).span().to(definition.get(definition.size() - 1).span());
      List<Declaration> filled = definition;
      if (!waiting.isEmpty() && Groups.contains(span, waiting.peek().span())) {
        prefix = prefix.after(unchecked, uncheckedAsRead);
        unchecked.clear();
        uncheckedAsRead.clear();
        Declaration block = definition.size() == 1 ? walkInside(prefix, definition.get(0)) : null;
        if (block == null) {
          DefinitionDraft draft = fill(prefix, definition, span);
          prefix = prefix.after(draft.outcome());
          result.addAll(draft.declarations());
          continue;
        }
        filled = List.of(block);
      }
      unchecked.addAll(filled);
      uncheckedAsRead.addAll(definition);
      result.addAll(filled);
    }
    return result;
  }

  // The span of a postulate leaves out its keyword, so its text cannot be read alone.
  private List<List<Declaration>> definitionsIn(List<Declaration> declarations) {
    List<List<Declaration>> definitions = new ArrayList<>();
    int previous = -1;
    for (Declaration declaration : declarations) {
      int start = declaration.span().start();
      if (previous < 0
          || (start >= previous
              && boundaries.contains(start)
              && !(declaration instanceof Declaration.Postulate))) {
        definitions.add(new ArrayList<>());
      }
      definitions.get(definitions.size() - 1).add(declaration);
      previous = declaration.span().end();
    }
    return definitions;
  }

  /** Null unless it is a block whose definitions can be taken one by one. */
  private @Nullable Declaration walkInside(Prefix prefix, Declaration declaration) {
    if (declaration instanceof Declaration.Modified block) {
      return block.holding(walk(prefix, block.declarations()));
    }
    if (declaration instanceof Declaration.ModuleDefinition module
        && isInBody(waiting.element(), module)) {
      TopLevel inside =
          prefix
              .topLevel()
              .enter(withBody(module, List.of()), prefix.importer(), prefix.watch())
              .topLevel();
      Prefix start = Prefix.of(inside, module.declarations(), prefix.importer(), prefix.watch());
      return withBody(module, walk(start, module.declarations()));
    }
    return null;
  }

  /** Whether a hole that is not below the module comes after its header. */
  static boolean isInBody(Hole hole, Declaration.ModuleDefinition module) {
    return !module.declarations().isEmpty()
        && module.declarations().get(0).span().start() <= hole.span().start();
  }

  static Declaration.ModuleDefinition withBody(
      Declaration.ModuleDefinition module, List<Declaration> body) {
    return new Declaration.ModuleDefinition(
        module.span(), module.name(), module.parameters(), body);
  }

  private DefinitionDraft fill(Prefix prefix, List<Declaration> definition, Span span) {
    List<Hole> holes = new ArrayList<>();
    while (!waiting.isEmpty() && Groups.contains(span, waiting.peek().span())) {
      holes.add(waiting.remove());
    }
    // Every edit so far lies above the definition.
    int shift = current.text().length() - original.text().length();
    Span text = current.span(Groups.startOfComments(span) + shift, span.end() + shift);
    DefinitionDraft filled = filler.fill(DefinitionDraft.of(prefix, definition, text), holes);
    current = filled.text().source();
    return filled;
  }
}
