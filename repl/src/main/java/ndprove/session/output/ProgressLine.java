package ndprove.session.output;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A line on a terminal that says what is being worked on, and for how long. */
public final class ProgressLine {
  private static final String CLEAR_LINE = "\r\033[K";

  /** What ends sooner than this shows nothing. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private static final long TICK_MILLISECONDS = 250;

  /** A line that wraps could not be drawn again, and few terminals are narrower than this. */
  private static final int LONGEST_ACTIVITY = 50;

  private final Consumer<String> terminal;
  private final String ending;
  private @Nullable Timer timer;
  private @Nullable String activity;
  private long waitingSince;
  private long activeSince;
  private boolean drawn;

  /** {@code terminal} writes and flushes. {@code ending} follows the time. */
  public ProgressLine(Consumer<String> terminal, String ending) {
    this.terminal = terminal;
    this.ending = ending;
  }

  public synchronized void show(String what) {
    activeSince = System.nanoTime();
    waitingSince = activity == null ? activeSince : waitingSince;
    activity = Prose.cut(what, LONGEST_ACTIVITY);
    if (timer == null) {
      timer = new Timer("ndprove-progress", true);
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      timer.schedule(redraw, TICK_MILLISECONDS, TICK_MILLISECONDS);
    }
  }

  /** Leaves the cursor at the start of an empty line, and draws no more until the next activity. */
  public synchronized void clear() {
    if (drawn) {
      terminal.accept(CLEAR_LINE);
    }
    drawn = false;
    activity = null;
  }

  private synchronized void draw() {
    long now = System.nanoTime();
    if (activity != null && now - waitingSince >= PATIENCE.toNanos()) {
      long seconds = Duration.ofNanos(now - activeSince).toSeconds();
      terminal.accept(CLEAR_LINE + activity + ", " + seconds + " s" + ending);
      drawn = true;
    }
  }
}
