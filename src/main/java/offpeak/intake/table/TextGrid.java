package offpeak.intake.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import offpeak.intake.report.Notes;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** A file of separated values. How it is written is found when it is first read. */
final class TextGrid implements Grid {
  private static final int HEAD = 1 << 17;

  private final String place;
  private final String name;
  private final Bytes bytes;
  private final ReadOptions options;
  private final Predicate<String> known;
  private @Nullable Layout layout;

  private record Layout(TextSurvey survey, Dialect dialect) {}

  TextGrid(String place, String name, Bytes bytes, ReadOptions options, Predicate<String> known) {
    this.place = place;
    this.name = name;
    this.bytes = bytes;
    this.options = options;
    this.known = known;
  }

  private Layout layout() {
    if (layout == null) {
      try {
        TextSurvey survey = TextSurvey.of(bytes, options.encoding());
        try (InputStream in = bytes.open()) {
          layout =
              new Layout(
                  survey, Dialect.of(new String(in.readNBytes(HEAD), survey.charset()), known));
        }
      } catch (BadInputException e) {
        throw e.at(place);
      } catch (IOException e) {
        throw Grids.unreadable(place, e);
      }
    }
    return layout;
  }

  @Override
  public String place() {
    return place;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public char separator() {
    return layout().dialect().separator();
  }

  @Override
  public void explain(Notes notes) {
    layout().survey().explain(place, notes);
  }

  @Override
  public Cursor open() {
    TextSurvey survey = layout().survey();
    return new CsvCursor(place, bytes, survey.charset(), survey.size(), layout().dialect());
  }
}
