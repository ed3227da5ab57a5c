package offpeak.intake.table;

import offpeak.intake.report.Notes;
import org.jspecify.annotations.Nullable;

/** Rows that can be read any number of times: a text file, or a sheet of a workbook. */
public interface Grid {
  /** The separator of a grid that is not text. */
  char NO_SEPARATOR = 0;

  /** How messages name it, such as {@code usage.xlsx, sheet "March"}. */
  String place();

  /** The name of the sheet, or of the file without its ending. */
  String name();

  Cursor open();

  default char separator() {
    return NO_SEPARATOR;
  }

  /** Notes what was guessed about how the grid is written. */
  default void explain(Notes notes) {}

  /** One pass over the rows. */
  interface Cursor extends AutoCloseable {
    /** The next row, or null at the end. */
    @Nullable Row next();

    /** The share of the grid that is behind. */
    double progress();

    @Override
    void close();
  }
}
