package offpeak.server.importing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.UUID;
import offpeak.model.Network;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/**
 * Each person's latest dry run, so that saving it needs no second upload. It is only a short cut:
 * it lives in this process's memory, and whoever finds it gone sends the files again.
 */
@ApplicationScoped
class Drafts {
  private static final Duration LIFETIME = Duration.ofMinutes(30);
  private static final int KILOBYTE = 1 << 10;
  private static final int HEAP_DIVISOR = 4;

  private record Draft(String id, Reading reading) {}

  private record Owner(long team, @Nullable Long account) {}

  private final Caller caller;
  private final Cache<Owner, Draft> drafts =
      Caffeine.newBuilder()
          .expireAfterWrite(LIFETIME)
          .maximumWeight(Runtime.getRuntime().maxMemory() / HEAP_DIVISOR / KILOBYTE)
          .<Owner, Draft>weigher((owner, draft) -> kilobytes(draft.reading))
          .softValues()
          .build();

  Drafts(Caller caller) {
    this.caller = caller;
  }

  private static int kilobytes(Reading reading) {
    Network network = reading.scenario().network();
    long points = reading.evidence().cells().stream().mapToLong(cell -> cell.users().size()).sum();
    long background =
        (long) Integer.BYTES * network.classes() * network.nodes() * (1 + network.dates().size());
    return (int)
            ((reading.scenario().customers().bytes() + background + 2L * Float.BYTES * points)
                / KILOBYTE)
        + 1;
  }

  /** Returns the draft's id. */
  String keep(Reading reading) {
    Draft draft = new Draft(UUID.randomUUID().toString(), reading);
    drafts.put(owner(), draft);
    return draft.id;
  }

  Reading find(String id) {
    return draft(id).reading;
  }

  /** A draft is handed out once, so a second click cannot save a second scenario. */
  Reading take(String id) {
    Draft draft = draft(id);
    if (!drafts.asMap().remove(owner(), draft)) {
      throw gone();
    }
    return draft.reading;
  }

  private Draft draft(String id) {
    Draft draft = drafts.getIfPresent(owner());
    if (draft == null || !draft.id.equals(id)) {
      throw gone();
    }
    return draft;
  }

  private static RuntimeException gone() {
    return Forms.conflict("this server does not have the draft; send the files again");
  }

  private Owner owner() {
    return new Owner(caller.team(Permission.EDIT), caller.accountId());
  }
}
