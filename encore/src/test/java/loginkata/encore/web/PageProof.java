package loginkata.encore.web;

import static loginkata.encore.web.RunningService.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The page in headless Chromium. Needs {@code chromedriver} on the PATH. */
class PageProof {
    @AutoClose
    private final RunningService service = new RunningService();

    @AutoClose("quit")
    private final ChromeDriver browser = chromium();

    @Test
    void a_login_in_one_tab_changes_the_list_in_another() {
        String watching = openTab();
        String acting = openTab();

        click("option[value=zoë]");
        click("button[value=login]");
        expect("#reply", "Logged in\\. .*");
        expect("#messages", "Guten Morgen, Zoë!.*");
        browser.switchTo().window(watching);
        expect("#online", "zoë");

        browser.switchTo().window(acting);
        click("button[value=logout]");
        browser.switchTo().window(watching);
        expect("#online", "");
    }

    @Test
    void the_page_tells_of_a_refusal_and_of_a_service_that_has_stopped() {
        openTab();

        browser.findElement(By.name("password")).sendKeys("typo");
        click("button[value=login]");
        expect("#reply", "Wrong user name or password\\. .*");

        service.close();
        expect("#stream", "reconnecting");
        click("button[value=login]");
        expect("#reply", "The service does not answer\\. .*");
    }

    private String openTab() {
        browser.switchTo().newWindow(WindowType.TAB).get(service.url());
        expect("#stream", "live");
        expect("[name=user]", ".*ada.*");
        return browser.getWindowHandle();
    }

    private void click(String selector) {
        browser.findElement(By.cssSelector(selector)).click();
    }

    private void expect(String selector, String pattern) {
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(
                                browser.findElement(By.cssSelector(selector)).getText())
                        .matches("(?s)" + pattern));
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
