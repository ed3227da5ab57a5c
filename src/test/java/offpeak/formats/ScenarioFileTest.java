package offpeak.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.Objective;
import offpeak.model.Scenario;
import offpeak.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String CLEAN =
      """
      {"format": 1, "name": "Gare de l'Été", "slots": 2, "slot_minutes": 720,
       "contracts": [{"id": "standard", "weight": 1, "lambda": 1}],
       "applications": [{"id": "download", "list_price": 2}],
       "cells": [{"id": "007", "capacity": 5, "threshold": 1},
                 {"id": "7", "capacity": 6, "threshold": 2}],
       "background": [{"cell": "7", "application": "download", "contract": "standard", "load": [3, 4]}],
       "customers": [
        {"id": "a", "contract": "standard", "trajectory": ["007", "7"], "demands": [
          {"application": "download", "requests": 1, "sensitivity": 0.5, "preferences": [0.25, null]}]},
        {"id": "b", "contract": "standard", "count": 3, "trajectory": ["7", "7"], "demands": []}]}
      """;

  @Test
  void fillsInTheDefaultsAndKeepsIdsAsText() {
    Scenario scenario = read(CLEAN.getBytes(UTF_8));

    assertThat(scenario.name()).isEqualTo("Gare de l'Été");
    assertThat(scenario.network().currency()).isEqualTo("EUR");
    assertThat(scenario.network().day().timezone().getId()).isEqualTo("UTC");
    assertThat(scenario.network().objective()).isEqualTo(Objective.SATISFACTION);
    assertThat(scenario.network().behaviour()).isEqualTo(new Behaviour(0.2, 0.3, 0.8));
    assertThat(scenario.network().background().toArray()[0]).containsExactly(0, 0, 3, 4);
    assertThat(scenario.customers().people()).isEqualTo(4);
    assertThat(scenario.revenue()).isEqualTo(2);
  }

  @Test
  void readsTheSameHoweverItWasSaved() throws IOException {
    String clean = rewritten(CLEAN.getBytes(UTF_8));
    for (byte[] saved :
        List.of(
            ("\uFEFF" + CLEAN).getBytes(UTF_8),
            ("\uFEFF" + CLEAN).getBytes(UTF_16LE),
            CLEAN.getBytes(UTF_16),
            CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
            CLEAN.replace("\"requests\": 1", "\"requests\": 1.0").getBytes(UTF_8),
            gzipped(CLEAN.getBytes(UTF_16)))) {
      assertThat(rewritten(saved)).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ["007", "7"]       | ["07", "7"]         | customer "a"   | unknown cell "07"
          "id": "b"          | "id": "a"           | customer "a"   | listed twice
          "id": "7"          | "id": "007"         | cell "007"     | listed twice
          "requests": 1      | "requests": 2       | customer "a"   | 2 requests
          "requests": 1      | "requests": 1.5     | customer "a"   | whole number
          [0.25, null]       | [0.25]              | customer "a"   | the day has 2 slots
          ["7", "7"]         | ["7", "7", "7"]     | customer "b"   | trajectory has 3 entries
          [3, 4]             | [3]                 | background     | the day has 2 slots
          0.25               | NaN                 | customer "a"   | finite number
          0.25               | 1e999               | customer "a"   | finite number
          "threshold": 1     | "treshold": 1       | cell "007"     | threshold
          "slot_minutes"     | "slot_minute"       | unknown key    | slot_minutes
          "threshold": 1     | "threshold": 6      | cell "007"     | threshold
          "id": "007"        | "id": 7             | cell           | text in double quotes
          "format": 1        | "format": 3         | format         | newer
          "count": 3         | "count": 10000001   | customer "b"   | count
          "slots": 2         | "slots": 289        | slots          | 288
          , "list_price": 2  | ``                  | "download"     | list_price
          "count": 3         | "count": 3, "count": 4 | customer "b" | given twice
          "demands": []}]}   | "demands": [        | line           | cut short
          """)
  void aFaultNamesTheEntryAndTheCause(String good, String bad, String entry, String cause) {
    assertThat(CLEAN).contains(good);
    assertThatThrownBy(() -> read(CLEAN.replace(good, bad).getBytes(UTF_8)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(entry, cause);
  }

  @Test
  void aFaultInAFileNamesTheFile(@TempDir Path folder) throws IOException {
    byte[] packed = gzipped(CLEAN.getBytes(UTF_8));
    Path file =
        Files.write(folder.resolve("cut.json.gz"), Arrays.copyOf(packed, packed.length / 2));

    assertThatThrownBy(() -> ScenarioFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cut.json.gz", "cut short");
  }

  @Property(seed = "2", tries = 60)
  void comesBackEqualWithItsKeysInAnyOrder(@ForAll long seed) throws IOException {
    Scenario scenario =
        Scenarios.random(seed)
            .contracts(2)
            .applications(2)
            .mostCount(9)
            .background(3)
            .competing()
            .graded()
            .build();
    byte[] file = written(scenario);

    JsonNode shuffled = shuffled(JSON.readTree(file), new Random(seed));

    assertThat(read(file).network()).isEqualTo(scenario.network());
    assertThat(rewritten(JSON.writeValueAsBytes(shuffled))).isEqualTo(new String(file, UTF_8));
  }

  @Property(seed = "3", tries = 2000)
  void damageIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] file = random.nextInt(4) == 0 ? gzipped(CLEAN.getBytes(UTF_8)) : CLEAN.getBytes(UTF_8);
    byte[] marks = "{}[]\",:-.e09 n".getBytes(UTF_8);
    file[random.nextInt(file.length)] =
        random.nextBoolean() ? marks[random.nextInt(marks.length)] : (byte) random.nextInt(256);

    Throwable fault = catchThrowable(() -> read(file));

    assertThat(fault)
        .satisfiesAnyOf(
            none -> assertThat(none).isNull(),
            refusal -> assertThat(refusal).isInstanceOf(BadInputException.class));
  }

  private static JsonNode shuffled(JsonNode value, Random random) {
    if (value.isArray()) {
      return JSON.createArrayNode()
          .addAll(value.valueStream().map(entry -> shuffled(entry, random)).toList());
    }
    if (!value.isObject()) {
      return value;
    }
    List<String> keys = new ArrayList<>();
    value.fieldNames().forEachRemaining(keys::add);
    Collections.shuffle(keys, random);
    ObjectNode object = JSON.createObjectNode();
    keys.forEach(key -> object.set(key, shuffled(value.get(key), random)));
    return object;
  }

  private static Scenario read(byte[] file) {
    return ScenarioFile.read(new ByteArrayInputStream(file));
  }

  private static String rewritten(byte[] file) throws IOException {
    return new String(written(read(file)), UTF_8);
  }

  private static byte[] written(Scenario scenario) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ScenarioFile.write(scenario, out);
    return out.toByteArray();
  }

  private static byte[] gzipped(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
