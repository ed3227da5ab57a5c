package offpeak.server.web;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import offpeak.model.Figure;

/** Names a figure by its key in JSON. The model itself knows no JSON library. */
@Singleton
class FigureKeys implements ObjectMapperCustomizer {
  interface Keyed {
    @JsonValue
    String key();
  }

  @Override
  public void customize(ObjectMapper mapper) {
    mapper.addMixIn(Figure.class, Keyed.class);
  }
}
