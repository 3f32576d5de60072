package org.isdntck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isdntck.api.Product;
import org.isdntck.core.shape.Json;
import org.isdntck.core.suite.Suite;
import org.isdntck.reference.CurrentSuite;
import org.isdntck.reference.Reference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

@Tag("peers")
class BrowserTest {
  private static final Suite SUITE = CurrentSuite.load();
  private static final String NAME = "<script>alert(1)</script><img src=x onerror=alert(2)>";

  @TempDir static Path folder;
  private static ChromeDriver browser;

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(directory -> new File(directory, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }

  @BeforeAll
  static void start() throws IOException {
    Path pics =
        Files.writeString(
            folder.resolve("pics.json"),
            Json.line(
                Map.of(
                    "product",
                    new Product(NAME, "=1+1", null),
                    "claims",
                    new Reference(SUITE).claims())));
    Path data =
        Files.writeString(
            folder.resolve("cases.csv"), "case,number,as typed\n" + NAME + "," + NAME + ",yes\n");
    Cli.run(
            "run",
            "--tags",
            "E172-T6 or Q85-T6.5 or imported",
            "--pics",
            pics,
            "--data",
            data,
            "--adapter-cmd",
            Cli.serving("Q85-T6.5-req-opsp/dropped"),
            "--reports",
            "html,allure",
            "--out",
            folder.resolve("report"))
        .exits(1);
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1300,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  private static void open(String page) {
    browser.get("about:blank");
    browser.manage().logs().get("performance");
    browser.get(folder.resolve("report").toUri() + page);
  }

  /** An alert that a name had raised would already have failed the next command. */
  @org.junit.jupiter.api.AfterEach
  void sawNoRequestAndNoError() {
    List<String> requested =
        browser.manage().logs().get("performance").getAll().stream()
            .map(LogEntry::getMessage)
            .filter(message -> message.contains("\"Network.requestWillBeSent\""))
            .map(
                message ->
                    Stream.of("message", "params", "request", "url")
                        .reduce(
                            Json.parse(message),
                            (node, key) -> ((Map<?, ?>) node).get(key),
                            (one, other) -> one)
                        .toString())
            .toList();
    assertThat(requested)
        .isNotEmpty()
        .allMatch(url -> url.matches("(?s)(data|blob):.*|file:.*/index\\.html.*"));
    assertThat(browser.manage().logs().get("browser").getAll())
        .noneMatch(entry -> entry.getLevel().getName().equals("SEVERE"));
  }

  @Test
  void aFailedCellLeadsToItsEvidence() {
    open("index.html");
    assertThat(browser.findElement(By.cssSelector("h1")).getText()).contains(NAME);
    WebElement cell = browser.findElement(By.cssSelector(".grid td.fail a"));
    assertThat(cell.getText()).contains("mandatory (note 2)", "▼");
    cell.click();
    WebElement test = browser.findElement(By.id("t-Q85-T6.5-req-opsp/sent"));
    assertThat(test.getText())
        .contains(
            "provider identification US1 in INFORM 1 req.ind", "provider identification absent");
    assertThat(test.findElement(By.tagName("svg")).isDisplayed()).isTrue();
    assertThat(test.findElement(By.tagName("svg")).getText()).contains("✗ INFORM 1 req.ind");
  }

  @Test
  void thePageIsSearchedAndOpenedFromTheKeyboard() {
    open("index.html");
    browser.findElement(By.tagName("body")).sendKeys("/");
    browser
        .switchTo()
        .activeElement()
        .sendKeys("T6-speech-required-absent/cell", Keys.TAB, Keys.TAB, Keys.ENTER);
    assertThat(browser.findElement(By.id("shown")).getText()).isEqualTo("1 shown");
    browser.switchTo().activeElement().sendKeys(Keys.TAB, Keys.ENTER);
    assertThat(browser.findElement(By.cssSelector(".test[open] svg")).getText())
        .contains("route 2");
  }

  @Test
  void allureOpensFromDiskAndShowsRequestsAndAnswers() {
    open("allure/index.html");
    assertThat(browser.findElement(By.cssSelector("[data-id=environment] .table")).getText())
        .contains(NAME);
    browser.findElement(By.cssSelector("a[href='#suites']")).click();
    browser
        .findElement(By.xpath("//*[@class='node__name' and contains(., 'Imported cases')]"))
        .click();
    for (String label : List.of("Q.85", "Table 6-5", "Q85-T6.5-req-opsp/sent")) {
      browser
          .findElement(By.xpath("//*[@class='node__name' and contains(., '" + label + "')]"))
          .click();
    }
    browser.findElement(By.cssSelector(".attachment-row")).click();
    assertThat(browser.findElement(By.cssSelector(".attachment__text")).getText())
        .contains("→ q85.receive", "\"flows\"");
    assertThat(
            browser.findElements(By.cssSelector(".side-nav__menu a")).stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getText))
        .containsExactly("Overview", "Categories", "Suites");
  }

  @Test
  void axeFindsNothingThatHindersAReader() throws IOException {
    open("index.html");
    browser.executeScript(
        Files.readString(Cli.ROOT.resolve(".ci/node_modules/axe-core/axe.min.js")));
    browser.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
    Object violations =
        browser.executeAsyncScript(
            """
            axe.run({ resultTypes: ["violations"] }).then((found) =>
              arguments[0](found.violations.map((one) => one.id + ": " + one.nodes[0].html)));
            """);
    assertThat((List<?>) violations).isEmpty();
  }

  @Test
  void aPhoneNeedsNoScrollingSideways() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 844, "deviceScaleFactor", 1, "mobile", false));
    try {
      open("index.html");
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(390);
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
