package offpeak.intake.columns;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offpeak.intake.table.Names;

/**
 * Scores a header as the name of a cell's mean users or of its downlink utilisation. An export has
 * hundreds of counters that mention users, so the words beside that one decide.
 */
final class CounterNames {
  /** The score of a vendor's or 3GPP's own name for the quantity. */
  static final int CERTAIN = 100;

  /** The least score of a name that says what it counts, and how. */
  static final int CLEAR = 65;

  /** The least score of a name that may be read without asking. */
  static final int PLAUSIBLE = 30;

  /** The score of a name that mentions the quantity but counts something else, such as its peak. */
  static final int RELATED = 1;

  private static final int LONGEST = 120;

  /** Huawei's, Nokia's, ZTE's and 3GPP's. Ericsson's is a ratio of two counters. */
  private static final Set<String> USERS =
      Set.of(
          "users",
          "ltrafficuseravg",
          "nuserrrcconnavg",
          "avgrrcconnue",
          "rrcconnueavg",
          "averrcconnectedue",
          "rrcconnmean");

  private static final Set<String> UTILISATION =
      Set.of(
          "utilisation",
          "utilization",
          "rruprbtotdl",
          "eutranavgprbusageperttidl",
          "dlprbutilizationrate",
          "fdddlprbutilizationrate");

  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})"
              + "|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  /** A database writes pmRrcConnLevSum in one case, so its words are found by their stems. */
  private static final Pattern RUN_TOGETHER = Pattern.compile("pm[a-z]+|[a-z]*(rrc|prb)[a-z]*");

  private static final Pattern STEM =
      Pattern.compile(
          "rrc|prbs?|conn(ected|ections?)?|estab|avail|users?|used|ue|samp|sum|max|mean|avg|active|[du]l");

  private static final Pattern PEOPLE =
      words(
          "\\w*users?|ues?|subscribers?|subs|utilisateurs?|nutzer|usuarios?|utenti|rrc (conn\\w*|cu)"
              + "|rrcconn\\w*|\\S*(用户|连接数|пользовател|абонент)\\S*");
  private static final Pattern NOT_A_HEADCOUNT =
      words(
          "\\w*(att|attempts?|estab\\w*|succ\\w*|fail\\w*|throughput|max|maximum|peak)|sr|ssr|drops?|dropped|rate|ratio"
              + "|thp|thr|thrp|thpt|tput|thput|speed|volume|vol|payload|bytes?|bits?|[kmg](b|bps|bit)|setups?"
              + "|rel|releases?|re?est\\w*|req|requests?|rej\\w*|time|duration|latency|delay|ms|percent|pct|id"
              + "|index|licen[cs]e\\w*|limit|capacity|threshold|samp\\w*|denom\\w*|ho|handovers?|paging|prbs?|cqi"
              + "|sinr|rsrp|power|distance|min|minimum|context|reconf\\w*|per (user|ue|sub\\w*)|(user|ue) ([du]l )?(traffic|data|plane)|\\S*(最大|率|次数)\\S*");
  private static final Pattern MEAN =
      words("(avg|ave|average|mean)\\w*|\\w+(avg|mean)|moyen\\w*|promedio|\\S*(平均|средн)\\S*");
  private static final Pattern RRC = words("rrc");
  private static final Pattern CONNECTED = words("conn|connected");
  private static final Pattern COUNTED = words("act|active|number|num|no|nb|count");
  private static final Pattern SOME_USERS =
      words(
          "ul|uplink|volte|voip|voice|ca|qci|qi|nsa|endc|edge|idle|inactive|scell|pcell|cat|iot|emtc|roaming|plmn|new");
  private static final Pattern SUMMED = words("sum|cum|cumulative");

  private static final Pattern BLOCKS = words("\\w*prbs?\\w*|rbs?|resource blocks?|\\S*prb\\S*");
  private static final Pattern USE =
      words("\\w*util\\w*|usage|occupancy|load|auslastung|\\S*利用率\\S*");
  private static final Pattern SHARE = words("percent|percentage|pct|rate|ratio|share");
  private static final Pattern DOWNLINK = words("dl\\w*|\\w*dl|downlink|down|pdsch|\\S*下行\\S*");
  private static final Pattern OTHER_RESOURCE =
      words(
          "ul\\w*|\\w*ul|uplink|pusch|pucch|pdcch|prach|cce|cpu|memory|board|power|licen[cs]e|transport|backhaul"
              + "|paging|max\\w*|peak|min|qci|gbr|volte|distr?|samp\\w*|limit|threshold|interference|\\S*上行\\S*");
  private static final Pattern USED = words("used|use|usage");
  private static final Pattern AVAILABLE = words("avail\\w*");
  private static final Pattern SAMPLES = Pattern.compile(" (samp|samples?|denom|den|count|cnt) ");

  private CounterNames() {}

  private static Pattern words(String alternatives) {
    return Pattern.compile(" (" + alternatives + ") ");
  }

  /** {@code RRC.ConnMean (%)} gives {@code " rrc conn mean percent "}. */
  private static String spaced(String header) {
    if (header.length() > LONGEST) {
      return " ";
    }
    String plain = Normalizer.normalize(header, Normalizer.Form.NFKC).replace("%", " percent ");
    return BREAK
        .splitAsStream(plain)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .map(
            word ->
                RUN_TOGETHER.matcher(word).matches() ? STEM.matcher(word).replaceAll(" $0 ") : word)
        .collect(Collectors.joining(" ", " ", " "))
        .replaceAll(" +", " ");
  }

  private static int points(Pattern pattern, String words, int points) {
    return pattern.matcher(words).find() ? points : 0;
  }

  private static boolean has(Pattern pattern, String words) {
    return pattern.matcher(words).find();
  }

  /** From 0, for a header that has nothing to do with users, to {@link #CERTAIN}. */
  static int users(String header) {
    String words = spaced(header);
    if (words.equals(" load ")) {
      return PLAUSIBLE;
    }
    String key = Names.key(header);
    boolean listed = Role.USERS.isListed(key) && !key.equals("load");
    if (!listed && !has(PEOPLE, words) && !USERS.contains(key)) {
      return 0;
    }
    if (has(NOT_A_HEADCOUNT, words) || has(SUMMED, words)) {
      return RELATED;
    }
    if (USERS.contains(key) && !has(SOME_USERS, words)) {
      return CERTAIN;
    }
    int score =
        50
            + points(MEAN, words, 20)
            + Math.max(
                points(RRC, words, 20),
                Math.max(points(CONNECTED, words, 15), points(COUNTED, words, 10)))
            - points(DOWNLINK, words, 10);
    return has(SOME_USERS, words) ? RELATED : score;
  }

  /** The same for the share of the downlink's resource blocks that is in use. */
  static int utilisation(String header) {
    String words = spaced(header);
    boolean blocks = has(BLOCKS, words);
    if (has(OTHER_RESOURCE, words)) {
      return blocks ? RELATED : 0;
    }
    if (UTILISATION.contains(Names.key(header))) {
      return CERTAIN;
    }
    if (blocks) {
      // Without such a word it counts blocks, and needs the available ones beside it.
      boolean share = has(USE, words) || has(SHARE, words);
      return share && !has(AVAILABLE, words) ? 65 + points(DOWNLINK, words, 20) : RELATED;
    }
    boolean general =
        words.matches(
            "( (avg|average|mean|cell|dl|downlink|radio|resource|rate|ratio|percent|pct|load|util\\w*))+ ");
    boolean share = words.contains("util") || (has(USE, words) && has(SHARE, words));
    return general && share ? 40 + points(DOWNLINK, words, 10) : 0;
  }

  /** The score of one counter divided by another: a sum by its samples, or use by what there is. */
  static int ratio(Role role, String above, String below) {
    String top = spaced(above);
    String bottom = spaced(below);
    if (has(SUMMED, top)) {
      String quantity = SUMMED.matcher(top).replaceFirst(" ");
      if (quantity.equals(SAMPLES.matcher(bottom).replaceFirst(" ")) && has(SAMPLES, bottom)) {
        return role == Role.USERS ? users(quantity + "mean") : utilisation(quantity);
      }
    }
    boolean ofBlocks =
        role == Role.UTILISATION
            && has(USED, top)
            && has(AVAILABLE, bottom)
            && isOfDownlinkBlocks(top)
            && isOfDownlinkBlocks(bottom);
    // Of the counters of used blocks, the one with the shortest name counts them all.
    return ofBlocks ? Math.max(PLAUSIBLE, 140 - 12 * top.strip().split(" ").length) / 2 + 40 : 0;
  }

  private static boolean isOfDownlinkBlocks(String words) {
    return has(BLOCKS, words)
        && has(DOWNLINK, words)
        && !has(OTHER_RESOURCE, words)
        && !has(SHARE, words);
  }
}
