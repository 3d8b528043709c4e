package shop;

import java.security.GeneralSecurityException;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import javax.crypto.*;
import loginkata.platform.*;

// The shape of a finished shop, under names that the reference solution does not use. It is compiled, never run.

class Shop implements Application {
    public Edge start(Platform platform) {
        Roster roster = new OnlineRoster(platform.onlineUsers());
        SignIn signIn = new SignIn(new AesOpener(), new PasswordGate(), roster, new Host(platform.profiles()));
        LoginManager manager = new LoginManager(signIn, roster);
        return new Edge(new Endpoint(manager), new Desk(manager), new Desk(manager), new Timer(manager));
    }
}

interface Logins {
    boolean logIn(String user, String password);
}

interface Sweeps {
    void sweep();
}

class LoginManager implements Logins, Sweeps {
    static final int OK = 0;

    private final SignIn signIn;
    private final Roster roster;

    LoginManager(SignIn signIn, Roster roster) {
        this.signIn = signIn;
        this.roster = roster;
    }

    public boolean logIn(String user, String password) {
        return signIn.run(user, password);
    }

    public void sweep() {
        roster.dropIdle();
    }

    static String price(int cents) {
        return "EUR " + cents;
    }
}

class SignIn {
    private final Opener opener;
    private final Gate gate;
    private final Roster roster;
    private final Welcome welcome;

    SignIn(Opener opener, Gate gate, Roster roster, Welcome welcome) {
        this.opener = opener;
        this.gate = gate;
        this.roster = roster;
        this.welcome = welcome;
    }

    boolean run(String user, String password) {
        String name = opener.open(user);
        if (!gate.admits(name, password)) {
            return false;
        }
        roster.join(name);
        welcome.greet(name);
        return true;
    }
}

interface Opener {
    String open(String envelope);
}

class AesOpener implements Opener {
    public String open(String envelope) {
        try {
            return Cipher.getInstance("AES/GCM/NoPadding").getAlgorithm();
        } catch (GeneralSecurityException e) {
            return "ENVELOPE_REJECTED";
        }
    }
}

interface Gate {
    boolean admits(String user, String password);
}

class PasswordGate implements Gate {
    public boolean admits(String user, String password) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256").equals(password);
        } catch (GeneralSecurityException e) {
            return false;
        }
    }
}

interface Roster {
    void join(String user);

    void dropIdle();
}

record OnlineRoster(OnlineUserService online) implements Roster {
    public void join(String user) {
        online.add(null);
    }

    public void dropIdle() {
        online.users().forEach(online::remove);
    }
}

interface Welcome {
    String greet(String user);
}

record Host(ProfileService profiles) implements Welcome {
    public String greet(String user) {
        return "Good morning, " + profiles.profileOf(user).displayName();
    }
}

record Endpoint(Logins logins) implements ClientRequests {
    public Reply login(String user, String password) {
        return logins.logIn(user, password) ? Reply.ok("Logged in.") : Reply.refused("No.");
    }

    public Reply logout() {
        return Reply.ok("Logged out.");
    }

    public Reply heartbeat() {
        return Reply.ok("Still logged in.");
    }
}

record Desk(Sweeps sweeps) implements Console {
    public List<String> execute(String command, List<String> arguments) {
        sweeps.sweep();
        return arguments;
    }
}

record Timer(Sweeps sweeps) implements Runnable {
    public void run() {
        sweeps.sweep();
    }
}
