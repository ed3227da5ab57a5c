package offpeak.formats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import offpeak.model.Budget;
import offpeak.model.BudgetAdvice;
import offpeak.model.Figure;
import offpeak.model.Frontier;
import offpeak.model.Keyword;
import offpeak.model.Report;
import org.jspecify.annotations.Nullable;

/** A frontier as JSON, with each point's whole report, or as CSV, with a row for each point. */
public final class FrontierFile {
  /** The CSV's figures. Programs read its columns by position, so a new one goes at the end. */
  private static final List<Figure> COLUMNS =
      List.of(
          Figure.SPEND,
          Figure.SPEND_SHARE,
          Figure.GAIN,
          Figure.OVERLOAD,
          Figure.OVERLOADED_CELL_SLOTS,
          Figure.POORLY_SERVED);

  private FrontierFile() {}

  /** The format that a user named: JSON or CSV. */
  public static ExportFormat format(String id) {
    return Keyword.of(new ExportFormat[] {ExportFormat.JSON, ExportFormat.CSV}, id, "format");
  }

  public static void write(Frontier frontier, ExportFormat format, OutputStream out)
      throws IOException {
    if (format == ExportFormat.CSV) {
      writeCsv(frontier, CsvTable.forPrograms(out));
    } else {
      writeJson(frontier, out);
    }
  }

  /** Writes UTF-8, and leaves the stream open. */
  public static void writeJson(Frontier frontier, OutputStream out) throws IOException {
    ObjectNode shared =
        SettingsJson.toTree(frontier.settings()).without(List.of("method", "budget"));
    JsonWriter.write(
        out,
        json -> {
          json.object().block().key(Versioned.KEY).value(Versioned.FORMAT);
          json.key("settings").raw(shared.toString());
          json.key("currency").value(frontier.currency()).key("revenue").value(frontier.revenue());
          if (!frontier.points().isEmpty()) {
            writeAdvice(frontier, json.key("recommendation"));
          }
          json.key("points").list().block();
          for (Frontier.Point point : frontier.points()) {
            json.object().block().key("method").value(point.method().id());
            json.key("budget").value(point.budget().money(frontier.revenue()));
            json.key("relief")
                .value(point.expected().relief(frontier.settings().overloadPenalty()));
            if (point.backtest() != null) {
              BacktestJson.write(point.backtest(), json.key(BacktestJson.KEY));
            }
            ReportJson.writeMembers(point.report(), json.key("simulated").object().block());
            json.end().end();
          }
          json.end().end();
        });
  }

  private static void writeAdvice(Frontier frontier, JsonWriter json) throws IOException {
    BudgetAdvice advice = BudgetAdvice.of(frontier);
    Budget budget = advice.budget();
    json.object().block().key("method").value(advice.method().id());
    json.key("budget").value(budget == null ? 0 : budget.money(frontier.revenue()));
    json.key("spend_for_same_relief").object();
    for (BudgetAdvice.RuleCost rule : advice.rules()) {
      json.key(rule.method().id()).any(rule.spend());
    }
    json.end().key("text").value(String.join(" ", advice.sentences())).end();
  }

  /** Writes the header and the rows, and flushes the table. No budget is an empty field. */
  public static void writeCsv(Frontier frontier, CsvTable csv) throws IOException {
    List<String> header = new ArrayList<>(List.of("method", "budget", "currency", "relief"));
    Stream.concat(COLUMNS.stream().map(Figure::key), Stream.of("overload_" + ReportJson.WITHOUT))
        .forEach(name -> header.addAll(List.of(name, name + "_p05", name + "_p95")));
    csv.row(header);
    for (Frontier.Point point : frontier.points()) {
      List<@Nullable Object> row = new ArrayList<>();
      row.add(point.method().id());
      row.add(point.budget().equals(Budget.NONE) ? null : point.budget().money(frontier.revenue()));
      row.add(frontier.currency());
      row.add(point.expected().relief(frontier.settings().overloadPenalty()));
      Report report = point.expected();
      Stream.concat(
              COLUMNS.stream().map(it -> it.with(report)), Stream.of(report.without().overload()))
          .forEach(it -> row.addAll(List.of(it.mean(), it.p05(), it.p95())));
      csv.row(row);
    }
    csv.flush();
  }
}
