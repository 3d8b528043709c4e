package loginkata.shop.welcome;

import loginkata.shop.account.Visit;
import loginkata.shop.customer.Customer;

/** Sends a client what it shows after a login. */
public interface ClientDataSender {
    /** Returns what was found out about the user, so that the offer need not ask again. */
    Customer sendGreeting(Visit visit, int evicted);

    /** Sends the best offer that the user has not had yet, if there is one. */
    void sendOffer(Visit visit, Customer customer);
}
