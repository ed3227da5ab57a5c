package offpeak.intake.columns;

import java.util.regex.Pattern;

/** Tells from a header's key whether its column names a cell, or something that holds cells. */
final class Places {
  private static final String LABEL = "(id|identity|name|no|nr|number|code|label|key|dn)?";
  private static final String PARTY = "(caller|calling|a|first|start)?";

  private static final Pattern CELL =
      Pattern.compile(
          "(lte|nr|[2345]g|local|global|serving|eutran|utran|du)*"
              + "(cell(fdd|tdd|du|cu|local)?|lncel|nrcel|wcel|[en]?cgi|[en]?ci|cid)"
              + LABEL
              + PARTY
              + "|小区(名称?|标识)?");
  private static final Pattern AREA =
      Pattern.compile("(lac|tac|locationarea|trackingarea|area)" + LABEL + PARTY);
  private static final Pattern STATION =
      Pattern.compile(
          "((base)?station|site|bs|bts|tower|[eg]?nodeb(function)?|[eg]nb|e?rbs|(ln|mr|nr|w|s)bts|mrbtssbts"
              + "|node|ne|managedelement|mecontext)"
              + LABEL
              + PARTY
              + "|基站(名称?)?");
  private static final Pattern OTHER =
      Pattern.compile("(sector|region|city|cluster|zone|location|subnetwork|rnc|bsc)" + LABEL);

  private Places() {}

  static boolean isCell(String key) {
    return CELL.matcher(key).matches();
  }

  /** Whether a cell's number may start again from 1 in each such place. */
  static boolean numbersCells(String key) {
    return AREA.matcher(key).matches() || STATION.matcher(key).matches();
  }

  static boolean isStation(String key) {
    return STATION.matcher(key).matches();
  }

  static boolean isPlace(String key) {
    return isCell(key) || numbersCells(key) || OTHER.matcher(key).matches();
  }
}
