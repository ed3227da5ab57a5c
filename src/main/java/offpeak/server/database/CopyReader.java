package offpeak.server.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyOut;

/** One row in the binary format of {@code COPY}, whose values are read in order. */
public final class CopyReader {
  private final ByteBuffer row;

  private CopyReader(ByteBuffer row) {
    this.row = row;
  }

  /** Streams a query's rows, and returns their number. {@code COPY} takes no parameters. */
  public static long copy(Connection connection, String query, Consumer<CopyReader> each)
      throws SQLException {
    String sql = "copy (" + query + ") to stdout (format binary)";
    CopyOut copy = connection.unwrap(PGConnection.class).getCopyAPI().copyOut(sql);
    try {
      int header = CopyWriter.HEADER.length;
      // The protocol sends each row as one message, the first behind the header.
      for (byte[] message = copy.readFromCopy(); message != null; message = copy.readFromCopy()) {
        ByteBuffer row = ByteBuffer.wrap(message).position(header);
        header = 0;
        if (row.hasRemaining() && row.getShort() != CopyWriter.NONE) {
          each.accept(new CopyReader(row));
        }
      }
      return copy.getHandledRowCount();
    } finally {
      // A connection that is left in the middle of a copy blocks whoever uses it next.
      if (copy.isActive()) {
        connection.abort(Runnable::run);
      }
    }
  }

  public int integer() {
    skip(Integer.BYTES);
    return row.getInt();
  }

  public boolean bool() {
    skip(Integer.BYTES);
    return row.get() != 0;
  }

  public double number() {
    skip(Integer.BYTES);
    return row.getDouble();
  }

  public @Nullable Double numberOrNull() {
    return row.getInt() == CopyWriter.NONE ? null : row.getDouble();
  }

  public @Nullable LocalDate dateOrNull() {
    return row.getInt() == CopyWriter.NONE ? null : CopyWriter.FIRST_DATE.plusDays(row.getInt());
  }

  public String text() {
    int length = row.getInt();
    String text = new String(row.array(), row.arrayOffset() + row.position(), length, UTF_8);
    skip(length);
    return text;
  }

  /** Reads an {@code int[]} into the target from an offset on, and returns its length. */
  public int integers(int[] target, int offset) {
    int length = arrayLength();
    for (int i = 0; i < length; i++) {
      // The entry's size is in the upper half.
      target[offset + i] = (int) row.getLong();
    }
    return length;
  }

  /** Reads a {@code float8[]} into the target. */
  public void numbers(double[] target) {
    int length = arrayLength();
    for (int i = 0; i < length; i++) {
      target[i] = number();
    }
  }

  private int arrayLength() {
    skip(Integer.BYTES);
    int dimensions = row.getInt();
    skip(2 * Integer.BYTES);
    if (dimensions == 0) {
      return 0;
    }
    int length = row.getInt();
    skip(Integer.BYTES);
    return length;
  }

  private void skip(int bytes) {
    row.position(row.position() + bytes);
  }
}
