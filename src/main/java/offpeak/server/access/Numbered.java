package offpeak.server.access;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.ws.rs.NotFoundException;
import java.util.Optional;

/** A row that the database numbers. */
@MappedSuperclass
public abstract class Numbered extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public long id;

  /** Answers 404 if there is no such row. */
  public static <T extends Numbered> T require(Class<T> type, long id) {
    return Optional.ofNullable(Panache.getEntityManager().find(type, id))
        .orElseThrow(NotFoundException::new);
  }
}
