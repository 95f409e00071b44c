package dev.arris.report;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;

/** Standard error: notes, warnings and a progress bar. Safe to share between threads. */
public final class Console {
  private static final Duration REDRAW = Duration.ofMillis(250);

  /** The time between progress lines when the output is a log and not a terminal. */
  private static final Duration LOG_INTERVAL = Duration.ofSeconds(15);

  private static final int BAR_WIDTH = 20;
  private static final int MOST_WARNINGS_AT_ONCE = 10;

  private final PrintWriter err;
  private final boolean isTerminal;
  private int drawn;

  /**
   * With {@code isTerminal} the progress bar is redrawn in place; otherwise it is logged as lines.
   */
  public Console(PrintWriter err, boolean isTerminal) {
    this.err = err;
    this.isTerminal = isTerminal;
  }

  /** A progress bar that is being displayed. */
  public interface Bar extends AutoCloseable {
    /** Shows the bar full, even if the total was only an estimate. */
    void complete();

    @Override
    void close();
  }

  /** Prints one line. */
  public synchronized void note(String line) {
    draw("");
    err.println(Words.printable(line));
    err.flush();
  }

  /** Prints the first few warnings, and how many more there are. */
  public void warn(List<String> warnings) {
    warnings.stream().limit(MOST_WARNINGS_AT_ONCE).forEach(text -> note("warning: " + text));
    int more = warnings.size() - MOST_WARNINGS_AT_ONCE;
    if (more > 0) {
      note("warning: " + more + " more are listed in _arris.json.");
    }
  }

  /**
   * Shows how many of {@code total} points are done, until the bar is closed. With a total of 0 it
   * shows only the time.
   */
  public Bar show(String activity, long total, LongSupplier done) {
    long start = System.nanoTime();
    Timer timer = new Timer("arris-progress", true);
    class Ticker extends TimerTask implements Bar {
      private boolean isClosed;

      @Override
      public synchronized void run() {
        if (!isClosed) {
          update(line(activity, done.getAsLong(), total, (System.nanoTime() - start) / 1e9));
        }
      }

      @Override
      public synchronized void complete() {
        long points = done.getAsLong();
        if (points > 0) {
          update(line(activity, points, points, (System.nanoTime() - start) / 1e9));
        }
        close();
      }

      @Override
      public synchronized void close() {
        timer.cancel();
        isClosed = true;
        draw("");
      }
    }
    Ticker ticker = new Ticker();
    long interval = (isTerminal ? REDRAW : LOG_INTERVAL).toMillis();
    timer.schedule(ticker, interval, interval);
    return ticker;
  }

  static String line(String activity, long done, long total, double seconds) {
    if (total == 0) {
      return String.format(Locale.ROOT, "%-9s %s", activity, Words.duration(seconds));
    }
    double share = Math.min(1, (double) done / total);
    int filled = (int) (share * BAR_WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    String line = String.format(Locale.ROOT, "%-9s [%s] %3d%%", activity, bar, (int) (100 * share));
    if (done == 0) {
      return line;
    }
    line += String.format(Locale.ROOT, "  %,d points/s", Math.round(done / seconds));
    return share == 1 ? line : line + "  " + Words.duration(seconds / share - seconds) + " left";
  }

  private void update(String line) {
    if (isTerminal) {
      draw(line);
    } else {
      note(line);
    }
  }

  private synchronized void draw(String line) {
    if (drawn > 0 || !line.isEmpty()) {
      err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
      err.flush();
      drawn = line.length();
    }
  }
}
