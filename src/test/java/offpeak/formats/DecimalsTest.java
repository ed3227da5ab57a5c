package offpeak.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void agreeWithTheJdkToTheLastBit() throws IOException {
    Random random = new Random(5);
    JsonFactory parsers = new JsonFactory();
    for (int i = 0; i < 20_000; i++) {
      long digits = random.nextLong() >> random.nextInt(64);
      String text = BigDecimal.valueOf(digits, random.nextInt(20) - 2).toString();
      try (JsonParser parser = parsers.createParser(text.getBytes(StandardCharsets.UTF_8))) {
        parser.nextToken();
        assertThat(Decimals.of(parser)).as(text).isEqualTo(Double.parseDouble(text));
      }
    }
  }
}
