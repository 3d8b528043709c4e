package loginkata.shop.account;

import loginkata.shop.core.Client;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.UserId;

/** Decides whether a user may log in. */
public interface ValidateHandler {
    /** Records the attempt, whatever its outcome. */
    Visit validate(UserId user, String password, Client client) throws LoginRefused;
}
