package offpeak.server.playground;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Scenario;
import offpeak.model.Weekdays;
import offpeak.playground.Offer;
import offpeak.playground.algorithms.Example;
import offpeak.playground.day.Presets;
import offpeak.playground.day.Sandbox;
import offpeak.playground.day.Sliders;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.server.scenario.Scenarios;
import org.jspecify.annotations.Nullable;

/** Finds the scenario that a question is about, if the caller may use it. */
@Singleton
class Sources {
  /** A day's scenario, and the revision that it is unless it is a preset. */
  record Source(
      long teamId,
      Scenario base,
      @Nullable Revision revision,
      @Nullable LocalDate date,
      Sliders sliders) {
    Sandbox sandbox() {
      return new Sandbox(base, sliders);
    }

    /** Tells the scenario from all others without reading it. */
    String key() {
      return revision == null ? "preset " + base.name() : "revision " + revision.id + " " + date;
    }
  }

  private final Map<Offer, Scenario> made = new ConcurrentHashMap<>();
  private final Caller caller;
  private final Scenarios scenarios;
  private final Revisions revisions;

  Sources(Caller caller, Scenarios scenarios, Revisions revisions) {
    this.caller = caller;
    this.scenarios = scenarios;
    this.revisions = revisions;
  }

  Source of(PlaygroundRequests.@Nullable Day asked, Permission permission) {
    PlaygroundRequests.Day day = Objects.requireNonNullElse(asked, PlaygroundRequests.Day.FIRST);
    Sliders sliders = day.moved();
    if (day.scenario() == null) {
      long team = caller.team(permission);
      return new Source(team, offered(Presets.ALL, "preset", day.preset()), null, null, sliders);
    }
    Revision revision = scenarios.revision(day.scenario(), day.revision(), permission);
    requireNone(day.preset(), "preset");
    LocalDate date = date(revision, day.date());
    return new Source(revision.scenario.teamId, load(revision, date), revision, date, sliders);
  }

  Scenario of(PlaygroundRequests.TraceQuestion trace) {
    if (trace.scenario() == null) {
      caller.team(Permission.VIEW);
      return offered(Example.ALL, "example", trace.example());
    }
    Revision revision = scenarios.revision(trace.scenario(), trace.revision(), Permission.VIEW);
    requireNone(trace.example(), "example");
    return load(revision, date(revision, trace.date()));
  }

  private Scenario offered(List<Offer> offers, String kind, @Nullable String id) {
    return made.computeIfAbsent(Offer.among(offers, kind, id), offer -> offer.scenario().get());
  }

  /** The one asked for, else the most overloaded; null for a scenario of one day. */
  @Nullable LocalDate date(Revision revision, @Nullable LocalDate asked) {
    if (asked != null) {
      return DateChoice.of(List.of(asked)).among(revision.dates, Weekdays.ALL).get(0);
    }
    return revision.dates.isEmpty() ? null : revisions.baseline(revision).mostOverloaded();
  }

  private Scenario load(Revision revision, @Nullable LocalDate date) {
    Sandbox.requireModerate(revision.cells, revision.slots, revision.customersADay());
    return date == null ? revisions.load(revision) : revisions.load(revision).on(date);
  }

  private static void requireNone(@Nullable String offer, String key) {
    if (offer != null) {
      throw new BadInputException("give either \"%s\" or \"scenario\", not both".formatted(key));
    }
  }
}
