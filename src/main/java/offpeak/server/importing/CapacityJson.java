package offpeak.server.importing;

import jakarta.ws.rs.NotFoundException;
import offpeak.intake.counters.CapacityEvidence;
import offpeak.intake.counters.CapacityFit;
import offpeak.intake.report.Words;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A cell's users against its utilisation, and the capacity that follows from them.
 *
 * @param limit the utilisation, as a share, at which the cell counts as full
 * @param origin measured or extrapolated
 * @param given the capacity that a file gave, which was used instead
 * @param over how many of the {@code periods} are over the limit
 * @param users in each period; of very many, in an even sample
 */
@Schema(name = "CapacityEvidence")
public record CapacityJson(
    String cell,
    double limit,
    int capacity,
    String origin,
    @Nullable Integer given,
    int periods,
    int over,
    @Nullable Double correlation,
    boolean unexplained,
    float[] users,
    float[] utilisation) {

  static CapacityJson of(CapacityEvidence evidence, String cell) {
    return evidence.cells().stream()
        .filter(each -> each.id().equals(cell))
        .findFirst()
        .map(found -> of(found, evidence.limit()))
        .orElseThrow(
            () ->
                new NotFoundException("there is no utilisation of the cell " + Words.quoted(cell)));
  }

  static CapacityJson of(CapacityEvidence.OfCell cell, double limit) {
    CapacityFit fit = cell.fit();
    return new CapacityJson(
        cell.id(),
        limit,
        fit.capacity(),
        fit.origin().id(),
        cell.given(),
        fit.periods(),
        fit.over(),
        fit.correlation(),
        fit.isUnexplained(),
        cell.users().toFloatArray(),
        cell.utilisation().toFloatArray());
  }
}
