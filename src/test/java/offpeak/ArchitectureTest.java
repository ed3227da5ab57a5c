package offpeak;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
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
        .dependOnClassesThat()
        .resideInAnyPackage(
            "io.quarkus..",
            "jakarta..",
            "org.hibernate..",
            "org.jboss..",
            "io.vertx..",
            "java.sql..")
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

  @Test
  void dataFlowsOneWay() {
    slices().matching("offpeak.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noPackageIsPartOfACycle() {
    slices().matching("offpeak.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
