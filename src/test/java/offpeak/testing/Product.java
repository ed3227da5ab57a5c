package offpeak.testing;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import offpeak.Offpeak;

/** The product's classes for ArchUnit. Reading them takes seconds, so tests share them. */
public final class Product {
  public static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Offpeak.class.getProtectionDomain().getCodeSource().getLocation());

  private Product() {}
}
