package offpeak.server.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.core.Oid;

/** Writes rows in the binary format of {@code COPY}, straight from primitives. */
public final class CopyWriter {
  /** The signature, then no flags and no extension. */
  static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(ISO_8859_1);

  /** Stands for a null value's length, and for the number of fields after the last row. */
  static final short NONE = -1;

  /** PostgreSQL counts dates from this one. */
  static final LocalDate FIRST_DATE = LocalDate.of(2000, 1, 1);

  private static final int ARRAY_HEADER_BYTES = 5 * Integer.BYTES;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes all rows: for each, {@link #row} and then a value for each column. */
  @FunctionalInterface
  public interface Rows {
    void writeTo(CopyWriter out) throws SQLException;
  }

  private final CopyIn copy;
  private final short fields;
  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).put(HEADER);

  private CopyWriter(CopyIn copy) {
    this.copy = copy;
    this.fields = (short) copy.getFieldCount();
  }

  /** Fills all columns of a table, in their order. */
  public static void copy(Connection connection, String table, Rows rows) throws SQLException {
    String sql = "copy " + table + " from stdin (format binary)";
    CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(sql);
    try {
      CopyWriter writer = new CopyWriter(copy);
      rows.writeTo(writer);
      writer.room(Short.BYTES).putShort(NONE);
      writer.send();
      copy.endCopy();
    } finally {
      // A connection that is left in the middle of a copy blocks whoever uses it next.
      if (copy.isActive()) {
        connection.abort(Runnable::run);
      }
    }
  }

  public CopyWriter row() throws SQLException {
    room(Short.BYTES).putShort(fields);
    return this;
  }

  public CopyWriter integer(int value) throws SQLException {
    field(Integer.BYTES).putInt(value);
    return this;
  }

  public CopyWriter bigint(long value) throws SQLException {
    field(Long.BYTES).putLong(value);
    return this;
  }

  public CopyWriter bool(boolean value) throws SQLException {
    field(1).put((byte) (value ? 1 : 0));
    return this;
  }

  public CopyWriter number(@Nullable Double value) throws SQLException {
    if (value == null) {
      room(Integer.BYTES).putInt(NONE);
    } else {
      field(Double.BYTES).putDouble(value);
    }
    return this;
  }

  public CopyWriter date(@Nullable LocalDate value) throws SQLException {
    if (value == null) {
      room(Integer.BYTES).putInt(NONE);
      return this;
    }
    return integer(Math.toIntExact(value.toEpochDay() - FIRST_DATE.toEpochDay()));
  }

  public CopyWriter text(String value) throws SQLException {
    byte[] bytes = value.getBytes(UTF_8);
    field(bytes.length).put(bytes);
    return this;
  }

  /** The first {@code length} values, as an {@code int[]}. */
  public CopyWriter integers(int[] values, int length) throws SQLException {
    ByteBuffer out = array(Oid.INT4, Integer.BYTES, length);
    for (int i = 0; i < length; i++) {
      out.putLong((long) Integer.BYTES << Integer.SIZE | Integer.toUnsignedLong(values[i]));
    }
    return this;
  }

  /** The first {@code length} values, as a {@code float8[]}. */
  public CopyWriter numbers(double[] values, int length) throws SQLException {
    ByteBuffer out = array(Oid.FLOAT8, Double.BYTES, length);
    for (int i = 0; i < length; i++) {
      out.putInt(Double.BYTES).putDouble(values[i]);
    }
    return this;
  }

  /** One dimension, no nulls, the type, the length, counted from 1. Each entry has its size. */
  private ByteBuffer array(int type, int entryBytes, int length) throws SQLException {
    ByteBuffer out = field(ARRAY_HEADER_BYTES + length * (Integer.BYTES + entryBytes));
    return out.putInt(1).putInt(0).putInt(type).putInt(length).putInt(1);
  }

  private ByteBuffer field(int bytes) throws SQLException {
    return room(Integer.BYTES + bytes).putInt(bytes);
  }

  private ByteBuffer room(int bytes) throws SQLException {
    if (buffer.remaining() < bytes) {
      send();
      if (buffer.capacity() < bytes) {
        buffer = ByteBuffer.allocate(bytes);
      }
    }
    return buffer;
  }

  private void send() throws SQLException {
    copy.writeToCopy(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
