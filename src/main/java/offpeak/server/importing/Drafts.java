package offpeak.server.importing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.UUID;
import offpeak.intake.report.Imported;
import offpeak.model.Network;
import offpeak.model.Scenario;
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

  /** An import that is ready to be saved; {@code origin} says where it came from. */
  record Draft(String id, Imported imported, String origin) {}

  private record Owner(long team, @Nullable Long account) {}

  private final Caller caller;
  private final Cache<Owner, Draft> drafts =
      Caffeine.newBuilder()
          .expireAfterWrite(LIFETIME)
          .maximumWeight(Runtime.getRuntime().maxMemory() / HEAP_DIVISOR / KILOBYTE)
          .<Owner, Draft>weigher((owner, draft) -> kilobytes(draft.imported.scenario()))
          .softValues()
          .build();

  Drafts(Caller caller) {
    this.caller = caller;
  }

  private static int kilobytes(Scenario scenario) {
    Network network = scenario.network();
    long background = (long) Integer.BYTES * network.classes() * network.nodes();
    return (int) ((scenario.customers().bytes() + background) / KILOBYTE) + 1;
  }

  /** Returns the draft's id. */
  String keep(Imported imported, String origin) {
    Draft draft = new Draft(UUID.randomUUID().toString(), imported, origin);
    drafts.put(owner(), draft);
    return draft.id;
  }

  /** A draft is handed out once, so a second click cannot save a second scenario. */
  Draft take(String id) {
    Owner owner = owner();
    Draft draft = drafts.getIfPresent(owner);
    if (draft == null || !draft.id.equals(id) || !drafts.asMap().remove(owner, draft)) {
      throw Forms.conflict("this server does not have the draft; send the files again");
    }
    return draft;
  }

  private Owner owner() {
    return new Owner(caller.team(Permission.EDIT), caller.accountId());
  }
}
