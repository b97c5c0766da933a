package ndprove.session.workspace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ndprove.check.Judgement;
import ndprove.elab.core.Origin;
import ndprove.elab.scope.Scope;
import ndprove.kernel.Constant;
import ndprove.load.Loader;
import ndprove.session.export.Mentions;
import ndprove.syntax.parse.Parser;
import ndprove.syntax.source.Diagnostic;
import ndprove.syntax.source.SourceFile;
import ndprove.syntax.source.Span;
import ndprove.syntax.text.DeclaredNames;
import ndprove.syntax.text.Groups;
import ndprove.syntax.tree.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * The lemmas and proofs that have been put into a translation, as text, so that they can be carried
 * over to the translation of a changed module. There they are checked afresh.
 */
public record AddedProofs(List<String> passages) {
  public static final AddedProofs NONE = new AddedProofs(List.of());

  /** A new text, and where each passage stands in it. */
  private record Layout(StringBuilder text, List<Integer> starts, List<Integer> ends) {}

  /** What {@code filled} has and {@code bare} has not. */
  public static AddedProofs between(String bare, SourceFile filled) {
    List<String> passages = new ArrayList<>(groupsOf(filled).stream().map(Span::text).toList());
    groupsOf(new SourceFile("<translation>", bare)).forEach(group -> passages.remove(group.text()));
    // The basics are imported anew, as their trees may be others now.
    passages.removeIf(AddedProofs::importsBasics);
    return new AddedProofs(List.copyOf(passages));
  }

  public static AddedProofs in(LoadedFile file) {
    return file.translation() == null ? NONE : between(file.translation().text(), file.source());
  }

  public AddedProofs and(AddedProofs more) {
    return new AddedProofs(
        Stream.concat(passages.stream(), more.passages.stream()).distinct().toList());
  }

  /** Without the proof of a statement, and without those of its lemmas that nothing else uses. */
  public AddedProofs without(String statement, Predicate<String> isLemma) {
    Deque<String> kept = new ArrayDeque<>();
    Mentions byKept = new Mentions();
    Mentions byDropped = new Mentions();
    for (int index = passages.size() - 1; index >= 0; index--) {
      String passage = passages.get(index);
      List<String> names = namesIn(passage);
      boolean isSpare =
          !names.isEmpty()
              && names.stream()
                  .allMatch(
                      name ->
                          isLemma.test(name) && byDropped.includes(name) && !byKept.includes(name));
      if (names.contains(statement) || isSpare) {
        byDropped.add(passage);
      } else {
        byKept.add(passage);
        kept.addFirst(passage);
      }
    }
    return new AddedProofs(List.copyOf(kept));
  }

  /**
   * The translation with as many of the passages as still check and leave its statements as they
   * are. The open statements come last, so that their proofs can use all the others.
   */
  public LoadedFile carriedTo(LoadedFile bare, Loader loader) {
    Set<String> statements =
        Set.copyOf(Objects.requireNonNull(bare.translation()).agdaNames().values());
    List<String> kept = new ArrayList<>(passages);
    while (!kept.isEmpty()) {
      Layout layout = layOut(kept, bare, statements);
      LoadedFile next = bare.edited(layout.text().toString(), loader);
      Span fault = faultIn(next, bare, statements);
      if (fault == null) {
        for (String passage : kept) {
          for (String name : namesIn(passage)) {
            next = statements.contains(name) ? next.havingProved(name) : next;
          }
        }
        return next;
      }
      int culprit = kept.size() - 1;
      for (int index = 0; index < kept.size(); index++) {
        if (layout.starts().get(index) <= fault.start()
            && fault.start() <= layout.ends().get(index)) {
          culprit = index;
        }
      }
      kept.remove(culprit);
    }
    return bare;
  }

  private static @Nullable Span faultIn(LoadedFile next, LoadedFile bare, Set<String> statements) {
    for (Diagnostic problem : next.diagnostics()) {
      if (problem.isError()) {
        return problem.span();
      }
    }
    for (String name : statements) {
      Constant stated = bare.outcome().lastNamed(name);
      Constant theorem = next.outcome().lastNamed(name);
      if (theorem == null || stated == null) {
        return next.source().whole();
      } else if (Judgement.of(theorem, stated).misstatement() != null) {
        return Origin.of(theorem).span();
      }
    }
    return null;
  }

  private static Layout layOut(List<String> kept, LoadedFile bare, Set<String> statements) {
    String text = bare.source().text();
    int firstStatement = text.length();
    Map<String, String> open = new LinkedHashMap<>();
    for (Span group : groupsOf(bare.source())) {
      for (String name : namesIn(group.text())) {
        if (statements.contains(name)) {
          firstStatement = Math.min(firstStatement, Groups.startOfComments(group));
          open.put(name, text.substring(Groups.startOfComments(group), group.end()) + "\n\n");
        }
      }
    }
    Set<String> defined = new HashSet<>();
    Mentions mentions = new Mentions();
    for (String passage : kept) {
      defined.addAll(namesIn(passage));
      mentions.add(passage);
    }
    open.keySet().removeAll(defined);
    Scope scope = bare.outcome().topLevel().context().scope();
    StringBuilder result = new StringBuilder(text.substring(0, firstStatement));
    bare.importOfBasics(
            name ->
                mentions.includes(name) && !defined.contains(name) && scope.lookup(name).isEmpty())
        .ifPresent(line -> result.append('\n').append(line).append("\n\n"));
    Layout layout = new Layout(result, new ArrayList<>(), new ArrayList<>());
    for (String passage : kept) {
      Mentions own = new Mentions().add(passage);
      for (String name : List.copyOf(open.keySet())) {
        result.append(own.includes(name) ? open.remove(name) : "");
      }
      layout.starts().add(result.length());
      layout.ends().add(result.append(passage).length());
      result.append("\n\n");
    }
    open.values().forEach(result::append);
    return layout;
  }

  private static boolean importsBasics(String passage) {
    return declarationsOf(passage).stream()
        .anyMatch(
            declaration ->
                declaration instanceof Declaration.Import line
                    && Set.of(Workspace.BASICS, Workspace.CURRY_BASICS)
                        .contains(line.module().text()));
  }

  private static List<String> namesIn(String passage) {
    return DeclaredNames.outermost(declarationsOf(passage));
  }

  private static List<Declaration> declarationsOf(String passage) {
    return Parser.declarations(new SourceFile("<translation>", passage).whole()).declarations();
  }

  private static List<Span> groupsOf(SourceFile module) {
    return Groups.of(Parser.file(module).module().declarations());
  }
}
