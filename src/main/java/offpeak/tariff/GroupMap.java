package offpeak.tariff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Wording;

/**
 * Draws each cell in the colour of its group: where it stands, or in rows if most cells have no
 * coordinates. The picture stays small at any size, since cells that fall on one spot are one dot.
 */
final class GroupMap {
  private static final int WIDTH = 400;
  private static final int MOST_HEIGHT = 340;
  private static final int MARGIN = 14;
  private static final int SCALE_ROOM = 22;
  private static final double LARGEST_RADIUS = 10;
  private static final double SMALLEST_RADIUS = 2;
  private static final double LETTERED_RADIUS = 6;
  private static final int MOST_IN_ROWS = 600;
  private static final double METRES_A_DEGREE = 111_195;
  private static final String OTHER_GROUP = "#8a969f";

  private record Dot(int cell, double x, double y) {}

  private final Tariff tariff;
  private final Map<String, String> colours;
  private final List<Cell> cells;
  private final List<Integer> located;

  /** Groups whose labels have no colour are grey, and cells without a discount are rings. */
  GroupMap(Tariff tariff, Map<String, String> colours) {
    this.tariff = tariff;
    this.colours = colours;
    this.cells = tariff.network().cells();
    this.located =
        IntStream.range(0, cells.size()).filter(at -> cells.get(at).lat() != null).boxed().toList();
  }

  private boolean geographic() {
    return 2 * located.size() > cells.size();
  }

  private int cellsADot() {
    return (cells.size() + MOST_IN_ROWS - 1) / MOST_IN_ROWS;
  }

  /** How to read the picture. */
  String caption() {
    String noun = cells.stream().anyMatch(cell -> !cell.members().isEmpty()) ? "zone" : "cell";
    List<String> parts = new ArrayList<>();
    if (!geographic()) {
      parts.add("Coordinates are missing, so the %ss stand in rows.".formatted(noun));
    } else if (located.size() < cells.size()) {
      String missing = Wording.counted(cells.size() - located.size(), noun);
      parts.add("The map leaves out %s without coordinates.".formatted(missing));
    }
    boolean sampled = !geographic() && cellsADot() > 1;
    parts.add("A dot is %s.".formatted(sampled ? Wording.counted(cellsADot(), noun) : "a " + noun));
    if (IntStream.range(0, cells.size()).anyMatch(cell -> tariff.groupOf(cell).isEmpty())) {
      parts.add("A ring has no discount.");
    }
    if (colours.size() < tariff.groups().size()) {
      parts.add("Grey dots are in other groups.");
    }
    return String.join(" ", parts);
  }

  String draw() {
    return geographic() ? onTheGround() : inRows();
  }

  private String inRows() {
    List<Integer> byGroup =
        IntStream.concat(
                tariff.groups().stream().flatMap(group -> group.cells().stream()).mapToInt(c -> c),
                IntStream.range(0, cells.size()).filter(cell -> tariff.groupOf(cell).isEmpty()))
            .boxed()
            .toList();
    int count = (cells.size() + cellsADot() - 1) / cellsADot();
    int columns = Math.max(12, (int) Math.ceil(Math.sqrt(1.5 * count)));
    double step = (double) WIDTH / columns;
    Svg svg = start((int) Math.ceil(step * Math.ceil((double) count / columns)));
    for (int at = 0; at < count; at++) {
      int row = at / columns;
      Dot dot =
          new Dot(byGroup.get(at * cellsADot()), step * (at % columns + 0.5), step * (row + 0.5));
      draw(svg, dot, 0.42 * step);
    }
    return svg.finish();
  }

