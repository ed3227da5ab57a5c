package offpeak.intake.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import offpeak.model.BadInputException;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Streams the measured objects of a TS 32.435 file, in both its forms: numbered {@code measType}
 * and {@code r} elements, or the lists {@code measTypes} and {@code measResults}. It reads no DTD,
 * so a file can name no entity and no other file.
 */
final class MeasurementReader implements AutoCloseable {
  /** The parser holds a whole text or tag, and this reader a whole object. */
  private static final int LONGEST_OBJECT_BYTES = 1 << 22;

  private static final Pattern CELL_NAME = Pattern.compile("(?i)cell ?name=([^,]+)");
  private static final Pattern CELL = Pattern.compile("(?i)(?:^|[,:/])[^,=:/]*cell[^,=]*=([^,]+)");

  /**
   * One object in one period.
   *
   * @param counters the names of all counters in its block
   */
  record Measured(
      long line,
      String end,
      String duration,
      String station,
      String cell,
      List<String> counters,
      Map<String, String> results) {}

  private final String place;
  private final InputStream in;
  private final XMLStreamReader xml;
  private final Map<String, String> numbered = new LinkedHashMap<>();
  private List<String> counters = List.of();
  private String element = "";
  private String end = "";
  private String duration = "";
  private long sinceObject;

  MeasurementReader(String place, Bytes bytes) {
    this.place = place;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      this.in = new Bounded(bytes.open());
      this.xml = factory.createXMLStreamReader(in);
    } catch (IOException e) {
      throw Grids.unreadable(place, e);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** The next object, or null at the end. */
  @Nullable Measured next() {
    try {
      while (xml.hasNext()) {
        if (xml.next() != XMLStreamConstants.START_ELEMENT) {
          continue;
        }
        if (xml.getLocalName().equals("measValue")) {
          return object();
        }
        noteContext();
      }
      return null;
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (BadInputException e) {
      throw e.at(place);
    }
  }

  private void noteContext() throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "fileSender", "senderName" -> element = attribute("localDn");
      case "managedElement", "measEntity" -> {
        String label =
            attribute("userLabel").isEmpty() ? attribute("localDn") : attribute("userLabel");
        element = label.isEmpty() ? element : label;
      }
      case "measInfo" -> {
        numbered.clear();
        counters = List.of();
        sinceObject = 0;
      }
      case "granPeriod" -> {
        end = attribute("endTime");
        duration = attribute("duration");
      }
      case "measType" -> numbered.put(position(numbered.size()), xml.getElementText().strip());
      case "measTypes" ->
          words().forEach(name -> numbered.put(Integer.toString(numbered.size() + 1), name));
      default -> {}
    }
  }

  private Measured object() throws XMLStreamException {
    sinceObject = 0;
    counters = counters.isEmpty() ? List.copyOf(numbered.values()) : counters;
    long line = xml.getLocation().getLineNumber();
    String name = attribute("measObjLdn");
    Map<String, String> byPosition = new HashMap<>();
    boolean suspect = false;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (xml.getLocalName()) {
        case "r" -> byPosition.put(position(byPosition.size()), xml.getElementText());
        case "measResults" ->
            words()
                .forEach(value -> byPosition.put(Integer.toString(byPosition.size() + 1), value));
        case "suspect" -> suspect = xml.getElementText().strip().matches("true|1");
        default -> xml.getElementText();
      }
    }
    Map<String, String> results = new HashMap<>();
    // The sender marks an object as suspect where its counters are incomplete: they count as
    // missing.
    if (!suspect) {
      numbered.forEach(
          (position, counter) -> results.put(counter, byPosition.getOrDefault(position, "")));
    }
    Matcher cell = CELL_NAME.matcher(name);
    boolean found = cell.find() || cell.usePattern(CELL).find(0);
    return new Measured(
        line,
        end,
        duration,
        values(element.isEmpty() && found ? name.substring(0, cell.start()) : element),
        found ? cell.group(1) : name,
        counters,
        results);
  }

  /** {@code SubNetwork=1,ManagedElement=ALPHA} gives {@code 1-ALPHA}. */
  private static String values(String distinguishedName) {
    List<String> values = new ArrayList<>();
    for (String part : distinguishedName.split(",", -1)) {
      values.add(part.substring(part.indexOf('=') + 1).strip());
    }
    return String.join("-", values);
  }

  /** An element's own number, or else the one after those that came {@code before}. */
  private String position(int before) {
    return attribute("p").isEmpty() ? Integer.toString(before + 1) : attribute("p");
  }

  private List<String> words() throws XMLStreamException {
    return List.of(xml.getElementText().strip().split("\\s+"));
  }

  private String attribute(String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "").strip();
  }

  private BadInputException malformed(XMLStreamException cause) {
    String line =
        cause.getLocation() == null ? "" : ", line " + cause.getLocation().getLineNumber();
    String reason = String.valueOf(cause.getMessage()).replaceFirst("(?s).*Message: ", "");
    return new BadInputException(
        "%s%s: the XML is damaged or cut short: %s"
            .formatted(place, line, Wording.printable(reason)),
        cause);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw Grids.unreadable(place, e);
    }
  }

  private final class Bounded extends FilterInputStream {
    Bounded(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      sinceObject += Math.max(0, read);
      if (sinceObject > LONGEST_OBJECT_BYTES) {
        throw new BadInputException("a measured object is longer than the limit of 4 MB");
      }
      return read;
    }
  }
}
