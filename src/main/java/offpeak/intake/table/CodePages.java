package offpeak.intake.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import offpeak.model.BadInputException;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not Unicode, from its words that are not ASCII. */
final class CodePages {
  private static final int ENOUGH_WORDS = 2000;
  private static final Pattern WORD =
      Pattern.compile("[A-Za-z]{0,20}+[\\x80-\\xff][@-{}~\\x80-\\xff]*+");
  private static final Pattern FOREIGN_SCRIPT =
      Pattern.compile("[\\x80-\\xff]{4}|^([\\x80-\\xff]{2,3})$");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset CENTRAL = Charset.forName("windows-1250");

  /** The Windows code page for each answer of the detector that is to be trusted. */
  private static final Map<String, String> WINDOWS =
      Map.of(
          "WINDOWS-1251",
          "windows-1251",
          "MACCYRILLIC",
          "windows-1251",
          "WINDOWS-1253",
          "windows-1253",
          "ISO-8859-7",
          "windows-1253",
          "WINDOWS-1255",
          "windows-1255",
          "SHIFT_JIS",
          "windows-31j",
          "GB18030",
          "GB18030",
          "BIG5",
          "x-windows-950",
          "EUC-KR",
          "x-windows-949");

  private CodePages() {}

  static Charset guess(Bytes bytes) throws IOException {
    Set<String> words = words(bytes);
    byte[] sample = String.join(" ", words).getBytes(StandardCharsets.ISO_8859_1);
    if (2 * words.stream().filter(FOREIGN_SCRIPT.asPredicate()).count() < words.size()) {
      return oddities(sample, CENTRAL) < oddities(sample, WESTERN) ? CENTRAL : WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    String page = WINDOWS.get(Objects.toString(detector.getDetectedCharset(), ""));
    if (page == null) {
      throw new BadInputException(
          "the text is not UTF-8, and its code page cannot be told; name it with"
              + " --encoding, such as windows-1251 or GBK");
    }
    return Charset.forName(page);
  }

  /** The words with a byte for each character. */
  private static Set<String> words(Bytes bytes) throws IOException {
    Set<String> words = new LinkedHashSet<>();
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(bytes.open(), StandardCharsets.ISO_8859_1))) {
      String line;
      while (words.size() < ENOUGH_WORDS && (line = lines.readLine()) != null) {
        if (line.chars().anyMatch(c -> c >= 0x80)) {
          WORD.matcher(line).results().forEach(word -> words.add(word.group()));
        }
      }
    }
    return words;
  }

  /** Symbols inside words, such as the ³ that a Polish ł becomes in the wrong code page. */
  private static long oddities(byte[] sample, Charset page) {
    return Pattern.compile("[^\\p{L}\\p{ASCII}\u00a0’–°«](?=\\p{L})|\uFFFD")
        .matcher(new String(sample, page))
        .results()
        .count();
  }
}
