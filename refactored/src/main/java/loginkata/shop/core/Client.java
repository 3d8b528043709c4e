package loginkata.shop.core;

import loginkata.platform.RequestContext;

/** The game that is making a request. */
public record Client(String connection, ClientVersion version) {
    /** The client that this thread is serving. */
    public static Client current() {
        RequestContext request = RequestContext.current();
        return new Client(request.connection(), ClientVersion.parse(request.clientVersion()));
    }
}
