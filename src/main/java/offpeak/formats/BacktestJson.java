package offpeak.formats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import offpeak.model.Backtest;
import offpeak.model.Backtest.Estimate;
import offpeak.model.Backtest.OnDate;
import offpeak.model.Backtest.Rule;
import offpeak.model.Backtest.Trial;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Detail;
import offpeak.model.Figure;
import offpeak.model.Keyword;
import offpeak.model.Method;
import offpeak.model.Wording;

/**
 * A backtest as JSON. The method's trial, each rule's and each of their dates is a report as {@link
 * ReportJson} writes it.
 */
public final class BacktestJson {
  static final String KEY = "backtest";

  private static final String EXPECTED = "expected";
  private static final String MORE_DATES = "more_dates_help";
  private static final List<Method> RULES = List.of(Method.OFF_PEAK, Method.LOAD_RULE);

  private BacktestJson() {}

  public static Backtest read(String json) {
    return read(Entry.root(JsonReader.tree(json)));
  }

  public static String toJson(Backtest backtest) {
    return JsonWriter.text(json -> write(backtest, json));
  }

  public static ObjectNode toTree(Backtest backtest) {
    return (ObjectNode) JsonReader.tree(toJson(backtest));
  }

  static Backtest read(Entry entry) {
    return new Backtest(
        aim(entry.text("aim")),
        Keyword.of(Detail.values(), entry.text("detail"), "detail"),
        entry.flag(MORE_DATES),
        trial(entry),
        RULES.stream()
            .map(method -> rule(method, entry.entry("rules").entry(method.id())))
            .toList());
  }

  private static Figure aim(String key) {
    return Stream.of(Figure.RELIEF, Figure.TARGET_RELIEF, Figure.PROFIT)
        .filter(figure -> figure.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new BadInputException("backtest: unknown " + Wording.named("aim", key)));
  }

  private static Rule rule(Method method, Entry entry) {
    return new Rule(method, trial(entry), estimate(entry.entry("lead")));
  }

  private static Trial trial(Entry entry) {
    return new Trial(
        estimate(entry.entry(EXPECTED)),
        ReportJson.read(entry),
        entry.list("dates", (value, what) -> onDate(Entry.named(what, value))));
  }

  private static OnDate onDate(Entry entry) {
    return new OnDate(DateChoice.date(entry.text("date")), ReportJson.read(entry));
  }

  private static Estimate estimate(Entry entry) {
    return new Estimate(entry.number("mean"), entry.number("low"), entry.number("high"));
  }

  static void write(Backtest backtest, JsonWriter json) throws IOException {
    json.object().block().key("aim").value(backtest.aim().key());
    json.key("detail").value(backtest.detail().id());
    json.key(MORE_DATES).value(backtest.moreDatesHelp());
    write(backtest.schedule(), json);
    json.key("rules").object().block();
    for (Rule rule : backtest.rules()) {
      write("lead", rule.lead(), json.key(rule.method().id()).object().block());
      write(rule.trial(), json);
      json.end();
    }
    json.end().end();
  }

  private static void write(Trial trial, JsonWriter json) throws IOException {
    write(EXPECTED, trial.expected(), json);
    ReportJson.writeMembers(trial.report(), json);
    json.key("dates").list().block();
    for (OnDate date : trial.dates()) {
      json.object().block().key("date").value(date.date().toString());
      ReportJson.writeMembers(date.report(), json);
      json.end();
    }
    json.end();
  }

  private static void write(String key, Estimate estimate, JsonWriter json) throws IOException {
    json.key(key).object().key("mean").value(estimate.mean());
    json.key("low").value(estimate.low()).key("high").value(estimate.high()).end();
  }
}
