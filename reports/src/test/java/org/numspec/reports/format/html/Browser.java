package org.numspec.reports.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the Chromium that is on the PATH. Nothing is downloaded. */
final class Browser {
  private Browser() {}

  /** Skips the test where there is none, or with {@code -Dnumspec.requireBrowser} fails it. */
  static ChromeDriver start() {
    Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    if (browser.isEmpty() || driver.isEmpty()) {
      String problem = "index.html was NOT TESTED in a browser: install chromium and chromedriver";
      assertThat(System.getProperty("numspec.requireBrowser")).withFailMessage(problem).isNull();
      System.err.println("*** SKIPPED: " + problem + " ***");
      Assumptions.abort(problem);
    }
    ChromeOptions options = new ChromeOptions().setBinary(browser.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=1280,900");
    // Chromium has no sandbox as root, nor where AppArmor withholds user namespaces, as on
    // GitHub's Ubuntu 24.04. It opens only the pages that these tests write.
    if (System.getProperty("user.name").equals("root") || userNamespacesAreRestricted()) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    ChromeDriver chrome =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
    chrome.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    return chrome;
  }

  private static boolean userNamespacesAreRestricted() {
    try {
      return Files.readAllLines(Path.of("/proc/sys/kernel/apparmor_restrict_unprivileged_userns"))
          .contains("1");
    } catch (IOException noSuchSetting) {
      return System.getenv("CI") != null;
    }
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
