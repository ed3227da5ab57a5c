package offpeak.intake.columns;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import offpeak.intake.table.Names;

/** What a column can mean, with the trade's usual names for it, the surest first. */
public enum Role {
  CUSTOMER(
      "customer customerid imsi supi msisdn subscriber subscriberid userid user uid subid subsid"
          + " custid client clientid abonne kunde cliente ueid ue callingnumber callingparty"
          + " anumber caller callerid phonenumber phone imei deviceid device accountid id",
      ".*(imsi|msisdn).*|(subscriber|customer|user)(no|nr|number|key|hash)|(hashed|anon\\w*)(user|subscriber|customer)(id)?"),
  TIME(
      "time starttime timestamp datetime ts start startdatetime starttimestamp startts begin"
          + " begintime startedat eventtime recordtime sessionstart callstart periodstarttime"
          + " periodstart resulttime thour epoch unixtime horodatage zeit zeitstempel uhrzeit",
      "(?!.*(end|stop|close|closing|zone|duration|creat|updat|insert|export))"
          + "(.*(start|begin|opening)(time|date)?|.*(timestamp|datetime)|(event|local|utc|unix)time|time|ts|epoch)(utc|gmt|local|ms|s)?"),
  DATE(
      "date startdate eventdate calldate datum fecha day jour dt dateid datekey dayid",
      "(record|report|session|usage)date"),
  HOUR("hour hourofday hr hh starthour heure stunde hora", "hourid"),
  END(
      "end endtime enddatetime endtimestamp endts stop stoptime endedat sessionend callend finish",
      "(session|call|record|event|period|interval)?(end|stop|closing)(time|timestamp|datetime|ts)?(utc|gmt|local|ms)?"
          + "|(hour|period|interval|time)end(ing)?|end(ing)?(hour|ofperiod|ofinterval)"),
  DURATION("duration dur duree dauer seconds", "(call|session)?duration.*|session(length|time)"),
  CELL(
      "cell ecgi ncgi cgi globalcellid cellid cellname eci nci ci cid cellidentity eutrancell"
          + " eutrancellfdd basestation basestationid basestationname bs bsid bts sector sectorid"
          + " cellule zelle celda site siteid sitename tower towerid station stationid enodeb"
          + " enodebid enb loc location locationid zone zoneid",
      "(?!.*(last|end|target|neighbo)).*(cgi|cellid|cellname)|(serving|first|start)cell"),
  APPLICATION(
      "application app applicationid applicationname appid appname service servicetype traffictype",
      "(app|application)(type|class|category)"),
  CONTRACT(
      "contract contractid contracttype plan tariff tariffplan rateplan priceplan subscription"
          + " tier",
      "(contract|plan|tariff|subscription)(name|type|id)"),
  USERS(
      "users activeusers connectedusers usercount numusers nusers ues activeues subscribers"
          + " utilisateurs nutzer load",
      "users"),
  CAPACITY(
      "capacity cellcapacity usercapacity capacityusers cap capacite kapazitat capacidad",
      "capacity(in)?users"),
  THRESHOLD("threshold n1 seuil", "(user|cell|load)threshold"),
  LAT("lat latitude breitengrad latitud", "(cell|site|bs|gps)lat(itude)?|lat(itude)?(deg|wgs84)"),
  LON(
      "lon longitude lng long langengrad longitud",
      "(cell|site|bs|gps)(lon|lng|long|longitude)|lon(gitude)?(deg|wgs84)"),
  MINUTE("minute minuteofhour minuteid minid min", "startminute"),
  UTILISATION("utilisation utilization", "utilisation");

  /** The roles that describe a cell. */
  public static final Set<Role> OF_CELL = Set.of(CAPACITY, THRESHOLD, LAT, LON);

  private static final int LONGEST_NAME = 80;
  private static final int SHORTEST_COUNTER = 4;

  private final String names;
  private final Pattern similar;

  Role(String names, String similar) {
    this.names = " " + names + " ";
    this.similar = Pattern.compile(similar);
  }

  public String id() {
    return Names.id(this);
  }

  /** Whether the role may take several columns, as a cell's id may. */
  boolean isJoinable() {
    return switch (this) {
      case CUSTOMER, CELL, APPLICATION, CONTRACT, TIME, DATE, END -> true;
      default -> false;
    };
  }

  /** Whether a header is a usual name for any role. */
  public static boolean isKnown(String header) {
    if (header.length() > LONGEST_NAME) {
      return false;
    }
    String key = Names.key(header);
    return Arrays.stream(values()).anyMatch(role -> role != MINUTE && role.rank(key) >= 0)
        || (key.length() > SHORTEST_COUNTER
            && Character.isLetter(key.charAt(0))
            && Math.max(USERS.fit(header), UTILISATION.fit(header)) >= CounterNames.CLEAR);
  }

  /** Whether the role is a quantity that may be one column divided by another. */
  boolean isMeasure() {
    return this == USERS || this == UTILISATION;
  }

  /** How much a header has to do with the role: the higher the more, and 0 for nothing. */
  int fit(String header) {
    return switch (this) {
      case USERS -> CounterNames.users(header);
      case UTILISATION -> CounterNames.utilisation(header);
      case CELL -> Places.isPlace(Names.key(header)) ? 1 : 0;
      default -> rank(Names.key(header)) >= 0 ? 1 : 0;
    };
  }

  /** Whether a header's key is one of the role's plain names. */
  boolean isListed(String key) {
    return names.contains(" " + key + " ");
  }

  /** How well a header's key fits: the lower the better, and −1 for not at all. */
  int rank(String key) {
    int position = names.indexOf(" " + key + " ");
    if (position >= 0 || key.length() > LONGEST_NAME) {
      return position;
    }
    if (this == CELL && Places.isCell(key)) {
      // Any name of a cell fits better than that of its station.
      return names.indexOf(" basestation ") - 1;
    }
    return similar.matcher(key).matches() ? names.length() : -1;
  }
}
