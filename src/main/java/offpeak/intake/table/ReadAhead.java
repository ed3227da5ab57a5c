package offpeak.intake.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Splits the next rows of a long grid on another core while these are being used. Rows and faults
 * come in their own order, so nothing depends on the threads.
 */
final class ReadAhead implements Grid.Cursor {
  /** Most passes want only the top of a grid, or a small one; they are not worth a thread. */
  private static final int ROWS_ALONE = 1 << 12;

  /** A batch is large enough that waking a thread costs little, and small enough for the cache. */
  private static final int BATCH_BYTES = 1 << 19;

  private static final int BYTES_PER_FIELD = 50;

  /** Rows, then perhaps the end of the grid or a fault. */
  private record Batch(List<Row> rows, double progress, boolean last, @Nullable Throwable fault) {}

  private final Grid.Cursor cursor;
  private int rowsAlone;
  private Batch batch = new Batch(List.of(), 0, false, null);
  private Iterator<Row> rows = Collections.emptyIterator();
  private @Nullable CompletableFuture<Batch> coming;

  private ReadAhead(Grid.Cursor cursor) {
    this.cursor = cursor;
  }

  static Grid.Cursor of(Grid.Cursor cursor, Work work) {
    return work.threads() > 1 ? new ReadAhead(cursor) : cursor;
  }

  @Override
  public @Nullable Row next() {
    if (rowsAlone < ROWS_ALONE) {
      rowsAlone++;
      return cursor.next();
    }
    while (!rows.hasNext() && !batch.last()) {
      batch = coming == null ? read() : coming.join();
      rows = batch.rows().iterator();
      coming = batch.last() ? null : Work.aside(this::read);
    }
    if (rows.hasNext()) {
      return rows.next();
    }
    if (batch.fault() instanceof Error error) {
      throw error;
    }
    if (batch.fault() instanceof RuntimeException exception) {
      throw exception;
    }
    return null;
  }

  private Batch read() {
    List<Row> read = new ArrayList<>();
    try {
      for (long bytes = 0; bytes < BATCH_BYTES; ) {
        Row row = cursor.next();
        if (row == null) {
          return new Batch(read, 1, true, null);
        }
        read.add(row);
        bytes += row.characters() + (row.size() + 1L) * BYTES_PER_FIELD;
      }
      return new Batch(read, cursor.progress(), false, null);
    } catch (RuntimeException | Error e) {
      return new Batch(read, 1, true, e);
    }
  }

  @Override
  public double progress() {
    return batch.progress();
  }

  /** Waits for the other thread: to interrupt it would close a file that others share. */
  @Override
  public void close() {
    try (cursor) {
      if (coming != null) {
        coming.join();
      }
    }
  }
}
