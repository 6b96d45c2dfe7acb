package wacc.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import wacc.report.Viewers;
import wacc.testing.Served;

/** Chromium, worked as a person would. Each step waits until the page has settled. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;
    private final Path downloads;

    Browser(Path folder, String language) throws IOException {
        downloads = Files.createDirectories(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions();
        options.setBinary(Viewers.chromium());
        options.addArguments(Viewers.chromiumFlags(folder.resolve("profile")));
        options.addArguments("--window-size=1280,900", "--accept-lang=" + language);
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        // With its driver named, Selenium looks for none to download.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(Viewers.find("chromedriver")))
                        .build(),
                options);
    }

    Browser open(String address) {
        driver.get(address);
        return this;
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    boolean has(String selector) {
        return Boolean.TRUE.equals(
                driver.executeScript("return document.querySelector(arguments[0]) !== null", selector));
    }

    String text(String selector) {
        return String.valueOf(driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(one => one.innerText).join('\\n').trim()",
                selector));
    }

    String value(String field) {
        return driver.findElement(By.name(field)).getDomProperty("value");
    }

    /** Fills some fields, given as names and values in turn. */
    Browser fill(String... fields) {
        for (int at = 0; at < fields.length; at += 2) {
            WebElement field = driver.findElement(By.name(fields[at]));
            if (field.getTagName().equals("select")) {
                field.findElement(By.cssSelector("[value=\"" + fields[at + 1] + "\"]"))
                        .click();
            } else if ("date".equals(field.getDomAttribute("type")) || fields[at + 1].contains("\n")) {
                // A date's keys depend on the system's locale, and several lines are pasted.
                driver.executeScript(
                        "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input', {bubbles: true}))",
                        field,
                        fields[at + 1]);
            } else {
                field.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, fields[at + 1]);
            }
        }
        return settle();
    }

    Browser tick(String selector) {
        find(selector).click();
        return settle();
    }

    private Browser settle() {
        return until(() -> !has(".waiting"));
    }

    /** Does something that leads to another page, which may be that of a task. */
    Browser leave(Runnable action) {
        driver.executeScript("document.body.classList.add('left')");
        action.run();
        return until(() -> !has(".left") && has(".scripted"));
    }

    /** Presses a button or a link, and waits for any task that it starts. */
    Browser press(String selector) {
        return leave(() -> find(selector).click()).until(() -> has(".scripted") && !has("[data-watch]"));
    }

    /** Presses Tab until it reaches something, which must then show that it has the focus. */
    Browser tabTo(String selector) {
        for (int presses = 0; !has(selector + ":focus"); presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(200);
            new Actions(driver).sendKeys(Keys.TAB).perform();
        }
        assertThat(find(selector + ":focus").getCssValue("outline-style")).isNotEqualTo("none");
        return this;
    }

    Browser type(CharSequence keys) {
        driver.switchTo().activeElement().sendKeys(keys);
        return settle();
    }

    /** Presses Enter where that leads to another page, and waits for any task that it starts. */
    Browser enter() {
        return leave(() -> new Actions(driver).sendKeys(Keys.ENTER).perform())
                .until(() -> has(".scripted") && !has("[data-watch]"));
    }

    Browser follow(String words) {
        return leave(() -> driver.findElement(By.linkText(words)).click());
    }

    Browser choose(Path... files) {
        return leave(() ->
                find("#files").sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n"))));
    }

    Path download(String selector, String name) {
        find(selector).click();
        until(() -> downloads.resolve(name).toFile().length() > 0);
        return downloads.resolve(name);
    }

    Browser until(java.util.function.BooleanSupplier condition) {
        Served.until(() -> {
            try {
                return condition.getAsBoolean();
            } catch (WebDriverException e) {
                // The page went away while it was being asked.
                return false;
            }
        });
        return this;
    }

    /** No page may have broken its content security policy, or thrown in its script. */
    @Override
    public void close() {
        try {
            assertThat(driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                            .map(LogEntry::getMessage)
                            .filter(line -> !line.contains("Failed to load resource")))
                    .isEmpty();
        } finally {
            driver.quit();
        }
    }
}
