package loginkata.encore.lookup;

import loginkata.platform.ClientRequests;
import loginkata.platform.Reply;
import loginkata.platform.RequestContext;
import loginkata.platform.sandbox.Envelope;
import loginkata.platform.sandbox.SampleUser;
import loginkata.platform.sandbox.Sandbox;

final class Client {
    private Client() {}

    static Reply logIn(ClientRequests shop, Sandbox sandbox, String user) {
        Envelope envelope = sandbox.envelope();
        return new RequestContext(user + "/phone", "3.5")
                .serve(() -> shop.login(envelope.seal(user), envelope.seal(SampleUser.passwordOf(user))));
    }
}
