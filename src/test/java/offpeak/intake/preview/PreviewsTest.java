package offpeak.intake.preview;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import offpeak.intake.Samples;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Spool;
import offpeak.intake.workbook.TablesWriter;
import offpeak.testing.Exports;
import offpeak.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewsTest {
  private static Preview preview(String name, byte[] content) throws IOException {
    try (Spool file = new Spool(name)) {
      return Previews.of(file.append(content, content.length), null, ReadOptions.DETECT);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          usage    | a.csv         | id,time,loc,lon,lat/1,1710441000,7,2.5,48.5
          usage    | a.csv         | 001010000000001,2024-03-04 08:00,A
          usage    | customers.csv | id,contract,time,cell/a,premium,2024-03-04 08:00,A
          usage    | a.csv         | imsi,ts,mcc,net,area,cell/a,1710441000,1,1,2,3
          load     | a.csv         | bs,thour,users,bytes/A,2024-03-04 08:00,12,99
          load     | a.csv         | id,cell,hour,users/1,A,8,12
          load     | a.csv         | End Time,LNCEL name,RRU.PrbTotDl/2024-03-04 09:00,A,12
          load     | a.csv         | cell,0,1,2,3/A,5,6,7,8
          cells    | cells.csv     | id,capacity,threshold/A,5,2
          cells    | a.csv         | cell,address1,address2/A,x,y
          cells    | a.csv         | LTE,1,1,20,300,0,10.5,50.25,1000,2,1,1700000000,1700000001,0
          tables   | contracts.csv | id,weight,lambda/standard,1,4.9
          scenario | a.json        | {"format": 1}
          """)
  void tellsWhatAFileHolds(String kind, String name, String lines) throws IOException {
    byte[] content = lines.replace('/', '\n').getBytes(UTF_16);

    assertThat(preview(name, content).kind()).isEqualTo(kind);
  }

  @Test
  void showsTheFirstRowsOfAGzipThatIsCutShort() throws IOException {
    byte[] whole = Samples.gzip(Exports.usage().getBytes(UTF_8));

    Preview preview = preview("usage.gz", Arrays.copyOf(whole, whole.length - 100));

    assertThat(preview.header()).containsExactly("IMSI", "Start", "LAC", "CI", "Kind");
    assertThat(preview.rows().get(0)).endsWith("14/03/2024 18:20", "12", "001", "video");
    assertThat(preview.roles())
        .contains(
            new Preview.Guess("cell", List.of(3, 4)), new Preview.Guess("application", List.of()));
  }

  @Test
  void knowsAScenariosTablesInAWorkbookOrZip() throws IOException {
    TablesWriter tables = TablesWriter.of(Scenarios.fiveCustomers());

    assertThat(preview("a", Samples.bytes(tables::writeWorkbook)).kind()).isEqualTo("tables");
    assertThat(preview("a", Samples.bytes(tables::writeZip)).sheets()).contains("demands");
  }

  @Test
  void tellsCloseColumnsAndTheZonesOfTheOffsets() throws IOException {
    String text = "time,cell,Avg users X,Avg users Y\n2027-03-01 08:00+05:45,A,4,9";

    Preview preview = preview("a.csv", text.getBytes(UTF_8));

    assertThat(preview.rivals()).containsExactly(new Preview.Guess("users", List.of(4)));
    assertThat(preview.dated()).isTrue();
    assertThat(preview.timezones()).contains("Asia/Kathmandu");
  }

  @Test
  void showsTheHeadOfAMeasurementFile() throws IOException {
    String head =
        """
        <measCollecFile><measData><measInfo><granPeriod duration="PT900S" endTime="2027-03-01T09:00:00Z"/>
        <measTypes>RRC.ConnMean</measTypes>
        <measValue measObjLdn="EUtranCellFDD=A"><measResults>7</measResults></measValue><measVal""";

    Preview preview = preview("a.xml", head.getBytes(UTF_8));

    assertThat(preview.kind()).isEqualTo("load");
    assertThat(preview.rows().get(0)).endsWith("A", "7");
  }

  @Test
  void refusesAFileWithoutRows() {
    assertThatThrownBy(() -> preview("empty.csv", new byte[0]))
        .hasMessage("empty.csv has no rows of data");
  }
}
