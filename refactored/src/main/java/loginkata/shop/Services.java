package loginkata.shop;

import java.time.Clock;
import javax.sql.DataSource;
import loginkata.platform.AuditLog;
import loginkata.platform.ClientGateway;
import loginkata.platform.InboxService;
import loginkata.platform.LoyaltyService;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Platform;
import loginkata.platform.ProfileService;

/** Gives every class access to the platform. */
public class Services {
    public static DataSource db;
    public static OnlineUserService online;
    public static ClientGateway gateway;
    public static AuditLog audit;
    public static Clock clock;
    public static ProfileService profiles;
    public static LoyaltyService loyalty;
    public static InboxService inbox;

    private Services() {}

    static void init(Platform platform) {
        db = platform.database();
        online = platform.onlineUsers();
        gateway = platform.gateway();
        audit = platform.audit();
        clock = platform.clock();
        profiles = platform.profiles();
        loyalty = platform.loyalty();
        inbox = platform.inbox();
    }
}
