package loginkata.platform;

import java.time.Clock;
import javax.sql.DataSource;

/** All that the application may use. Every service is safe to call from many threads. */
public record Platform(
        DataSource database,
        OnlineUserService onlineUsers,
        ClientGateway gateway,
        AuditLog audit,
        Clock clock,
        ProfileService profiles,
        LoyaltyService loyalty,
        InboxService inbox) {}
