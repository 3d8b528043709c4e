package loginkata.net.race;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.sql.DataSource;
import loginkata.platform.AuditLog;
import loginkata.platform.ClientGateway;
import loginkata.platform.InboxService;
import loginkata.platform.LoyaltyService;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Platform;
import loginkata.platform.ProfileService;
import org.jspecify.annotations.Nullable;

/** Puts a gate before every call to the platform: its services, its clock, and each statement, commit and rollback. */
record GatedPlatform(Gates gates) {
    private interface Interceptor {
        @Nullable
        Object call(Method method, Object[] arguments) throws Throwable;
    }

    Platform around(Platform real) {
        return new Platform(
                database(real.database()),
                service(OnlineUserService.class, "onlineUsers", real.onlineUsers()),
                service(ClientGateway.class, "gateway", real.gateway()),
                service(AuditLog.class, "audit", real.audit()),
                new GatedClock(real.clock(), gates),
                service(ProfileService.class, "profiles", real.profiles()),
                service(LoyaltyService.class, "loyalty", real.loyalty()),
                service(InboxService.class, "inbox", real.inbox()));
    }

    private <T> T service(Class<T> type, String name, T real) {
        return proxy(type, (method, arguments) -> {
            gates.pass(new Call(Call.Kind.SERVICE, name + "." + method.getName(), Arrays.asList(arguments)));
            return method.invoke(real, arguments);
        });
    }

    private DataSource database(DataSource real) {
        return proxy(DataSource.class, (method, arguments) -> {
            if (!method.getName().equals("getConnection")) {
                return method.invoke(real, arguments);
            }
            gates.pass(new Call(Call.Kind.SERVICE, Point.CONNECTING));
            return connection((Connection) method.invoke(real, arguments));
        });
    }

    /** The end of a transaction that has only read changes nothing, and has no gate. */
    private Connection connection(Connection real) {
        var hasWritten = new AtomicBoolean();
        Consumer<String> gate = sql -> {
            hasWritten.compareAndSet(false, !Footprint.isQuery(sql));
            gates.pass(new Call(Call.Kind.SQL, sql));
        };
        return proxy(Connection.class, (method, arguments) -> {
            String name = method.getName();
            boolean commits = name.equals("commit") || (name.equals("setAutoCommit") && arguments[0].equals(true));
            if (hasWritten.get() && (commits || name.equals("rollback"))) {
                gate.accept(commits ? "COMMIT" : "ROLLBACK");
            }
            Object result = method.invoke(real, arguments);
            return result instanceof Statement statement
                    ? statement(method.getReturnType(), statement, sqlIn(arguments, "a batch"), gate)
                    : result;
        });
    }

    private static Object statement(Class<?> type, Statement real, String prepared, Consumer<String> gate) {
        return proxy(type, (method, arguments) -> {
            if (method.getName().startsWith("execute")) {
                gate.accept(sqlIn(arguments, prepared));
            }
            return method.invoke(real, arguments);
        });
    }

    private static String sqlIn(Object[] arguments, String otherwise) {
        return arguments.length > 0 && arguments[0] instanceof String sql ? sql : otherwise;
    }

    @SuppressWarnings("ReferenceEquality") // a proxy equals only itself
    private static <T> T proxy(Class<T> type, Interceptor interceptor) {
        return type.cast(Proxy.newProxyInstance(
                GatedPlatform.class.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.getName().equals("equals")
                                ? self == arguments[0]
                                : method.invoke(interceptor, arguments);
                    }
                    try {
                        return interceptor.call(method, arguments == null ? new Object[0] : arguments);
                    } catch (InvocationTargetException e) {
                        throw Objects.requireNonNullElse(e.getCause(), e);
                    }
                }));
    }

    private static final class GatedClock extends Clock {
        private final Clock real;
        private final Gates gates;

        GatedClock(Clock real, Gates gates) {
            this.real = real;
            this.gates = gates;
        }

        @Override
        public Instant instant() {
            gates.pass(new Call(Call.Kind.SERVICE, "clock.instant", List.of()));
            return real.instant();
        }

        @Override
        public ZoneId getZone() {
            return real.getZone();
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return new GatedClock(real.withZone(zone), gates);
        }
    }
}
