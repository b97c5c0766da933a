package ndprove.search.testing;

import java.util.function.Function;
import ndprove.kernel.Value;
import org.jspecify.annotations.Nullable;

/**
 * Why a test could be neither passed nor failed.
 *
 * @param culprit what the reason speaks of, which follows it in the text
 */
public record Doubt(String reason, @Nullable Value culprit) {
  public String explain(Function<Value, String> printer) {
    return culprit == null ? reason : reason + " " + printer.apply(culprit);
  }
}
