package shop;

import java.sql.SQLException;
import java.util.*;
import javax.crypto.*;
import javax.sql.DataSource;
import loginkata.platform.*;

// Use cases call concrete policies, whose data is behind ports. The lock is at the edge. It is compiled, never run.

class Shop implements Application {
    public Edge start(Platform platform) {
        DataSource db = platform.database();
        AuditLog audit = platform.audit();
        Lobby lobby = new Lobby(platform.onlineUsers(), new Messenger(new FriendTable(db)), audit);
        LogIn logIn = new LogIn(
                new LetterOpener(new KeyTable(db), audit),
                new Doorman(new UserTable(db), audit),
                lobby,
                new RemoteVisitors(platform.profiles()),
                List.of(new Greet(), new Tempt(new OfferTables(db), audit)));
        TendSessions sessions = new TendSessions(lobby);
        Console desk = new Desk(sessions);
        return new Edge(new Endpoint(logIn, sessions), desk, desk, new Turnstile().guard(new Timer(sessions)));
    }
}

class Turnstile {
    Runnable guard(Runnable inner) {
        return () -> { synchronized (this) { inner.run(); } };
    }
}

record LogIn(LetterOpener opener, Doorman doorman, Lobby lobby, Visitors visitors, List<WelcomeStep> steps) {
    boolean run(String user, String password) {
        try {
            String name = opener.open(user);
            if (!doorman.admit(name, password)) { return false; }
            lobby.enter(name);
            for (WelcomeStep step : steps) { step.welcome(visitors.lookUp(name)); }
            return true;
        } catch (Exception e) {
            return false;
        }
    }
}

record TendSessions(Lobby lobby) {
    void logOut() { lobby.leave(); }
    void sweep() { lobby.sweep(); }
}

record LetterOpener(KeyRing keys, AuditLog audit) {
    String open(String wire) throws Exception {
        if (wire.isEmpty()) { audit.write("ENVELOPE_REJECTED"); }
        return Envelope.parse(wire).unseal(keys.find());
    }
}

sealed interface Envelope {
    static Envelope parse(String wire) { return new V2(); }
    String unseal(String key) throws Exception;

    record V2() implements Envelope {
        public String unseal(String key) throws Exception { return Cipher.getInstance(key).getAlgorithm(); }
    }
}

record Doorman(Accounts accounts, AuditLog audit) {
    boolean admit(String user, String password) throws Exception {
        if (new PasswordHash(accounts.hashOf(user)).matches(password)) { return true; }
        audit.write("LOGIN_FAILED " + user);
        return false;
    }
}

record PasswordHash(String encoded) {
    boolean matches(String password) throws Exception { return SecretKeyFactory.getInstance(encoded) != null; }
}

record Lobby(OnlineUserService online, Messenger messenger, AuditLog audit) {
    void enter(String user) { online.add(null); messenger.tellFriends(); }
    void leave() { audit.write("LOGOUT"); messenger.tellFriends(); }
    void sweep() { online.users().forEach(online::remove); }
}

record Messenger(Friends friends) {
    void tellFriends() { friends.all(); }
}

interface Visitors { Profile lookUp(String user); }

record RemoteVisitors(ProfileService profiles) implements Visitors {
    public Profile lookUp(String user) { return profiles.profileOf(user); }
}

interface WelcomeStep { String welcome(Profile visitor); }

record Greet() implements WelcomeStep {
    public String welcome(Profile visitor) { return "Good morning"; }
}

record Tempt(OfferBook book, AuditLog audit) implements WelcomeStep {
    public String welcome(Profile visitor) { audit.write("OFFER_SENT"); return book.claim(); }
}

interface KeyRing { String find(); }
interface Accounts { String hashOf(String user); }
interface Friends { String all(); }
interface OfferBook { String claim(); }

record KeyTable(DataSource db) implements KeyRing {
    public String find() { return Sql.run(db, "envelope_keys"); }
}

record UserTable(DataSource db) implements Accounts {
    public String hashOf(String user) { return Sql.run(db, "users"); }
}

record FriendTable(DataSource db) implements Friends {
    public String all() { return Sql.run(db, "friends"); }
}

record OfferTables(DataSource db) implements OfferBook {
    public String claim() { return Sql.run(db, "offers_sent"); }
}

class Sql {
    static String run(DataSource db, String sql) {
        try { return db.getConnection().nativeSQL(sql); } catch (SQLException e) { return ""; }
    }
}

record Endpoint(LogIn logIn, TendSessions sessions) implements ClientRequests {
    public Reply login(String user, String password) { return Reply.ok("" + logIn.run(user, password)); }
    public Reply logout() { sessions.logOut(); return Reply.ok("Logged out."); }
    public Reply heartbeat() { return Reply.ok("Still logged in."); }
}

record Desk(TendSessions sessions) implements Console {
    public List<String> execute(String command, List<String> arguments) { sessions.sweep(); return arguments; }
}

record Timer(TendSessions sessions) implements Runnable {
    public void run() { sessions.sweep(); }
}
