package ndprove.shell;

import java.io.InputStream;
import java.io.PrintStream;
import ndprove.session.report.Paint;

/** Standard input, output and error, and the colours for the last. */
public record Channels(InputStream in, PrintStream out, PrintStream error, Paint errorPaint) {}
