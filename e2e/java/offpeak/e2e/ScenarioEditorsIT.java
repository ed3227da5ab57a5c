package offpeak.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.Map;
import offpeak.e2e.support.BrowserTest;
import offpeak.server.editing.StoredTown;
import org.junit.jupiter.api.Test;

class ScenarioEditorsIT extends BrowserTest {
  private final StoredTown town = StoredTown.upload(server.api());

  @Test
  void manyCellsChangeAtOnceAndARevisionComesBack() {
    expectRefusal(400);
    page.navigate(town.page("/cells"));
    page.getByLabel("Tick centre").check();
    page.getByLabel("Tick farm").check();
    page.getByLabel("Amount").fill("-100");
    button("Apply").click();
    assertThat(page.locator(".notice.error")).containsText("capacity must be from 1");
    assertThat(page.getByLabel("Amount")).hasValue("-100");
    page.getByLabel("Amount").fill("20");
    button("Apply").click();
    assertSaved(
        2,
        "2 user-slots",
        "Cell \"farm\": capacity 5 → 6 users",
        "Cell \"centre\": capacity 10 → 12 users, threshold 3 → 4 users");
    assertThat(page.locator("#cells tbody tr").first()).hasText("centre 12 4 14 08:00 117% 2");
    review("cells");

    link("Manage").click();
    link("Revision 1").click();
    assertThat(page.locator("#overload")).containsText("4 user-slots");
    link("Network").click();
    assertThat(page.locator("#cells tbody tr").first()).hasText("centre 10 3 14 08:00 140% 4");
    page.navigate(town.page("/revisions"));
    button("Bring back revision 1").click();
    assertThat(page.locator("#revisions td.optional")).hasText(new String[] {"4", "2", "4"});
    review("revisions");
  }

  @Test
  void theSecondOfTwoSaversIsToldAndNeitherLosesAnything() {
    expectRefusal(409);
    page.navigate(town.page("/cells/entry?cell=centre"));
    page.locator("#threshold").fill("5");
    Page colleagues = administratorsPage();
    colleagues.navigate(page.url());
    colleagues.locator("#capacity").fill("14");
    colleagues.locator("#capacity").press("Enter");
    assertThat(colleagues.locator("#saved")).containsText("revision 2");

    button("Save").click();
    assertThat(page.locator("#conflict")).containsText("Cell \"centre\": capacity 10 → 14 users");
    assertThat(page.locator("#capacity")).hasValue("14");
    assertThat(page.locator("#threshold")).hasValue("5");
    review("conflict");
    button("Save").click();
    assertSaved(3, "0 user-slots", "Cell \"centre\": threshold 3 → 5 users");
  }

  @Test
  void curvesFollowAContractAsItIsTyped() {
    page.navigate(town.page("/contracts"));
    link("standard").click();
    page.locator("#capacity").fill("100");
    page.locator("#threshold").fill("32");
    Locator standard = page.locator("#verdicts li").first();
    assertThat(standard)
        .hasText("standard: poorly served from 104 users, and in real time from 72 users.");
    page.getByLabel("Steepness").fill("10");
    assertThat(standard)
        .hasText("standard: poorly served from 90 users, and in real time from 58 users.");
    review("contract");
    button("Save").click();
    assertSaved(2, "4 user-slots", "Contract \"standard\": steepness 4.926 → 10");

    link("premium").click();
    page.getByLabel("Move its users to").selectOption("standard");
    button("Remove").click();
    assertSaved(
        3,
        "4 user-slots",
        "Removed contract \"premium\"",
        "Customer \"residents\": contract premium → standard");
  }

  @Test
  void pricesBackgroundAndBehaviourChange() {
    page.navigate(town.page("/applications"));
    link("video").click();
    page.locator("#list_price").fill("0.5");
    button("Save").click();
    assertThat(page.locator("#applications tbody tr").last()).hasText("video Ordinary 0.5");

    link("Network").click();
    link("Background").click();
    assertEquals("08:00,4,10,14,,,3,10", chartCsv("cell-day").get(2));
    page.getByLabel("08:00").fill("6");
    assertEquals("08:00,6,10,16,,,3,10", chartCsv("cell-day").get(2));
    review("background");
    button("Save").click();
    assertSaved(
        3,
        "6 user-slots",
        "Background load (calls, standard) of cell \"centre\": 7 → 9 users (+28.6%) over the day");
    page.locator("#percent").fill("-100");
    button("Apply").click();
    assertThat(page.locator("#saved")).containsText("is 0 user-slots a day");

    link("Prices and people").click();
    link("Behaviour").click();
    page.getByLabel("Participation").fill("50");
    button("Save").click();
    assertSaved(5, "0 user-slots", "Behaviour: participation 80% → 50%");
    button("Save").click();
    assertThat(page.locator("#saved")).containsText("Nothing was changed");
  }

  @Test
  void aScenarioIsBuiltFromNothing() {
    expectRefusal(400);
    page.navigate("/scenarios/blank");
    page.getByLabel("Name").fill("Harbour");
    page.getByLabel("Slots in the day").fill("3");
    button("Create").click();
    button("Add a customer").click();
    page.getByLabel("Name").fill("=crew & co");
    page.getByLabel("People").fill("130");
    page.getByLabel("Requests for data").fill("3");
    page.getByLabel("Preference for data at 01:00").fill("1");
    page.getByLabel("Preference for data at 02:00").fill("0.5");
    button("Save").click();
    assertThat(page.locator(".notice.error")).containsText("3 requests do not fit the 2 allowed");
    assertEquals(List.of("time,data", "00:00,", "01:00,1", "02:00,0.5"), chartCsv("preferences"));
    assertEquals("02:00,cell-1", chartCsv("trajectory").get(3));
    review("customer");
    page.getByLabel("Requests for data").fill("1");
    button("Save").click();
    assertSaved(2, "30 user-hours", "Added customer \"=crew & co\"");

    link("=crew & co").click();
    page.getByLabel("Requests for data").fill("2");
    button("Save").click();
    assertSaved(3, "60 user-hours", "Customer \"=crew & co\": data requests 1 → 2");
    link("=crew & co").click();
    button("Remove").click();
    assertSaved(4, "0 user-hours", "Removed customer \"=crew & co\"");
  }

  @Test
  void aCustomerWithOverAThousandFieldsAndOddNamesIsSaved() {
    String odd = "vidéo \"4K\" & <b>";
    Map<String, Integer> day = Map.of("slots", 288, "slot_minutes", 5);
    long id = server.api().json(day).post("/api/scenarios/blank").jsonPath().getLong("id");
    String path = "/scenarios/" + id;
    for (String application : List.of("mail", odd)) {
      Map<String, Object> priced = Map.of("id", application, "list_price", 2);
      server.api().json(priced).post("/api" + path + "/applications").then().statusCode(200);
    }
    page.navigate(path + "/customers/entry");
    page.locator("#id").fill("Équipe 7");
    page.locator("#requests-2").fill("1");
    page.locator("#day input").last().fill("1");
    page.locator("#id").press("Enter");
    assertThat(page.locator("#customers td"))
        .hasText(new String[] {"Équipe 7", "standard", "1", "cell-1", "1 × " + odd});
  }

  private void assertSaved(int revision, String overload, String... changes) {
    assertThat(page.locator("#saved"))
        .containsText(
            "Saved as revision %s. The overload without discounts is %s"
                .formatted(revision, overload));
    assertThat(page.locator("#saved li")).hasText(changes);
  }
}
