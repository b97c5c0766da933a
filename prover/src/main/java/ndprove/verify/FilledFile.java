package ndprove.verify;

import java.util.List;
import java.util.Map;
import ndprove.check.Verdict;
import ndprove.search.auto.Solution;
import ndprove.syntax.source.Diagnostic;

/**
 * A file after its holes have been tried.
 *
 * @param text the file with every proof that was found in its place
 * @param verdicts one for each hole, in the order of the file; none if the file has errors
 * @param solutions the proofs of the holes that were whole definitions, by their names
 * @param problems the file's errors, or the failures that stopped a search
 */
public record FilledFile(
    String text,
    List<Verdict> verdicts,
    Map<String, Solution> solutions,
    List<Diagnostic> problems) {}
