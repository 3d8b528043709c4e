package loginkata.shop;

import java.util.List;
import loginkata.platform.Console;
import loginkata.platform.ServiceException;
import loginkata.shop.core.UserId;
import loginkata.shop.storage.StorageException;

/** The support team's prompt. */
final class AdminConsole implements Console {
    private static final String USAGE = "Commands: unlock USER, suspend USER, reinstate USER, rotate-key";

    private final Administration administration;

    AdminConsole(Administration administration) {
        this.administration = administration;
    }

    @Override
    public List<String> execute(String command, List<String> arguments) {
        try {
            return List.of(answer(command, arguments));
        } catch (StorageException e) {
            return List.of("The database did not answer.");
        } catch (ServiceException e) {
            return List.of("The online list did not answer.");
        }
    }

    private String answer(String command, List<String> arguments) {
        if (command.equals("rotate-key") && arguments.isEmpty()) {
            return "Key " + administration.rotateKey() + " is now in use.";
        }
        if (arguments.size() != 1) {
            return USAGE;
        }
        UserId user = new UserId(arguments.get(0));
        return switch (command) {
            case "unlock" -> outcome(administration.unlockUser(user), "Unlocked", user);
            case "suspend" -> outcome(administration.suspendUser(user), "Suspended", user);
            case "reinstate" -> outcome(administration.reinstateUser(user), "Reinstated", user);
            default -> USAGE;
        };
    }

    private static String outcome(boolean found, String done, UserId user) {
        return found ? done + " " + user + "." : "There is no user " + user + ".";
    }
}
