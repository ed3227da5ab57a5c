package offpeak.server.catalogue;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import offpeak.editing.SettingEdits;
import offpeak.formats.ScenarioFile;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Day;
import offpeak.model.Scenario;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.editing.settings.Labels;
import offpeak.server.editing.settings.SettingFields;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Figures;
import offpeak.work.Work;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** Makes a scenario from the generator, from a file or from nothing. */
@ApplicationScoped
class Creation {
  static final Fields USUAL_CITY =
      Fields.NONE
          .and("name", "")
          .and("cells", CityOptions.DEFAULT.cells())
          .and("customers", CityOptions.DEFAULT.customers())
          .and("seed", CityOptions.DEFAULT.seed())
          .and("dates", "")
          .and("premium_share", CityOptions.DEFAULT.premiumShare())
          .and("graded", CityOptions.DEFAULT.graded())
          .and("demand_factor", CityOptions.DEFAULT.demandFactor())
          .and("capacity_factor", CityOptions.DEFAULT.capacityFactor());

  static final Fields USUAL_BLANK =
      Fields.NONE
          .and("name", "")
          .and("slots", 24)
          .and("slot_minutes", 60)
          .and("timezone", "UTC")
          .and("currency", "EUR");

  private final Caller caller;
  private final Scenarios scenarios;

  Creation(Caller caller, Scenarios scenarios) {
    this.caller = caller;
    this.scenarios = scenarios;
  }

  StoredScenario generate(Fields given) {
    caller.team(Permission.EDIT);
    Fields fields = USUAL_CITY.changedBy(given);
    CityOptions options =
        new CityOptions(
            fields.integer("cells"),
            fields.integer("customers"),
            FieldText.whole(fields.text("seed"), "seed"),
            fields.number("premium_share"),
            fields.flag("graded"),
            fields.number("demand_factor"),
            fields.number("capacity_factor"));
    String origin =
        "Generated with seed %s, %s premium customers, %s preferences, demand × %s and capacity × %s"
            .formatted(
                options.seed(),
                Figures.percent(options.premiumShare()),
                options.graded() ? "graded" : "all-or-nothing",
                Figures.plain(options.demandFactor()),
                Figures.plain(options.capacityFactor()));
    List<LocalDate> dates =
        fields.read("dates", text -> text.isEmpty() ? List.of() : DateChoice.parse(text).listed());
    return create(fields, () -> City.generate(options, dates, Work.unwatched()), origin);
  }

  StoredScenario blank(Fields given) {
    caller.team(Permission.EDIT);
    Fields fields = USUAL_BLANK.changedBy(given);
    Day day =
        new Day(
            fields.integer("slots"), fields.integer("slot_minutes"), SettingFields.zone(fields));
    String currency = SettingFields.currency(fields);
    return create(
        fields, () -> SettingEdits.blank("New scenario", day, currency), "Started from nothing");
  }

  StoredScenario upload(Fields fields, @Nullable FormValue file) {
    caller.team(Permission.EDIT);
    if (file == null) {
      throw new BadInputException("choose a scenario file to upload").about("file");
    }
    return create(fields, () -> read(file), "Uploaded a scenario file");
  }

  private static Scenario read(FormValue file) {
    try (InputStream in = file.getFileItem().getInputStream()) {
      return ScenarioFile.read(in);
    } catch (BadInputException e) {
      throw e.at("the file " + file.getFileName()).about("file");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The name is checked before the slow part. Without one, the content keeps its own. */
  private StoredScenario create(Fields fields, Supplier<Scenario> content, String origin) {
    String name = fields.isBlank("name") ? "" : Labels.name(fields.text("name"));
    Scenario made = content.get();
    return scenarios.create(name.isEmpty() ? made : made.withName(name), origin);
  }
}
