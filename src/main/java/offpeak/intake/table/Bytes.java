package offpeak.intake.table;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read from their start any number of times. */
@FunctionalInterface
interface Bytes {
  InputStream open() throws IOException;
}
