package offpeak.server.database;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.tngtech.archunit.core.domain.JavaClasses;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.transaction.Transactional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import offpeak.testing.Product;
import org.junit.jupiter.api.Test;

/** The ways in which code could come to wait for a connection while it holds one are closed. */
class OneConnectionTest {
  private static final JavaClasses PRODUCT = Product.CLASSES;

  @Test
  void connectionsComeFromDatabaseAlone() {
    noClasses()
        .that()
        .resideOutsideOfPackage("offpeak.server.database")
        .should()
        .accessClassesThat()
        .areAssignableTo(DataSource.class)
        .check(PRODUCT);
  }

  @Test
  void noTransactionIsSetAsideForAnother() {
    noClasses()
        .should()
        .callMethod(QuarkusTransaction.class, "requiringNew")
        .orShould()
        .callMethod(QuarkusTransaction.class, "suspendingExisting")
        .because("the one set aside keeps its connection; use joiningExisting")
        .check(PRODUCT);
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> Stream.concat(Stream.of(type), type.getMethods().stream()))
                .flatMap(code -> code.tryGetAnnotationOfType(Transactional.class).stream())
                .map(Transactional::value))
        .isNotEmpty()
        .doesNotContain(Transactional.TxType.REQUIRES_NEW, Transactional.TxType.NOT_SUPPORTED);
  }

  @Test
  void onlyAMemoMakesCallersWaitForALoader() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Memo.class)
        .should()
        .callMethod(Cache.class, "get", Object.class, Function.class)
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(LoadingCache.class)
        .because("those who wait may hold the connections that the loader needs; use Memo")
        .check(PRODUCT);
  }
}
