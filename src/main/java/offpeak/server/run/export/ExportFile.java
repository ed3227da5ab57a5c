package offpeak.server.run.export;

import io.quarkus.qute.TemplateExtension;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.formats.ExportFormat;
import offpeak.formats.ScheduleExport;
import offpeak.server.web.Downloads;
import offpeak.server.web.FieldText;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/**
 * The file that a request asks an export to be.
 *
 * @param specificationId what TMF620's prices name as their product specification
 */
public record ExportFile(ExportFormat format, @Nullable String specificationId) {
  /** The header that counts a whole file's rows, or its prices. */
  public static final String ROWS = "Offpeak-Rows";

  public static ExportFile of(@Nullable String format, @Nullable String specificationId) {
    return new ExportFile(
        FieldText.isBlank(format) ? ExportFormat.CSV : ExportFormat.of(FieldText.text(format)),
        FieldText.isBlank(specificationId)
            ? null
            : Inputs.name(specificationId, "specification_id"));
  }

  @TemplateExtension(namespace = "export")
  static List<ExportFormat> formats() {
    return List.of(ExportFormat.values());
  }

  public Response.ResponseBuilder answer(String title, ScheduleExport export) {
    export.check(format);
    Response.ResponseBuilder answer =
        Downloads.file(title, format, out -> export.write(format, specificationId, out))
            .header(ROWS, export.entryCount(format));
    export.warning().ifPresent(warning -> answer.header("Offpeak-Warning", warning));
    return answer;
  }
}
