package offpeak.intake.workbook;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import offpeak.intake.table.Grid;
import offpeak.intake.table.Row;
import org.jspecify.annotations.Nullable;

/** A table of an existing scenario, to be read together with one that replaces another. */
record KeptGrid(PartRows rows, Part part) implements Grid {
  @Override
  public String place() {
    return "the scenario's table of " + part.id();
  }

  @Override
  public String name() {
    return part.id();
  }

  @Override
  public Cursor open() {
    return new Cursor() {
      private final BitSet numbers = new BitSet();
      private int line;

      @Override
      public @Nullable Row next() {
        if (++line == 1) {
          // Slots go by number, so that they still fit if the slots' length is what changes.
          int fixed = rows.fixedColumns(part).size();
          numbers.set(0, rows.header(part).size());
          return Row.typed(
              line,
              IntStream.range(0, numbers.length())
                  .mapToObj(
                      column ->
                          column < fixed
                              ? rows.fixedColumns(part).get(column)
                              : Integer.toString(column - fixed))
                  .toArray(String[]::new),
              numbers);
        }
        return line - 2 < rows.size(part)
            ? Row.typed(
                line,
                rows.row(part, line - 2).stream()
                    .map(
                        value ->
                            value instanceof String text
                                ? Literals.forSheet(text)
                                : Objects.toString(value, ""))
                    .toArray(String[]::new),
                numbers)
            : null;
      }

      @Override
      public double progress() {
        return line / (rows.size(part) + 2.0);
      }

      @Override
      public void close() {}
    };
  }
}
