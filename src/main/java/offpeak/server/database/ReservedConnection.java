package offpeak.server.database;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.cache.ConnectionCache;
import io.agroal.api.configuration.AgroalConnectionPoolConfiguration;
import io.agroal.api.configuration.supplier.AgroalConnectionPoolConfigurationSupplier;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.transaction.TransactionIntegration;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The one connection that requests cannot take, for heartbeats, health and the queue. Its users
 * share it, so their statements must be short and wait for no lock. It joins no transaction.
 */
@Singleton
public class ReservedConnection {
  private final AgroalDataSource reserve;

  /** It is taken out of the common pool only now, as the migrations may need all of that. */
  ReservedConnection(AgroalDataSource pool) throws SQLException {
    AgroalConnectionPoolConfiguration common =
        pool.getConfiguration().connectionPoolConfiguration();
    AgroalConnectionPoolConfigurationSupplier single =
        new AgroalConnectionPoolConfigurationSupplier(common)
            .maxSize(1)
            .connectionCache(ConnectionCache.none())
            .transactionIntegration(TransactionIntegration.none());
    reserve =
        AgroalDataSource.from(
            new AgroalDataSourceConfigurationSupplier().connectionPoolConfiguration(single));
    common.setMaxSize(Math.max(1, common.maxSize() - 1));
    pool.flush(AgroalDataSource.FlushMode.IDLE);
  }

  public DataSource dataSource() {
    return reserve;
  }

  /** Returns the number of rows changed. */
  public int execute(String sql, @Nullable Object... parameters) {
    return query(connection -> Sql.execute(connection, sql, parameters));
  }

  public <T> List<T> list(String sql, Sql.RowMapper<T> mapper, @Nullable Object... parameters) {
    return query(connection -> Sql.list(connection, sql, mapper, parameters));
  }

  private <T> T query(Database.Query<T> query) {
    try (Connection connection = reserve.getConnection()) {
      return query.on(connection);
    } catch (SQLException e) {
      throw new PersistenceException(e);
    }
  }

  @PreDestroy
  void close() {
    reserve.close();
  }
}
