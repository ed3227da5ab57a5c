package offpeak.server.launch;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Set;
import offpeak.server.web.Problem;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** Keeps pages out of the OpenAPI document, and adds what holds for every route. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
  private static final String PROBLEM = "Problem";

  @Override
  public Operation filterOperation(Operation operation) {
    Schema problem = OASFactory.createSchema().ref(PROBLEM);
    operation
        .getResponses()
        .addAPIResponse(
            "default",
            OASFactory.createAPIResponse()
                .description("An error, whose detail names the cause")
                .content(
                    OASFactory.createContent()
                        .addMediaType(
                            Problem.MEDIA_TYPE, OASFactory.createMediaType().schema(problem))));
    return operation;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    for (String path : Set.copyOf(document.getPaths().getPathItems().keySet())) {
      if (!path.startsWith("/api/")) {
        document.getPaths().removePathItem(path);
      }
    }
    document.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("token")));
    document
        .getComponents()
        .addSchema(
            PROBLEM,
            of(SchemaType.OBJECT)
                .addProperty("type", of(SchemaType.STRING))
                .addProperty("title", of(SchemaType.STRING))
                .addProperty("status", of(SchemaType.INTEGER))
                .addProperty("detail", of(SchemaType.STRING)));
  }

  private static Schema of(SchemaType type) {
    return OASFactory.createSchema().addType(type);
  }
}
