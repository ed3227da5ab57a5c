package offpeak;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** The program's entry point. */
@QuarkusMain
public final class Offpeak {
  private Offpeak() {}

  public static void main(String[] arguments) {
    Quarkus.run(arguments);
  }
}
