package loginkata.encore.web;

import static loginkata.encore.web.RunningService.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium on the service's page. Needs {@code chromedriver} on the PATH. */
final class Browser implements AutoCloseable {
    private final ChromeDriver browser = chromium();

    String openTab(String url) {
        browser.switchTo().newWindow(WindowType.TAB).get(url);
        expect("#stream", "live");
        expect("[name=user]", ".*ada.*");
        return browser.getWindowHandle();
    }

    void switchTo(String tab) {
        browser.switchTo().window(tab);
    }

    void type(String selector, String text) {
        browser.findElement(By.cssSelector(selector)).sendKeys(text);
    }

    void click(String selector) {
        browser.findElement(By.cssSelector(selector)).click();
    }

    void expect(String selector, String pattern) {
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(
                                browser.findElement(By.cssSelector(selector)).getText())
                        .matches("(?s)" + pattern));
    }

    @Override
    public void close() {
        browser.quit();
    }

    /** Given a driver, Selenium does not set out to download one. */
    private static ChromeDriver chromium() {
        File driver = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(new File(folder, "chromedriver"), new File(folder, "chromedriver.exe")))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Install Chromium, and put chromedriver on the PATH."));
        var options = new ChromeOptions()
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--disable-component-update")
                .addArguments(
                        "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    }
}