  private String onTheGround() {
    List<Dot> ground = inMetres();
    DoubleSummaryStatistics xs = ground.stream().mapToDouble(Dot::x).summaryStatistics();
    DoubleSummaryStatistics ys = ground.stream().mapToDouble(Dot::y).summaryStatistics();
    double wide = xs.getMax() - xs.getMin();
    double tall = ys.getMax() - ys.getMin();
    double scale =
        Math.min(
            (WIDTH - 2 * MARGIN) / Math.max(wide, 100),
            (MOST_HEIGHT - 2 * MARGIN) / Math.max(tall, 100));
    double radius =
        Math.max(SMALLEST_RADIUS, Math.min(LARGEST_RADIUS, 72 / Math.sqrt(ground.size())));
    Map<List<Long>, Dot> bySpot = new LinkedHashMap<>();
    for (Dot dot : ground) {
      double x = WIDTH / 2.0 + scale * (dot.x - xs.getMin() - wide / 2);
      double y = MARGIN + scale * (ys.getMax() - dot.y);
      List<Long> spot =
          List.of(Math.round(x / (2 * SMALLEST_RADIUS)), Math.round(y / (2 * SMALLEST_RADIUS)));
      bySpot.merge(
          spot, new Dot(dot.cell, x, y), (one, two) -> layer(two) > layer(one) ? two : one);
    }
    int height = (int) Math.ceil(scale * tall) + 2 * MARGIN + SCALE_ROOM;
    Svg svg = start(height);
    bySpot.values().stream()
        .sorted(Comparator.comparingInt(this::layer))
        .forEach(dot -> draw(svg, dot, radius));
    drawScale(svg, scale, height);
    return svg.finish();
  }

  /** East and north, true to scale at the mean latitude. A network may cross the date line. */
  private List<Dot> inMetres() {
    double middle = located.stream().mapToDouble(this::lat).average().orElseThrow();
    double firstLon = lon(located.get(0));
    double eastward = METRES_A_DEGREE * Math.cos(Math.toRadians(middle));
    return located.stream()
        .map(
            cell ->
                new Dot(
                    cell,
                    eastward * Math.IEEEremainder(lon(cell) - firstLon, 360),
                    METRES_A_DEGREE * lat(cell)))
        .toList();
  }

  private double lat(int cell) {
    return Objects.requireNonNull(cells.get(cell).lat());
  }

  private double lon(int cell) {
    return Objects.requireNonNull(cells.get(cell).lon());
  }

  /** Coloured dots lie on grey ones, and those on rings. */
  private int layer(Dot dot) {
    return tariff.groupOf(dot.cell).map(in -> colours.containsKey(in.label()) ? 2 : 1).orElse(0);
  }

  private static Svg start(int height) {
    return new Svg(WIDTH, height, "The cells, coloured by group");
  }

  private void draw(Svg svg, Dot dot, double radius) {
    String label = tariff.groupOf(dot.cell).map(Tariff.Group::label).orElse("");
    svg.add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"", dot.x, dot.y, radius);
    if (label.isEmpty()) {
      svg.add(" fill=\"none\" stroke=\"%s\"", OTHER_GROUP);
    } else {
      svg.add(" fill=\"%s\"", colours.getOrDefault(label, OTHER_GROUP));
    }
    if (radius < LETTERED_RADIUS) {
      svg.add("/>");
      return;
    }
    svg.add("><title>%s</title></circle>", cells.get(dot.cell).id());
    if (colours.containsKey(label)) {
      svg.add(
          "<text x=\"%.1f\" y=\"%.1f\" dy=\"0.35em\" text-anchor=\"middle\" font-size=\"%.1f\""
              + " font-weight=\"600\" fill=\"#11171c\" pointer-events=\"none\">%s</text>",
          dot.x, dot.y, radius * (label.length() == 1 ? 1.2 : 0.9), label);
    }
  }

  /** A bar of a round length, up to a quarter of the width. */
  private static void drawScale(Svg svg, double scale, int height) {
    double most = WIDTH / 4.0 / scale;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    long metres = Math.round(power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1));
    svg.add(
        "<path d=\"M%d %dv4h%.1fv-4\" fill=\"none\" stroke=\"currentColor\"/>",
        MARGIN, height - 10, metres * scale);
    String length = metres >= 1000 ? metres / 1000 + " km" : metres + " m";
    svg.label(MARGIN + metres * scale + 6, height - 5, "start", length);
  }
}
