package offpeak.intake.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import offpeak.intake.Samples;
import offpeak.model.BadInputException;
import org.junit.jupiter.api.Test;

class OversizeTest {
  private static final String START = "customer,time,cell\na,2024-03-04 08:00,A\n";

  private static void assertRefused(byte[] content, String message) {
    assertThatThrownBy(() -> Samples.usage(Samples.file("big", content)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("big")
        .hasMessageContaining(message);
  }

  @Test
  void refusesAnEndlessLine() {
    assertRefused(
        Samples.gzip((START + "x".repeat(2 << 20)).getBytes(UTF_8)),
        "longer than the limit of 1 MB");
  }

  @Test
  void refusesEndlessEmptyLines() {
    assertRefused(Samples.gzip((START + "\n".repeat(3 << 20)).getBytes(UTF_8)), "empty lines");
  }

  @Test
  void refusesAZipThatDeclaresTooMuch() {
    byte[] zip = Samples.zip(Map.of("usage.csv", START.getBytes(UTF_8)));
    int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, (int) (3L << 30));

    assertRefused(zip, "limit of 2 GB");
  }

  @Test
  void refusesAnEndlessCell() {
    assertRefused(
        Samples.workbook(sheet -> sheet.value(0, 0, "x".repeat(2 << 20))),
        "longer than the limit of 1 MB");
  }

  @Test
  void refusesAGzipThatIsCutShort() {
    byte[] whole = Samples.gzip(START.getBytes(UTF_8));

    assertRefused(Arrays.copyOf(whole, whole.length - 9), "cut short");
  }

  @Test
  void refusesAZipWhoseContentDoesNotMatchItsChecksum() {
    byte[] zip = Samples.zip(Map.of("usage.csv", START.getBytes(UTF_8)));
    zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;

    assertRefused(zip, "damaged");
  }

  @Test
  void refusesAZipOfTooManyFiles() {
    Map<String, byte[]> files = new HashMap<>();
    IntStream.range(0, 2000).forEach(file -> files.put("x".repeat(3000) + file, new byte[0]));

    assertRefused(Samples.zip(files), "limit of 1,000 files");
  }

  @Test
  void saysWhatToDoWithAnOldWorkbook() {
    assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "save it as .xlsx");
  }
}
