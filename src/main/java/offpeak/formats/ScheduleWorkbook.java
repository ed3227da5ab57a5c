package offpeak.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offpeak.formats.ScheduleSource.Fact;
import offpeak.model.Network;
import offpeak.tariff.RealCells;
import offpeak.tariff.Tariff;
import offpeak.tariff.TariffWords;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes schedules as a workbook: their rows, a cell-by-slot sheet of percentages for each class
 * that has a price, the groups with their cells, and what it all rests on.
 */
final class ScheduleWorkbook {
  static final int SHEET_ROWS = Worksheet.MAX_ROWS;

  /**
   * A spreadsheet's dates have no offset, so they stand beside the exact times of other formats.
   */
  private static final List<String> COLUMNS =
      Stream.concat(ScheduleRow.COLUMNS.stream(), Stream.of("date", "local_start", "local_end"))
          .toList();

  private static final double TEXT = 90;
  private static final double WIDE = 26;
  private static final double USUAL = 17;
  private static final double NARROW = 8;

  /** One schedule with all its parts in the export; the prefix tells its sheets from others'. */
  private record Held(String prefix, ScheduleExport export) {
    DatedSchedule first() {
      return export.parts().get(0);
    }

    int[] cells() {
      return export.parts().stream()
          .flatMapToInt(part -> Arrays.stream(part.cells()))
          .distinct()
          .sorted()
          .toArray();
    }
  }

  private final SheetWriter sheets;

  ScheduleWorkbook(OutputStream out, int sheetRows) {
    this.sheets = new SheetWriter(out, sheetRows);
  }

  void write(ScheduleExport export) throws IOException {
    sheets.start(
        "Schedule",
        COLUMNS,
        column -> List.of("start", "end").contains(COLUMNS.get(column)) ? WIDE : USUAL);
    export.forEachRow(this::writeRow);
    List<ScheduleExport> each = export.bySource();
    List<Held> schedules =
        each.stream()
            .map(
                one ->
                    new Held(each.size() > 1 ? one.parts().get(0).dates().first() + " " : "", one))
            .toList();
    for (Held held : schedules) {
      for (int klass = 0; klass < held.first().network().classes(); klass++) {
        if (held.first().network().listPrice(klass) > 0) {
          writeGrid(held, klass);
        }
      }
    }
    for (Held held : schedules) {
      writeGroups(held);
      writeFacts(held);
    }
    sheets.finish();
  }

  private void writeRow(ScheduleRow row) throws IOException {
    List<Object> fields = new ArrayList<>(row.fields());
    fields.add(row.start().toLocalDate());
    fields.add(row.start().toLocalDateTime());
    fields.add(row.end().toLocalDateTime());
    sheets.append(fields);
  }

  private void writeGrid(Held held, int klass) throws IOException {
    DatedSchedule part = held.first();
    Network network = part.network();
    List<String> header = new ArrayList<>();
    header.add(
        "%% off %s, by cell and time in %s"
            .formatted(network.className(klass), network.day().timezone()));
    for (int slot = 0; slot < network.slots(); slot++) {
      header.add(network.day().clock(slot));
    }
    sheets.start(
        held.prefix + network.className(klass), header, column -> column == 0 ? WIDE : NARROW);
    for (int cell : held.cells()) {
      List<Object> fields = new ArrayList<>(List.of(part.source().cells().id(cell)));
      for (int slot = 0; slot < network.slots(); slot++) {
        fields.add(part.percent(cell, klass, slot));
      }
      sheets.append(fields);
    }
  }

  private void writeGroups(Held held) throws IOException {
    TariffWords words = held.first().source().words();
    Tariff tariff = words.tariff();
    RealCells cells = held.first().source().cells();
    Map<String, List<Integer>> byLabel =
        Arrays.stream(held.cells())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    cell ->
                        tariff.groupOf(cells.holder(cell)).map(Tariff.Group::label).orElse("")));
    sheets.start(
        held.prefix + "Groups",
        List.of("group", "cell", "zone", "weekdays", "offer"),
        column -> column == 4 ? TEXT : USUAL);
    for (Tariff.Group group : tariff.groups()) {
      String offer = words.offer(group);
      for (int cell : byLabel.getOrDefault(group.label(), List.of())) {
        String holder = tariff.network().cells().get(cells.holder(cell)).id();
        String zone = holder.equals(cells.id(cell)) ? "" : holder;
        sheets.append(
            List.of(words.name(group), cells.id(cell), zone, words.weekdays().inWords(), offer));
      }
    }
  }

  private void writeFacts(Held held) throws IOException {
    DatedSchedule part = held.first();
    sheets.start(
        held.prefix + "About",
        List.of("about", "this schedule"),
        column -> column == 0 ? WIDE : TEXT);
    String dates =
        held.export.parts().stream()
            .map(DatedSchedule::dates)
            .sorted(Comparator.comparing(ScheduleDates::first))
            .map(ScheduleDates::toString)
            .distinct()
            .collect(Collectors.joining("; "));
    sheets.append(List.of("Dates in this workbook", dates));
    sheets.append(List.of("Rows", Long.toString(held.export.rowCount())));
    sheets.append(List.of("Time zone", part.network().day().timezone().getId()));
    sheets.append(
        List.of("Column discount", "The amount off each request, in " + part.network().currency()));
    for (Fact fact : part.source().facts()) {
      sheets.append(List.of(fact.label(), fact.value()));
    }
  }
}
