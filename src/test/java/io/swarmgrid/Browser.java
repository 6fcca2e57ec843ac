package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on one page, which must ask for nothing else and log nothing. */
public final class Browser implements AutoCloseable {
  public final ChromeDriver driver;

  /** Opens a page at a width; the test is skipped without Chromium. */
  public Browser(Path page, int width, Path downloads) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.require("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1300,1500");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Programs.require("chromedriver")))
                .build(),
            options);
    resize(width);
    driver.get(page.toUri().toString());
  }

  public void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1300, "deviceScaleFactor", 1, "mobile", false));
  }

  public List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** Returns the first element that matches, once there is one. */
  public WebElement one(String selector) {
    await(selector, () -> !all(selector).isEmpty());
    return all(selector).get(0);
  }

  /** Returns the text of each element that matches, shown or not. */
  public List<String> texts(String selector) {
    return ((List<?>)
            driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
                selector))
        .stream().map(String::valueOf).toList();
  }

  public void await(String what, BooleanSupplier condition) {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries)
          .as(() -> "waiting for " + what + driver.manage().logs().get(LogType.BROWSER).getAll())
          .isLessThan(600);
      LockSupport.parkNanos(50_000_000);
    }
  }

  /**
   * Drags the mouse over an element, between two places given as shares of its width and height.
   */
  public void drag(WebElement over, double fromX, double fromY, double toX, double toY) {
    int width = over.getRect().width;
    int height = over.getRect().height;
    new Actions(driver)
        .moveToElement(over, (int) ((fromX - 0.5) * width), (int) ((fromY - 0.5) * height))
        .clickAndHold()
        .moveToElement(over, (int) ((toX - 0.5) * width), (int) ((toY - 0.5) * height))
        .release()
        .perform();
  }

  public boolean fitsItsWidth() {
    return Boolean.TRUE.equals(
        driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
  }

  /** Asserts that the console is empty, and that the page asked for nothing but itself. */
  public void wasQuiet() {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(
            driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .flatMap(
                    entry ->
                        Pattern.compile("\"url\":\"([^\"]+)\"")
                            .matcher(entry.getMessage())
                            .results()
                            .map(url -> url.group(1))))
        .isNotEmpty()
        .allMatch(url -> url.matches("(data|blob):.*|file:.*/index.html(#.*)?"));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
