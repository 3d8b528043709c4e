package loginkata.shop;

import loginkata.platform.Application;
import loginkata.platform.Edge;
import loginkata.platform.Platform;

/** Where the platform enters. The safety net knows this class by name, and no other. */
public class ShopApplication implements Application {
    @Override
    public Edge start(Platform platform) {
        Services.init(platform);
        LoginManager manager = new LoginManager();
        return new Edge(
                new ClientEndpoint(manager, platform.audit()),
                new AdminConsole(manager),
                new MarketingDesk(manager),
                new IdleSweeper(manager, platform.audit()));
    }
}
