package offpeak.server.web;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyReader;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/**
 * Reads every body that is not a stream. A route declares {@link Fields} for a form, or for JSON
 * whose keys vary, and otherwise a record of its own. The parameter is never null.
 */
@Provider
@Consumes(MediaType.WILDCARD)
public class BodyReader implements ServerMessageBodyReader<Record> {
  @Override
  public Record readFrom(
      Class<Record> type, Type generic, MediaType media, ServerRequestContext call)
      throws IOException {
    FormData form = ((ResteasyReactiveRequestContext) call).getFormData();
    if (form == null && !FormWithFile.class.equals(type)) {
      return JsonBody.read(call.getInputStream(), type);
    }
    if (form != null && FormWithFile.class.equals(type)) {
      FormValue file = form.getFirst("file");
      boolean chosen = file != null && file.isFileItem() && !FieldText.isBlank(file.getFileName());
      return new FormWithFile(Fields.posted(form), chosen ? file : null);
    }
    if (form == null || !Fields.class.equals(type)) {
      throw new NotSupportedException();
    }
    return Fields.posted(form);
  }

  @Override
  public Record readFrom(
      Class<Record> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream body)
      throws IOException {
    return JsonBody.read(body, type);
  }

  @Override
  public boolean isReadable(
      Class<?> type, Type generic, ResteasyReactiveResourceInfo route, MediaType media) {
    return type.isRecord();
  }

  @Override
  public boolean isReadable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type.isRecord();
  }
}
