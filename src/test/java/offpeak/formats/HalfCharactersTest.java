package offpeak.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** UTF-8 writes every lone surrogate as a question mark, so two such ids would become one. */
class HalfCharactersTest {
  private static final String FILE =
      """
      {"format": 1, "name": "NAME", "slots": 1, "slot_minutes": 60,
       "contracts": [{"id": "CONTRACT", "weight": 1, "lambda": 5}],
       "applications": [{"id": "APPLICATION", "list_price": 5}],
       "cells": [{"id": "CELL", "capacity": 5, "threshold": 1, "members": ["MEMBER"]}],
       "customers": [{"id": "CUSTOMER", "contract": "CONTRACT", "trajectory": ["CELL"],
         "demands": [{"application": "APPLICATION", "requests": 1, "sensitivity": 1,
                      "preferences": [1]}]}]}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"NAME", "CONTRACT", "APPLICATION", "CELL", "MEMBER", "CUSTOMER"})
  void noTextMayHoldOne(String place) {
    for (String half : List.of("A\\ud800", "\\udc00A", "\\udc00\\ud800")) {
      assertThatThrownBy(() -> read(FILE.replace(place, half)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("lone surrogate");
    }
    assertThat(read(FILE.replace(place, "A\\ud83d\\udce1")).customers().size()).isEqualTo(1);
  }

  private static Scenario read(String file) {
    return ScenarioFile.read(new ByteArrayInputStream(file.getBytes(UTF_8)));
  }
}
