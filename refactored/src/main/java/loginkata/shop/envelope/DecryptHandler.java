package loginkata.shop.envelope;

import loginkata.shop.core.LoginRefused;

/** Opens what a client has sealed. */
public interface DecryptHandler {
    /** Returns the text inside, or refuses an envelope that is damaged, forged or stale. */
    String decrypt(String sealed) throws LoginRefused;
}
