package offpeak.intake.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;
import offpeak.intake.report.Notes;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** One quick pass over a text file's bytes, which enforces the limits and finds the encoding. */
final class TextSurvey {
  static final int LONGEST_LINE = 1 << 20;

  private static final int HEAD = 4096;
  private static final long BEYOND_ASCII = 0x8080808080808080L;
  private static final Pattern BINARY =
      Pattern.compile("(504b0304|25504446|425a68|fd377a58|377abcaf|28b52ffd|50415231|52617221).*");

  private final Bytes bytes;
  private long size;
  private long lineStart;
  private long wellFormed;
  private long malformed;
  private int continuations;
  private Charset charset = StandardCharsets.UTF_8;
  private boolean guessed;

  private TextSurvey(Bytes bytes) {

    this.bytes = bytes;
  }

  static TextSurvey of(Bytes bytes, @Nullable Charset given) throws IOException {
    TextSurvey survey = new TextSurvey(bytes);
    survey.run(given);
    return survey;
  }

  private void run(@Nullable Charset given) throws IOException {
    Charset marked;
    try (InputStream in = bytes.open()) {
      byte[] head = in.readNBytes(HEAD);
      marked = markedEncoding(head);
      requireText(head, marked);
      inspect(head, head.length);
      byte[] buffer = new byte[1 << 16];
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        inspect(buffer, length);
      }
    }
    if (marked != null) {
      charset = marked;
    } else if (given != null) {
      charset = given;
    } else if (malformed > wellFormed) {
      charset = CodePages.guess(bytes);
      guessed = true;
    }
  }

  /** The encoding that a byte-order mark, or the zero bytes of UTF-16, give away. */
  private static @Nullable Charset markedEncoding(byte[] head) {
    String start = hex(head);
    if (start.startsWith("efbbbf")) {
      return StandardCharsets.UTF_8;
    }
    if (start.startsWith("fffe0000") || start.startsWith("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.matches("((?!00)..00){4}")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.startsWith("feff") || start.matches("(00(?!00)..){4}")
        ? StandardCharsets.UTF_16BE
        : null;
  }

  private static String hex(byte[] head) {
    return HexFormat.of().formatHex(head, 0, Math.min(8, head.length));
  }

  private void requireText(byte[] head, @Nullable Charset marked) {
    String text =
        Row.trim(new String(head, Objects.requireNonNullElse(marked, StandardCharsets.ISO_8859_1)));
    long controls =
        text.chars().filter(c -> c > 0 && c < ' ' && !Character.isWhitespace(c)).count();
    if (hex(head).startsWith("d0cf11e0")) {
      throw new BadInputException(
          "this is an old or password-protected workbook; save it as .xlsx or CSV");
    }
    if (BINARY.matcher(hex(head)).matches()
        || controls > 2 + text.length() / 20
        || text.matches("(?is)(\\{\\s*\"|\\[\\s*\\{|<[?!]|<html|<table).*")) {
      throw new BadInputException(
          "this is not a table; give CSV (plain, gzipped or zipped) or an unpacked .xlsx workbook");
    }
  }

  private void inspect(byte[] buffer, int length) {
    ByteBuffer words = ByteBuffer.wrap(buffer);
    for (int i = 0; i < length; i++) {
      while (continuations == 0
          && i + Long.BYTES < length
          && (words.getLong(i) & BEYOND_ASCII) == 0) {
        i += Long.BYTES;
      }
      if (buffer[i] < 0 || continuations > 0) {
        followUtf8(buffer[i] & 0xff);
      }
    }
    for (int i = length - 1; i >= 0; i--) {
      if (buffer[i] == '\n' || buffer[i] == '\r') {
        lineStart = size + i;
        break;
      }
    }
    size += length;

    if (size - lineStart > LONGEST_LINE) {
      throw new BadInputException("a line is longer than the limit of 1 MB");
    }
  }

  private void followUtf8(int next) {
    if (continuations > 0 && (next & 0xc0) == 0x80) {
      wellFormed += --continuations == 0 ? 1 : 0;
      return;
    }
    boolean leads = next >= 0xc2 && next <= 0xf4;
    malformed += continuations > 0 || !leads ? 1 : 0;
    continuations = !leads ? 0 : next < 0xe0 ? 1 : next < 0xf0 ? 2 : 3;
  }

  long size() {
    return size;
  }

  Charset charset() {
    return charset;
  }

  void explain(String place, Notes notes) {
    if (guessed) {
      notes.warn(
          "%s is not UTF-8 and was read as %s. If names look wrong, set --encoding."
              .formatted(place, charset));
    } else if (malformed > 0 && charset.equals(StandardCharsets.UTF_8)) {
      notes.warn(
          place
              + " was read as UTF-8, but some of its letters are not. If it has another encoding,"
              + " set --encoding.");
    }
  }
}
