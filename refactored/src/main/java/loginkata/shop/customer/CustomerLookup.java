package loginkata.shop.customer;

import loginkata.shop.core.UserId;

/** Finds out about a user. This is the slow part of a login. */
public interface CustomerLookup {
    /** Always answers, with fallbacks for the services that did not. */
    Customer lookUp(UserId user);
}
