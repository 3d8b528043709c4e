package loginkata.shop.offer;

import java.util.Optional;
import loginkata.shop.customer.Customer;

/**
 * Who an offer is meant for.
 *
 * @param country empty for everywhere
 */
public record Audience(int leastTier, int leastDaysAway, Optional<String> country) {
    public boolean includes(Customer customer, long daysAway) {
        return customer.hasTier(leastTier)
                && daysAway >= leastDaysAway
                && country.map(customer.country()::equals).orElse(true);
    }
}
