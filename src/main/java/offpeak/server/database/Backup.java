package offpeak.server.database;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import offpeak.model.BadInputException;
import org.postgresql.PGConnection;

/**
 * Writes a whole database, as of one instant, to a zip file: a manifest with the schema's version
 * and the sequences, then each table in the text format of {@code COPY}. The tables come from the
 * catalogue, so none can be forgotten.
 */
public final class Backup {
  static final String MANIFEST = "offpeak-backup.properties";
  static final String SCHEMA_VERSION = "schema";
  static final String SEQUENCE = "sequence.";

  private Backup() {}

  /** Returns the number of rows. The file appears whole or not at all, for its owner alone. */
  public static long write(DatabaseLogin login, Path file) throws IOException, SQLException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isWritable(folder) || Files.isDirectory(file)) {
      throw new BadInputException("cannot write the file " + file);
    }
    Path draft = Files.createTempFile(folder, ".offpeak-backup", null);
    draft.toFile().deleteOnExit();
    long rows;
    try (Connection connection = login.connect();
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
      rows = write(connection, out);
    }
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    return rows;
  }

  private static long write(Connection connection, OutputStream out)
      throws IOException, SQLException {
    connection.setAutoCommit(false);
    connection.setReadOnly(true);
    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    List<String> tables = tables(connection);
    if (!tables.contains("scenario")) {
      throw new BadInputException("the database holds nothing of Offpeak's");
    }
    long rows = 0;
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(MANIFEST));
      manifest(connection).store(zip, "Restore with: offpeak restore FILE");
      PGConnection postgres = connection.unwrap(PGConnection.class);
      for (String table : tables) {
        zip.putNextEntry(new ZipEntry(table));
        rows += postgres.getCopyAPI().copyOut("copy " + table + " to stdout", zip);
      }
    }
    return rows;
  }

  /** The names of the tables with data, quoted where they need it. */
  static List<String> tables(Connection connection) throws SQLException {
    return Sql.texts(
        connection,
        """
        select quote_ident(tablename) from pg_tables
        where schemaname = current_schema() and tablename <> 'flyway_schema_history' order by 1
        """);
  }

  private static Properties manifest(Connection connection) throws SQLException {
    Properties manifest = new Properties();
    String version = "select max(version::int) from flyway_schema_history where success";
    manifest.setProperty(SCHEMA_VERSION, Long.toString(Sql.number(connection, version)));
    Sql.list(
            connection,
            """
            select quote_ident(sequencename), last_value from pg_sequences
            where schemaname = current_schema() and last_value is not null
            """,
            row -> Map.entry(SEQUENCE + row.getString(1), row.getString(2)))
        .forEach(sequence -> manifest.setProperty(sequence.getKey(), sequence.getValue()));
    return manifest;
  }
}
