package loginkata.encore.web;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The page in headless Chromium. */
class PageProof {
    @AutoClose
    private final RunningService service = new RunningService();

    @AutoClose
    private final Browser browser = new Browser();

    @Test
    void a_login_in_one_tab_changes_the_list_in_another() {
        String watching = browser.openTab(service.url());
        String acting = browser.openTab(service.url());

        browser.click("option[value=zoë]");
        browser.click("button[value=login]");
        browser.expect("#reply", "Logged in\\. .*");
        browser.expect("#messages", "Guten Morgen, Zoë!.*");
        browser.switchTo(watching);
        browser.expect("#online", "zoë");

        browser.switchTo(acting);
        browser.click("button[value=logout]");
        browser.switchTo(watching);
        browser.expect("#online", "");
    }

    @Test
    void the_page_tells_of_a_refusal_and_of_a_service_that_has_stopped() {
        browser.openTab(service.url());

        browser.type("[name=password]", "typo");
        browser.click("button[value=login]");
        browser.expect("#reply", "Wrong user name or password\\. .*");

        service.close();
        browser.expect("#stream", "reconnecting");
        browser.click("button[value=login]");
        browser.expect("#reply", "The service does not answer\\. .*");
    }

    @Test
    void the_search_box_says_that_search_is_off() {
        browser.openTab(service.url());

        browser.click("#search form button");

        browser.expect("#found", "Search is off\\. .*");
    }
}
