package offpeak.server.launch;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Adds to each operation of the OpenAPI document what holds for all of its kind. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, priority = 0)
public class ApiConventions implements OASFilter {
  /** These work on the caller, or on a thing that has its team already. */
  private static final Pattern WITHOUT_TEAM =
      Pattern.compile("/api/(me|accounts|teams|compare|comments|links)(/.*)?|.*\\{id}.*");

  @Override
  public void filterOpenAPI(OpenAPI document) {
    document
        .getPaths()
        .getPathItems()
        .forEach(
            (path, item) ->
                item.getOperations().values().forEach(it -> complete(document, path, it)));
  }

  private static void complete(OpenAPI document, String path, Operation operation) {
    List<Parameter> parameters = Objects.requireNonNullElse(operation.getParameters(), List.of());
    if (parameters.stream().anyMatch(it -> it.getName().equals(HttpHeaders.IF_NONE_MATCH))) {
      APIResponse unchanged = OASFactory.createAPIResponse().description("Not Modified");
      operation.getResponses().addAPIResponse("304", unchanged);
    }
    APIResponse answer = operation.getResponses().getAPIResponse("200");
    if (answer != null && !isFile(answer) && isPaged(answer, document)) {
      operation.addParameter(query("page", "Counts from 1.", "int32"));
    }
    if (!WITHOUT_TEAM.matcher(path).matches()) {
      operation.addParameter(query("team", "By default the caller's oldest team.", "int64"));
    }
    if (operation.getRequestBody() != null) {
      // A route that reads JSON under any Content-Type is still described as taking JSON.
      Content body = operation.getRequestBody().getContent();
      if (body.hasMediaType(MediaType.APPLICATION_JSON)) {
        body.removeMediaType(MediaType.WILDCARD);
      }
    }
    if (answer != null && isFile(answer)) {
      String type = path.endsWith("/csv") ? "text/csv" : MediaType.WILDCARD;
      answer
          .description("A file; its Content-Type follows its format")
          .content(
              OASFactory.createContent()
                  .addMediaType(
                      type,
                      OASFactory.createMediaType().schema(of(SchemaType.STRING).format("binary"))));
    }
  }

  /** The scanner calls an answer that it cannot see into JSON of any shape. */
  private static boolean isFile(APIResponse answer) {
    return answer.getContent() == null
        || answer.getContent().getMediaTypes().values().stream()
            .map(type -> type.getSchema())
            .allMatch(it -> it == null || (it.getRef() == null && it.getType() == null));
  }

  /** A list that tells how many pages it has takes {@code page}. */
  private static boolean isPaged(APIResponse answer, OpenAPI document) {
    return answer.getContent().getMediaTypes().values().stream()
        .map(type -> String.valueOf(type.getSchema().getRef()).replaceFirst(".*/", ""))
        .map(document.getComponents().getSchemas()::get)
        .anyMatch(
            it ->
                it != null
                    && it.getProperties() != null
                    && it.getProperties().containsKey("pages"));
  }

  private static Parameter query(String name, String description, String format) {
    return OASFactory.createParameter()
        .name(name)
        .in(Parameter.In.QUERY)
        .description(description)
        .schema(of(SchemaType.INTEGER).format(format));
  }

  private static Schema of(SchemaType type) {
    return OASFactory.createSchema().addType(type);
  }
}
