package offpeak.intake.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One pass over separated values. A stray quote would swallow the rows after it, so its line is
 * handed over as damaged and reading starts afresh on the next line.
 */
final class CsvCursor implements Grid.Cursor {
  /** Each fresh start reads the file up to its line again. */
  private static final int MOST_FRESH_STARTS = 50;

  private static final int MOST_FIELDS = 16_384;

  private final String place;
  private final Bytes bytes;
  private final Charset charset;
  private final long size;
  private final Dialect dialect;
  private BufferedReader text = new BufferedReader(Reader.nullReader(), 1);
  private Iterator<Row> rows = Collections.emptyIterator();
  private long position;
  private long line;
  private int freshStarts;

  CsvCursor(String place, Bytes bytes, Charset charset, long size, Dialect dialect) {
    this.place = place;
    this.bytes = bytes;
    this.charset = charset;
    this.size = size;
    this.dialect = dialect;
    startAfter(dialect.declared() ? 1 : 0);
  }

  private void startAfter(long lines) {
    close();
    position = 0;
    line = lines + 1;
    try {
      text = new BufferedReader(new InputStreamReader(new Counted(bytes.open()), charset));
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      for (long skipped = 0; skipped < lines; skipped++) {
        text.readLine();
      }
    } catch (IOException e) {
      throw Grids.unreadable(place, e);
    }
    rows =
        CsvReader.builder()
            .fieldSeparator(dialect.separator())
            .trimWhitespacesAroundQuotes(dialect.padded())
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .maxBufferSize(2 * TextSurvey.LONGEST_LINE)
            .build(new Fields(lines), text)
            .iterator();
  }

  @Override
  public @Nullable Row next() {
    try {
      return rows.hasNext() ? rows.next() : null;
    } catch (CsvParseException e) {
      long damaged = line;
      if (++freshStarts > MOST_FRESH_STARTS) {
        throw new BadInputException(
            "%s, line %s: the quotes do not pair up, here and on %s earlier lines"
                .formatted(place, damaged, MOST_FRESH_STARTS));
      }
      startAfter(damaged);
      return Row.damaged(damaged);
    }
  }

  @Override
  public double progress() {
    return position / (size + 1.0);
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final class Fields extends AbstractBaseCsvCallbackHandler<Row> {
    private final long linesBefore;
    private final List<String> fields = new ArrayList<>();
    private int widest;
    private long length;

    Fields(long linesBefore) {
      this.linesBefore = linesBefore;
    }

    @Override
    protected void handleBegin(long startingLine) {
      line = linesBefore + startingLine;
      length = 0;
      fields.clear();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int count, boolean quoted) {
      String field = new String(buffer, offset, count);
      length += count;
      if (index >= MOST_FIELDS
          || length > TextSurvey.LONGEST_LINE
          || (quoted && swallowsRows(field))) {
        throw new CsvParseException("not a row");
      }
      fields.add(field);
    }

    private boolean swallowsRows(String field) {
      return widest > 1
          && (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
          && field.chars().filter(c -> c == dialect.separator()).count() >= widest - 1;
    }

    @Override
    protected Row buildRecord() {
      widest = Math.max(widest, fields.size());
      return Row.ofText(line, fields.toArray(String[]::new));
    }
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      position += Math.max(0, read);
      return read;
    }
  }
}
