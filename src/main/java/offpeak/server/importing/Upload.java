package offpeak.server.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.ServerErrorException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import offpeak.intake.options.ImportOption;
import offpeak.intake.options.ImportOptions;
import offpeak.intake.report.Words;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.Spool;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.server.web.Fields;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.jspecify.annotations.Nullable;

/** The files and options of one request: a multipart form, or a body that is the one file. */
final class Upload implements AutoCloseable {
  static final String FILE = "file";
  static final String CELLS = "cells";

  private static final int MOST_PARTS = 500;
  private static final int LONGEST_VALUE = 4096;
  private static final int LONGEST_FILE_NAME = 200;
  private static final int INSUFFICIENT_STORAGE = 507;

  /** Strict, so that a form that is cut short is refused and not taken for a shorter file. */
  private static final MimeConfig STRICT =
      MimeConfig.custom().setStrictParsing(true).setMaxContentLen(-1).build();

  private record Sent(String field, Spool file) {}

  private final List<Sent> files = new ArrayList<>();
  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private long bytes;

  private Upload() {}

  /** Reads the whole request, which may have only the {@code known} options and files. */
  static Upload receive(RoutingContext call, InputStream body, List<String> known) {
    Upload upload = new Upload();
    try {
      call.queryParams().forEach(entry -> upload.add(entry.getKey(), entry.getValue()));
      upload.requireOnly(known);
      Optional<String> form = MultipartBypass.formType(call);
      if (form.isPresent()) {
        upload.readForm(body, form.get(), known);
      } else {
        upload.spool(FILE, upload.text("file_name"), body);
      }
      upload.requireOnly(known);
      return upload;
    } catch (IOException | MimeException e) {
      upload.close();
      throw new BadInputException("the upload was cut short, or is not a well-formed form", e);
    } catch (RuntimeException e) {
      upload.close();
      throw e;
    }
  }

  private void readForm(InputStream body, String type, List<String> known)
      throws IOException, MimeException {
    MimeTokenStream form = new MimeTokenStream(STRICT);
    form.parseHeadless(body, type);
    Map<String, String> part = new HashMap<>();
    int parts = 0;
    for (EntityState at = form.getState(); at != EntityState.T_END_OF_STREAM; at = form.next()) {
      if (at == EntityState.T_START_BODYPART) {
        Limits.requireAtMost(++parts, MOST_PARTS, "files and options or more");
        part.clear();
      } else if (at == EntityState.T_FIELD
          && form.getField() instanceof RawField header
          && header.getName().equalsIgnoreCase("Content-Disposition")) {
        RawFieldParser.DEFAULT
            .parseRawBody(header)
            .getParams()
            .forEach(pair -> part.put(pair.getName().toLowerCase(Locale.ROOT), pair.getValue()));
      } else if (at == EntityState.T_BODY) {
        readPart(part, form.getDecodedInputStream(), known);
      }
    }
  }

  private void readPart(Map<String, String> part, InputStream content, List<String> known)
      throws IOException {
    String field = Objects.toString(part.get("name"), "");
    if (field.equals(FILE) || (field.equals(CELLS) && known.contains(CELLS))) {
      spool(field, part.get("filename"), content);
      return;
    }
    byte[] value = content.readNBytes(LONGEST_VALUE + 1);
    if (value.length > LONGEST_VALUE || part.containsKey("filename")) {
      throw new BadInputException(
          "the part %s is no option; send files as \"file\"".formatted(Words.quoted(field)));
    }
    add(field, new String(value, UTF_8));
  }

  private void spool(String field, @Nullable String sentName, InputStream content)
      throws IOException {
    String name = sentName == null || sentName.isBlank() ? field + ".csv" : sentName;
    Spool file =
        onDisk(() -> new Spool(name.substring(Math.max(0, name.length() - LONGEST_FILE_NAME))));
    files.add(new Sent(field, file));
    byte[] buffer = new byte[1 << 16];
    for (int read = IOUtils.read(content, buffer); read > 0; read = IOUtils.read(content, buffer)) {
      bytes += read;
      if (bytes > Limits.UNPACKED_BYTES) {
        throw new BadInputException("the files hold more than the limit of 2 GB");
      }
      int length = read;
      onDisk(() -> file.append(buffer, length));
    }
  }

  /** A fault of the server's disk is not the sender's. */
  private static Spool onDisk(IOSupplier<Spool> step) {
    try {
      return step.get();
    } catch (IOException e) {
      throw new ServerErrorException(
          "the server's temporary folder has no room for this upload", INSUFFICIENT_STORAGE, e);
    }
  }

  /**
   * Hyphens may stand for underscores. An empty value, as of a blank field, asks for the default.
   */
  private void add(String name, String value) {
    List<String> given = values.computeIfAbsent(name.replace('-', '_'), key -> new ArrayList<>());
    if (!value.isBlank()) {
      given.add(value);
    }
  }

  private void requireOnly(List<String> known) {
    fields().only(Stream.concat(known.stream(), Stream.of("team", "file_name")).toList());
  }

  Fields fields() {
    return Fields.ofTexts(values);
  }

  @Nullable String text(String name) {
    return fields().isBlank(name) ? null : fields().text(name).strip();
  }

  /** A switch's bare name sets it: a {@code ?dry_run} that saved would be a bad surprise. */
  boolean isOn(String name) {
    return fields().has(name) && (text(name) == null || fields().flag(name));
  }

  ImportOptions options() {
    return new ImportOptions(this::typed, ImportOption::id);
  }

  private List<String> typed(ImportOption option) {
    if (option.valueLabel().isEmpty()) {
      return List.of(String.valueOf(isOn(option.id())));
    }
    return option.repeats()
        ? fields().texts(option.id())
        : Stream.ofNullable(text(option.id())).toList();
  }

  /** The files sent as {@code file}; there is at least one. */
  List<ImportFile> files() {
    List<ImportFile> found = sentAs(FILE);
    if (found.isEmpty()) {
      throw new BadInputException("send a file, as the body or as the form's part \"file\"");
    }
    return found;
  }

  ImportFile file() {
    Limits.requireAtMost(files().size(), 1, "parts named \"file\"");
    return files().get(0);
  }

  Optional<ImportFile> cellList() {
    if (text(CELLS) != null) {
      throw new BadInputException("send the cell list as the form's part \"cells\"");
    }
    Limits.requireAtMost(sentAs(CELLS).size(), 1, "cell lists");
    return sentAs(CELLS).stream().findFirst();
  }

  private List<ImportFile> sentAs(String field) {
    return files.stream()
        .filter(sent -> sent.field.equals(field))
        .<ImportFile>map(Sent::file)
        .toList();
  }

  @Override
  public void close() {
    files.forEach(sent -> IOUtils.closeQuietly(sent.file));
  }
}
