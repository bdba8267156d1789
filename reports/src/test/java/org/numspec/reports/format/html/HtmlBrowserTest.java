package org.numspec.reports.format.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numspec.reports.Runs.CLIPPED;
import static org.numspec.reports.Runs.REWORDED;
import static org.numspec.reports.Runs.SERVER;
import static org.numspec.reports.Runs.everyVerdict;
import static org.numspec.reports.Runs.gives;
import static org.numspec.reports.Runs.row;
import static org.numspec.reports.Runs.run;
import static org.numspec.reports.Runs.spelledWith;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numspec.reports.Published;
import org.numspec.reports.analysis.ChangesTest;
import org.numspec.reports.model.Run;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** Uses index.html as a reader does. */
class HtmlBrowserTest {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeEach
  void startOnce() {
    if (browser == null) {
      browser = Browser.start();
    }
    resize(1280);
  }

  @AfterEach
  void thePageRaisedNoError() {
    if (browser != null) {
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
      browser = null;
    }
  }

  @Test
  void aCellOfTheMatrixLeadsToTheMarkedAnswersAndARerunCommand() {
    open(everyVerdict(), "");
    find(".levels label:nth-of-type(2)").click();
    WebElement cell = find(".matrix tr:not(.total) .at-values");
    assertThat(cell.getText()).isEqualTo("2/3");
    cell.click();
    assertThat(find("#scenarios .detail .sql code").getText()).isEqualTo("SELECT 1 AS v");
    assertThat(texts(".answers thead th")).containsExactly("expected", "reference 8.0", "db");
    assertThat(texts(".answers mark")).containsExactly("1", "1.5");
    assertThat(find(".rerun code").getText())
        .isEqualTo("numspec run --target db --id range/clip/deviates");
  }

  @Test
  void opensOnTheCausesAndEachLeadsToItsScenarios() {
    open(everyVerdict(), "");
    WebElement cause = find(".cause h3 a");
    String name = cause.getText();
    cause.click();
    assertThat(find("#scenarios .group > summary .title > span").getText()).isEqualTo(name);
    assertThat(found()).contains("in 1 group.");
  }

  @Test
  void aClaimLeadsToItsScenarios() {
    open(everyVerdict(), "#view=claims");
    find(".claim-row a").click();
    assertThat(find("#scenarios .row > summary .title").getText())
        .isEqualTo("Scenario range/wrap/drifts");
  }

  @Test
  void anAreaFoldsAndLeadsToAllItsTopics() {
    open(everyVerdict(), "");
    WebElement topic = find(".matrix tbody tr:not(.total)");
    find(".fold").click();
    assertThat(topic.isDisplayed()).isFalse();
    find(".fold-all").click();
    assertThat(topic.isDisplayed()).isTrue();
    find(".levels label:last-child").click();
    find(".total .at-messages").click();
    find("#scenarios .group");
    assertThat(found()).startsWith("3 results");
  }

  @Test
  void filtersByVerdictTargetAndTextAndKeepsThemInTheAddress() {
    open(everyVerdict(), "#view=scenarios");
    assertThat(found()).as("opens on what is red").startsWith("5 results");
    choose("verdict", "any");
    assertThat(found()).startsWith("16 results");
    choose("target", "db");
    assertThat(found()).startsWith("8 results");
    choose("verdict", "conforms");
    assertThat(found()).startsWith("2 results");
    find("#scenarios [name=q]").sendKeys("insert 300");
    assertThat(found()).startsWith("1 result ");
    browser.navigate().refresh();
    assertThat(texts("#scenarios .row > summary .title"))
        .containsExactly("Scenario range/clip/conforms");
    find("#scenarios [name=q]").sendKeys(" absent");
    assertThat(find("#scenarios .empty").getText()).isEqualTo("Nothing matches.");
  }

  @Test
  void aLargeGroupOpensAPageAtATime() {
    open(
        run(
            List.of(SERVER),
            IntStream.range(0, 60)
                .mapToObj(i -> row("a" + i, gives("1", CLIPPED), gives("1", REWORDED)))
                .toList()),
        "#view=scenarios");
    assertThat(found()).startsWith("60 results in 1 group");
    assertThat(browser.findElements(By.className("row"))).hasSize(50);
    find(".more").click();
    assertThat(browser.findElements(By.className("row"))).hasSize(60);
    find(".row > summary").click();
    assertThat(texts(".answers mark")).containsExactly("Out of range", "Too large");
  }

  @Test
  void showsSpecDriftWithItsScenarios() {
    open(everyVerdict(), "");
    find("nav [data-view=drift]").click();
    assertThat(find("#drift:not([hidden]) .claim").getText())
        .contains("One is one.", "It is two.", "wrong on 8.0", "wrong on 9.7");
    find(".claim summary").click();
    find(".claim details > p a").click();
    find("#scenarios .group");
    assertThat(found()).startsWith("2 results");
  }

  @Test
  void showsWhatChangesBetweenTwoTargets() {
    open(ChangesTest.upgrade(), "#view=compare");
    assertThat(find("#compare .found").getText())
        .startsWith("From old to new: other answers in 2 of 3");
    assertThat(texts("#compare .group > summary .title > span"))
        .contains("The value changes: Scenario until", "Ran only on new");
    find("[name=swap]").click();
    find("#compare .group > summary").click();
    find("#compare .row > summary").click();
    assertThat(texts("#compare .unequal td")).containsExactly("0.9999", "1.0000");
    assertThat(find(".rerun code").getText()).endsWith("--id since --id until");
  }

  @Test
  void aScriptInANameStaysText() {
    String name = "<script>alert(1)</script><img src=x>";
    open(spelledWith(name), "#view=scenarios");
    assertThat(find(".row > summary .title").getText()).isEqualTo(name);
    assertThat(find(".detail .sql code").getText()).isEqualTo(name);
    assertThat(browser.executeScript("return document.querySelectorAll('script, img').length"))
        .isEqualTo(2L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "matrix",
        "claims",
        "bugs",
        "scenarios&id=range/clip/deviates",
        "drift",
        "compare"
      })
  void fitsAPhone(String view) {
    resize(360);
    open(everyVerdict(), "#view=" + view);
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(360);
  }

  private void open(Run run, String state) {
    Published.to(folder, run);
    browser.get(folder.resolve("index.html").toUri() + state);
  }

  private static void resize(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  private static void choose(String filter, String option) {
    find("#scenarios [name=" + filter + "]")
        .findElement(By.xpath(".//option[.='" + option + "']"))
        .click();
  }

  private static String found() {
    return find("#scenarios .found").getText();
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }
}
