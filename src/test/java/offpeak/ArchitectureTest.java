package offpeak;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import jakarta.ws.rs.HttpMethod;
import java.util.List;
import java.util.Map;
import offpeak.testing.Product;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT = Product.CLASSES;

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
}
