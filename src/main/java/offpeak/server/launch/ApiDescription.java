package offpeak.server.launch;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.formats.RunSetting;
import offpeak.model.Parameter;
import offpeak.playground.day.SliderKind;
import offpeak.server.importing.ImportKind;
import offpeak.server.web.Problem;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Keeps pages out of the OpenAPI document, and adds what its scanner cannot see. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
  private static final String PROBLEM = "Problem";

  private final IndexView classes;

  public ApiDescription(IndexView classes) {
    this.classes = classes;
  }

  @Override
  public Operation filterOperation(Operation operation) {
    APIResponses responses = operation.getResponses();
    for (AnnotationInstance status : classes.getAnnotations(ResponseStatus.class)) {
      MethodInfo method = status.target().asMethod();
      String id = method.declaringClass().simpleName() + "_" + method.name();
      if (id.equals(operation.getOperationId()) && responses.hasAPIResponse("200")) {
        APIResponse success = responses.getAPIResponse("200").description(null);
        responses.removeAPIResponse("200");
        responses.addAPIResponse(Integer.toString(status.value().asInt()), success);
      }
    }
    if (operation.getOperationId().equals("ImportApi_create")) {
      operation.setDescription(
          Stream.of(ImportKind.values())
              .map(
                  kind ->
                      "Options of %s: %s.".formatted(kind.id(), String.join(", ", kind.options())))
              .collect(Collectors.joining("\n\n")));
    }
    // Generated clients name their methods by these ids, so they outlive the name of a class.
    operation.setOperationId(operation.getOperationId().replace("CatalogueApi_", "ShelfApi_"));
    responses.removeAPIResponse("400");
    responses.getAPIResponses().forEach(ApiDescription::describe);
    return operation.responses(responses.addAPIResponse(APIResponses.DEFAULT, error()));
  }

  private static void describe(String status, APIResponse response) {
    if (response.getDescription() == null) {
      response.setDescription(
          Response.Status.fromStatusCode(Integer.parseInt(status)).getReasonPhrase());
    }
  }

  private static APIResponse error() {
    Schema problem = OASFactory.createSchema().ref(PROBLEM);
    return OASFactory.createAPIResponse()
        .description("An error, whose detail names the cause")
        .content(
            OASFactory.createContent()
                .addMediaType(Problem.MEDIA_TYPE, OASFactory.createMediaType().schema(problem)));
  }

  @Override
  public Schema filterSchema(Schema schema) {
    return schema.getRef() == null ? schema : schema.ref(legal(schema.getRef()));
  }

  /** The scanner names a type of {@code double[]} as the JVM does, which OpenAPI forbids. */
  private static String legal(String name) {
    return name.replace("[D", "Numbers");
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    for (String path : Set.copyOf(document.getPaths().getPathItems().keySet())) {
      if (!path.startsWith("/api/")) {
        document.getPaths().removePathItem(path);
      }
    }
    document.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("token")));
    Components components = document.getComponents();
    Map<String, Schema> scanned = new TreeMap<>(components.getSchemas());
    scanned.keySet().forEach(components::removeSchema);
    scanned.forEach((name, schema) -> components.addSchema(legal(name), schema));
    components.addSchema("Behaviour", parameters(Parameter.BEHAVIOUR));
    components.addSchema("Economics", parameters(Parameter.ECONOMICS));
    components.addSchema("RunSettings", runSettings());
    Schema sliders = of(SchemaType.OBJECT);
    SliderKind.ALL.forEach(
        it ->
            sliders.addProperty(
                it.key(), of(SchemaType.NUMBER).addType(SchemaType.NULL).format("double")));
    components.addSchema("Sliders", sliders);
    components.addSchema("JsonNode", of(SchemaType.OBJECT));
    components.addSchema(
        PROBLEM,
        of(SchemaType.OBJECT)
            .addProperty("type", of(SchemaType.STRING))
            .addProperty("title", of(SchemaType.STRING))
            .addProperty("status", of(SchemaType.INTEGER))
            .addProperty("detail", of(SchemaType.STRING)));
  }

  private static Schema parameters(List<Parameter> parameters) {
    Schema object = of(SchemaType.OBJECT);
    for (Parameter parameter : parameters) {
      Schema number = of(SchemaType.NUMBER);
      object.addProperty(
          parameter.key(),
          (parameter.range().hasDefault() ? number : number.addType(SchemaType.NULL))
              .description(parameter.help())
              .minimum(BigDecimal.valueOf(parameter.range().least()))
              .maximum(BigDecimal.valueOf(parameter.range().most())));
    }
    return object;
  }

  private static Schema runSettings() {
    Schema object = of(SchemaType.OBJECT).addProperty("method", of(SchemaType.STRING));
    for (RunSetting setting : RunSetting.values()) {
      Schema value =
          switch (setting.shape()) {
            case NUMBER -> of(SchemaType.NUMBER);
            case WHOLE -> of(SchemaType.INTEGER);
            case FLAG -> of(SchemaType.BOOLEAN);
            case LIST -> of(SchemaType.ARRAY).items(OASFactory.createSchema());
            case TEXT -> OASFactory.createSchema();
          };
      object.addProperty(setting.key(), value.description(setting.helpWithDefault()));
    }
    return object;
  }

  private static Schema of(SchemaType type) {
    return OASFactory.createSchema().addType(type);
  }
}
