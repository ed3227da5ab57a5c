package offpeak.server.run.start;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CellIdsTest {
  @Test
  void readsWhatPeopleType() {
    assertThat(CellIds.parse(" C1,C2 , , Main Street,")).containsExactly("C1", "C2", "Main Street");
  }

  @Test
  void awkwardIdsComeBackAsTheyWere() {
    List<String> ids = List.of("a,b", "say \"hi\"", " padded ", "007");

    assertThat(CellIds.parse(ids.stream().map(CellIds::quoted).collect(joining(", "))))
        .isEqualTo(ids);
  }
}
