package loginkata.shop.account;

import java.time.Instant;
import loginkata.shop.core.Client;
import loginkata.shop.core.UserId;

/**
 * A login that has been let in.
 *
 * @param account as it was before this login
 */
public record Visit(Account account, Client client, Instant at) {
    public UserId user() {
        return account.id();
    }

    public long daysAway() {
        return account.daysAwayAt(at);
    }
}
