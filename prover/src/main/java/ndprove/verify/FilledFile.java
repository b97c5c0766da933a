package ndprove.verify;

import java.util.List;
import ndprove.check.Verdict;
import ndprove.elab.Outcome;

/**
 * A file after its holes have been tried.
 *
 * @param text the file with every proof that was found in its place
 * @param outcome what the elaborator and the kernel made of that text
 * @param verdicts one for each hole, in the order of the file; none if the file has errors
 */
public record FilledFile(String text, Outcome outcome, List<Verdict> verdicts) {}
