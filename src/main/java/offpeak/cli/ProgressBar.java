package offpeak.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import offpeak.work.Watcher;

/** One line of a terminal, drawn anew while work goes on and wiped when it ends. */
final class ProgressBar implements Watcher, AutoCloseable {
  private static final int WIDTH = 20;
  private static final int LONGEST_LINE = 79;
  private static final long QUIET_MILLIS = 400;
  private static final long REDRAW_MILLIS = 150;
  private static final String WIPE_LINE = "\r\u001b[K";

  private final PrintWriter terminal;
  private final Timer timer = new Timer("offpeak-progress", true);
  private final long started = System.nanoTime();
  private volatile String phase = "";
  private volatile double fraction;
  private volatile double best = Double.NaN;
  private boolean drawn;
  private boolean closed;

  ProgressBar(PrintWriter terminal) {
    this.terminal = terminal;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        QUIET_MILLIS,
        REDRAW_MILLIS);
  }

  @Override
  public void progressed(String phase, double fraction) {
    this.phase = phase;
    this.fraction = fraction;
  }

  @Override
  public void improved(double best) {
    this.best = best;
  }

  synchronized void draw() {
    if (closed) {
      return;
    }
    double done = Math.max(0, Math.min(1, fraction));
    String line =
        String.format(
            Locale.ROOT,
            "[%-" + WIDTH + "s] %3d%% %d s  %s%s",
            "#".repeat((int) (WIDTH * done)),
            (int) (100 * done),
            (System.nanoTime() - started) / 1_000_000_000,
            phase,
            Double.isNaN(best) ? "" : String.format(Locale.ROOT, ", best %,.1f", best));
    terminal.print(WIPE_LINE + line.substring(0, Math.min(line.length(), LONGEST_LINE)));
    terminal.flush();
    drawn = true;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (drawn) {
      terminal.print(WIPE_LINE);
      terminal.flush();
    }
  }
}
