package offpeak;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import offpeak.server.database.Memo;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Offpeak.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void onlyTheServerKnowsItsFrameworks() {
    noClasses()
        .that()
        .resideOutsideOfPackages("offpeak", "offpeak.server..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "io.quarkus..",
                    "jakarta..",
                    "org.hibernate..",
                    "org.jboss..",
                    "io.vertx..",
                    "java.sql..")
                // Qute runs without Quarkus, and writes the business case as a file.
                .and(DescribedPredicate.not(resideInAnyPackage("io.quarkus.qute"))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"offpeak.server..", "offpeak.cli.."})
  void onlyTheMainClassKnowsAFrontEnd(String frontEnd) {
    noClasses()
        .that()
        .resideOutsideOfPackages("offpeak", frontEnd)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(frontEnd)
        .check(PRODUCT);
  }

  @Test
  void theModelStandsAlone() {
    noClasses()
        .that()
        .resideInAPackage("offpeak.model")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("offpeak.model", "java..", "it.unimi.dsi..", "org.jspecify..", "")
        .check(PRODUCT);
  }

  /** Any other type of body would pass by the checks of {@code BodyReader}. */
  @Test
  void bodiesAreReadOneWay() {
    noMethods()
        .that()
        .areMetaAnnotatedWith(HttpMethod.class)
        .should()
        .haveRawParameterTypes(
            DescribedPredicate.describe(
                "a raw body",
                (List<JavaClass> types) ->
                    types.stream()
                        .anyMatch(
                            assignableTo(JsonNode.class)
                                .or(assignableTo(Map.class))
                                .or(assignableTo(ServerRequestContext.class)))))
        .check(PRODUCT);
  }

  @Test
  void dataFlowsOneWay() {
    slices().matching("offpeak.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noPackageIsPartOfACycle() {
    slices().matching("offpeak.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  /** The ways in which code could come to wait for a connection while it holds one are closed. */
  @Nested
  class OneConnection {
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
}
