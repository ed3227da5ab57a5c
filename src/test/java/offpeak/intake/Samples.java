package offpeak.intake;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.counters.LoadImport;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Imported;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.usage.UsageOptions;
import offpeak.intake.workbook.TablesFormat;
import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.work.Work;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes the files that the tests import, and describes what came of them. */
public final class Samples {
  private static final Path FOLDER = Path.of("target", "import-samples");

  private Samples() {}

  /** A file that is gone when the tests end. */
  public static ImportFile file(String name, byte[] content) {
    try {
      Path path = Files.createTempFile(Files.createDirectories(FOLDER), "sample", ".bin");
      path.toFile().deleteOnExit();
      return new ImportFile.OnDisk(Files.write(path, content), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ImportFile csv(String text) {
    return file("data.csv", text.getBytes(StandardCharsets.UTF_8));
  }

  public static byte[] bytes(TablesFormat.Content content) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      content.writeTo(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] gzip(byte[] content) {
    return bytes(
        out -> {
          try (GZIPOutputStream packed = new GZIPOutputStream(out)) {
            packed.write(content);
          }
        });
  }

  public static byte[] zip(Map<String, byte[]> files) {
    return bytes(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
              zip.putNextEntry(new ZipEntry(file.getKey()));
              zip.write(file.getValue());
            }
          }
        });
  }

  public static Map<String, byte[]> unzip(byte[] packed) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(packed).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return files;
  }

  /** The content with a few bytes overwritten, and perhaps cut short. */
  public static byte[] damage(byte[] content, Random random) {
    byte[] damaged =
        Arrays.copyOf(
            content, random.nextInt(4) == 0 ? 1 + random.nextInt(content.length) : content.length);
    byte[] telling = "\",;\n\0-9<".getBytes(StandardCharsets.UTF_8);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      damaged[random.nextInt(damaged.length)] =
          random.nextBoolean() ? telling[random.nextInt(telling.length)] : (byte) random.nextInt();
    }
    return damaged;
  }

  /** A workbook with a sheet of notes before the one that is filled. */
  public static byte[] workbook(Consumer<Worksheet> filler) {
    return bytes(
        out -> {
          try (Workbook workbook = new Workbook(out, "Test", "1.0")) {
            workbook.newWorksheet("Read me").value(0, 0, "Exported for a test");
            filler.accept(workbook.newWorksheet("Export"));
          }
        });
  }

  /** Options from words such as {@code timezone=Europe/Paris} and {@code column=cell=2}. */
  public static RecordOptions options(String... words) {
    Map<String, String> given = new HashMap<>();
    List<String> columns = new ArrayList<>();
    for (String word : words) {
      String[] parts = word.split("=", 2);
      given.put(parts[0], parts[1]);
      if (parts[0].equals("column")) {
        columns.add(parts[1]);
      }
    }
    Function<String, Optional<String>> value = name -> Optional.ofNullable(given.get(name));
    return new RecordOptions(
        "Test",
        value.apply("timezone").map(ZoneId::of).orElse(null),
        value.apply("day").map(LocalDate::parse).orElse(null),
        value.apply("slot-minutes").map(Integer::valueOf).orElse(60),
        value.apply("shift").map(Integer::valueOf).orElse(1),
        value.apply("zones").map(Integer::valueOf).orElse(null),
        ColumnChoices.parse(columns),
        ReadOptions.parse(
            given.get("encoding"),
            given.get("sheet"),
            given.get("date-order"),
            given.get("decimal-mark")),
        value
            .apply("cells")
            .map(
                text ->
                    new RecordOptions.CellFile(
                        file("cells.csv", text.getBytes(StandardCharsets.UTF_8)),
                        null,
                        ColumnChoices.NONE))
            .orElse(null));
  }

  public static Imported usage(ImportFile file, String... options) {
    return UsageImport.run(file, options(options), UsageOptions.DEFAULT, Work.unwatched());
  }

  public static Imported load(ImportFile file, String... options) {
    return LoadImport.run(file, options(options), LoadImport.DEFAULT_SHIFTABLE, Work.unwatched());
  }

  /** Each request that can move, such as {@code P1 data A@8}. */
  public static List<String> requests(Imported imported) {
    Network network = imported.scenario().network();
    Customers customers = imported.scenario().customers();
    List<String> requests = new ArrayList<>();
    for (int demand = 0; demand < customers.demands(); demand++) {
      for (int option = customers.firstOption(demand);
          option < customers.firstOption(demand + 1);
          option++) {
        if (customers.preference(option) == 1) {
          requests.add(
              "%s %s %s@%s"
                  .formatted(
                      customers.id(customers.customer(demand)),
                      network.applicationOf(customers.klass(demand)).id(),
                      network.cellOf(customers.node(option)).id(),
                      customers.slot(option)));
        }
      }
    }
    return requests;
  }
}
