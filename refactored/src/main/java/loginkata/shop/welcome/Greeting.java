package loginkata.shop.welcome;

import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import loginkata.shop.account.Visit;
import loginkata.shop.customer.Customer;
import loginkata.shop.text.Language;
import loginkata.shop.text.Phrase;

/** What to say to a user who has just logged in. */
public final class Greeting {
    private final Visit visit;
    private final Customer customer;
    private final int evicted;
    private final Instant now;

    public Greeting(Visit visit, Customer customer, int evicted, Instant now) {
        this.visit = visit;
        this.customer = customer;
        this.evicted = evicted;
        this.now = now;
    }

    public String text() {
        Language language = customer.language();
        int hour = now.atOffset(customer.offset()).getHour();
        List<String> sentences = new ArrayList<>();
        if (hour >= 5 && hour < 12) {
            sentences.add(Phrase.GOOD_MORNING.in(language, customer.name()));
        } else if (hour >= 12 && hour < 18) {
            sentences.add(Phrase.GOOD_AFTERNOON.in(language, customer.name()));
        } else {
            sentences.add(Phrase.GOOD_EVENING.in(language, customer.name()));
        }

        if (!visit.client().version().showsFullGreeting()) {
            // 1.x has room for one short line, and its font has ASCII only
            return Normalizer.normalize(sentences.get(0), Normalizer.Form.NFD).replaceAll("[^ -~]", "");
        }

        if (visit.account().isNew()) {
            sentences.add(Phrase.WELCOME.in(language));
        } else if (visit.daysAway() >= 7) {
            sentences.add(Phrase.DAYS_AWAY.in(language, visit.daysAway()));
        }

        int unread = customer.unreadMail();
        if (unread > 0) {
            if (visit.client().version().showsMailCount()) {
                sentences.add(Phrase.UNREAD_MAIL.in(language, unread >= 99 ? "99+" : unread));
            } else {
                sentences.add(Phrase.SOME_MAIL.in(language));
            }
        }

        if (visit.account().passwordExpiresSoonAfter(visit.at())) {
            sentences.add(Phrase.PASSWORD_EXPIRES.in(language));
        }

        if (evicted > 0) {
            sentences.add(Phrase.DEVICES_LOGGED_OUT.in(language, evicted));
        }
        return String.join(" ", sentences);
    }
}
