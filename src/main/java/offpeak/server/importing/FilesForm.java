package offpeak.server.importing;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** How the API's description shows an upload's form. {@link Upload} reads it as a stream. */
@Schema(
    name = "ImportFiles",
    description =
        "Options go in further parts or in the query, and mean what they do in `offpeak import`."
            + " One file may also be the whole body, named by `file_name`. With `Accept:"
            + " application/x-ndjson` the answer is lines of progress, then `answer` or `problem`.")
public record FilesForm(
    @Schema(type = SchemaType.STRING, format = "binary", required = true) String file,
    @Schema(type = SchemaType.STRING, format = "binary", description = "A cell list.") String cells,
    @Schema(description = "ROLE=NAME, such as cell=lac+ci.") List<String> column,
    @Schema(description = "Report what would be saved, and save nothing.") boolean dryRun) {}
