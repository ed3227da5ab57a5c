package offpeak.server.launch;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offpeak.server.web.WithRunSettings;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.RecordComponentInfo;
import org.jboss.jandex.Type;
import org.jspecify.annotations.Nullable;

/**
 * Completes the schemas of the OpenAPI document, after {@link ApiDescription}, with what their
 * records declare and the scanner misses: nulls, and run settings.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, priority = 0)
public class ApiSchemas implements OASFilter {
  private static final DotName NULLABLE = DotName.createSimple(Nullable.class);

  private final IndexView classes;

  public ApiSchemas(IndexView classes) {
    this.classes = classes;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    Map<String, Schema> schemas = document.getComponents().getSchemas();
    Map<String, Schema> settings =
        Objects.requireNonNull(schemas.get("RunSettings")).getProperties();
    // A generated client sends a list that cannot be null as an empty one, which is not the
    // default.
    settings.values().stream().filter(it -> it.getItems() != null).forEach(ApiSchemas::orNull);
    for (ClassInfo type : classes.getKnownClasses()) {
      if (type.isRecord() && type.name().toString().startsWith("offpeak.")) {
        schemas.forEach(
            (name, schema) -> {
              if (name.startsWith(schemaName(type)) && hasKeysOf(type, schema)) {
                complete(schema, type, settings);
              }
            });
      }
    }
  }

  /** The scanner adds type arguments to it, or a number if it is taken. */
  private static String schemaName(ClassInfo type) {
    AnnotationInstance described =
        type.declaredAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class);
    return described == null || described.value("name") == null
        ? type.simpleName()
        : described.value("name").asString();
  }

  private static boolean hasKeysOf(ClassInfo type, Schema schema) {
    List<String> keys = parts(type).stream().map(ApiSchemas::key).toList();
    return schema.getProperties() != null && schema.getProperties().keySet().containsAll(keys);
  }

  private static void complete(Schema schema, ClassInfo type, Map<String, Schema> settings) {
    for (RecordComponentInfo part : parts(type)) {
      Schema value = Objects.requireNonNull(schema.getProperties().get(key(part)));
      schema.addProperty(key(part), withNulls(value, part.field().type()));
    }
    if (type.interfaceNames().contains(DotName.createSimple(WithRunSettings.class))) {
      settings.forEach(schema::addProperty);
    }
  }

  private static List<RecordComponentInfo> parts(ClassInfo type) {
    return type.recordComponents().stream()
        .filter(part -> !part.field().hasAnnotation(JsonIgnore.class))
        .toList();
  }

  private static String key(RecordComponentInfo part) {
    return SnakeCaseStrategy.INSTANCE.translate(part.name());
  }

  private static Schema withNulls(Schema schema, Type type) {
    if (schema.getItems() != null && type.kind() == Type.Kind.ARRAY) {
      schema.setItems(withNulls(schema.getItems(), type.asArrayType().componentType()));
    } else if (type.kind() == Type.Kind.PARAMETERIZED_TYPE) {
      List<Type> arguments = type.asParameterizedType().arguments();
      Type entry = arguments.get(arguments.size() - 1);
      if (schema.getItems() != null) {
        schema.setItems(withNulls(schema.getItems(), entry));
      } else if (schema.getAdditionalPropertiesSchema() != null) {
        schema.setAdditionalPropertiesSchema(
            withNulls(schema.getAdditionalPropertiesSchema(), entry));
      }
    }
    return isNullable(type) ? orNull(schema) : schema;
  }

  /** On a nested class, the annotation may be recorded with the class around it. */
  private static boolean isNullable(Type type) {
    Type owner =
        type.kind() == Type.Kind.PARAMETERIZED_TYPE ? type.asParameterizedType().owner() : null;
    return type.hasAnnotation(NULLABLE) || (owner != null && isNullable(owner));
  }

  private static Schema orNull(Schema schema) {
    if (schema.getRef() != null) {
      return OASFactory.createSchema()
          .description(schema.getDescription())
          .addAnyOf(OASFactory.createSchema().ref(schema.getRef()))
          .addAnyOf(OASFactory.createSchema().addType(SchemaType.NULL));
    }
    List<SchemaType> types = schema.getType();
    return types == null || types.contains(SchemaType.NULL)
        ? schema
        : schema.addType(SchemaType.NULL);
  }
}
