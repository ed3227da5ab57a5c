package offpeak.server.database;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import offpeak.model.BadInputException;
import org.apache.commons.io.file.PathUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;

/**
 * Puts a {@link Backup} into a database: it migrates to the backup's version of the schema, and
 * loads every table in one transaction. The next start migrates the rest of the way.
 */
public final class Restore {
  private static final String FOREIGN_KEYS =
      """
      select format(?, conrelid::regclass, conname, pg_get_constraintdef(oid)) from pg_constraint
      where contype = 'f' and connamespace = quote_ident(current_schema())::regnamespace
      """;

  private final Path file;

  public Restore(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadInputException("cannot read the file " + file);
    }
    this.file = file;
  }

  /**
   * Builds a new database beside the folder's own, and swaps the two only when it is whole.
   *
   * @return the data folder that now holds the earlier database, if there was one
   */
  public Optional<Path> into(DataFolder folder) throws IOException, SQLException {
    FileChannel lock = folder.tryLock().orElseThrow(() -> EmbeddedDatabase.inUse(folder));
    try (lock) {
      EmbeddedDatabase.stopOrphan(folder);
      DataFolder draft = folder.newFolder("restoring");
      try {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(draft)) {
          into(database.login());
        }
        Optional<Path> earlier = Optional.empty();
        if (folder.holdsDatabase()) {
          earlier = Optional.of(folder.newFolder("before-restore-").path());
          folder.moveDatabaseTo(new DataFolder(earlier.get()));
        }
        draft.moveDatabaseTo(folder);
        return earlier;
      } finally {
        PathUtils.deleteDirectory(draft.path());
      }
    }
  }

  /** Fills an empty database, which a failure leaves empty. */
  public void into(DatabaseLogin login) throws IOException, SQLException {
    try (ZipInputStream zip =
            new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
        Connection connection = login.connect()) {
      Properties manifest = manifest(zip);
      if (!Backup.tables(connection).isEmpty()) {
        throw new BadInputException("the database at " + login + " is not empty");
      }
      Flyway flyway = migrations(login, manifest.getProperty(Backup.SCHEMA_VERSION, ""));
      flyway.migrate();
      try {
        load(connection, zip, manifest);
      } catch (IOException | SQLException | RuntimeException e) {
        connection.abort(Runnable::run);
        flyway.clean();
        throw e;
      }
    } catch (ZipException | EOFException e) {
      throw new BadInputException(file + " is damaged: " + e.getMessage(), e);
    }
  }

  private Properties manifest(ZipInputStream zip) throws IOException {
    ZipEntry first = zip.getNextEntry();
    if (first == null || !first.getName().equals(Backup.MANIFEST)) {
      throw new BadInputException(file + " is not a file that `offpeak backup` wrote");
    }
    Properties manifest = new Properties();
    manifest.load(zip);
    return manifest;
  }

  private Flyway migrations(DatabaseLogin login, String version) {
    FluentConfiguration flyway =
        Flyway.configure().dataSource(login.dataSource()).cleanDisabled(false);
    if (Arrays.stream(flyway.load().info().all())
        .noneMatch(known -> version.equals(String.valueOf(known.getVersion())))) {
      throw new BadInputException(file + " comes from a newer Offpeak; restore it with that one");
    }
    return flyway.target(version).load();
  }

  /** Foreign keys and triggers are off while rows arrive in any order; the keys then check all. */
  private static void load(Connection connection, ZipInputStream zip, Properties manifest)
      throws IOException, SQLException {
    connection.setAutoCommit(false);
    List<String> tables = Backup.tables(connection);
    List<String> addKeys =
        Sql.texts(connection, FOREIGN_KEYS, "alter table %s add constraint %I %s");
    executeAll(
        connection, Sql.texts(connection, FOREIGN_KEYS, "alter table %s drop constraint %I"));
    executeForEach(connection, tables, "alter table %s disable trigger user");
    executeForEach(connection, tables, "truncate %s");
    copyTables(connection, zip, new HashSet<>(tables));
    executeAll(connection, addKeys);
    executeForEach(connection, tables, "alter table %s enable trigger user");
    for (String key : manifest.stringPropertyNames()) {
      if (key.startsWith(Backup.SEQUENCE)) {
        String sequence = key.substring(Backup.SEQUENCE.length());
        Sql.execute(
            connection, "select setval(?::regclass, ?::bigint)", sequence, manifest.get(key));
      }
    }
    executeForEach(connection, tables, "analyze %s");
    connection.commit();
  }

  private static void copyTables(Connection connection, ZipInputStream zip, Set<String> missing)
      throws IOException, SQLException {
    PGConnection postgres = connection.unwrap(PGConnection.class);
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (!missing.remove(entry.getName())) {
        throw new ZipException("it holds an unknown table");
      }
      try {
        postgres.getCopyAPI().copyIn("copy " + entry.getName() + " from stdin", zip);
      } catch (SQLException e) {
        // The checksum comes at an entry's end; it tells a damaged file from a failed database.
        zip.closeEntry();
        throw e;
      }
    }
    if (!missing.isEmpty()) {
      throw new EOFException("it lacks the tables " + missing);
    }
  }

  private static void executeForEach(Connection connection, List<String> tables, String template)
      throws SQLException {
    executeAll(connection, tables.stream().map(table -> template.replace("%s", table)).toList());
  }

  private static void executeAll(Connection connection, List<String> statements)
      throws SQLException {
    for (String statement : statements) {
      Sql.execute(connection, statement);
    }
  }
}
