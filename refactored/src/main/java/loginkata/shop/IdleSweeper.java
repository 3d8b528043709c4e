package loginkata.shop;

import loginkata.platform.AuditLog;
import loginkata.platform.ServiceException;

/** Run by a timer. */
public class IdleSweeper implements Runnable {
    private final LoginManager manager;
    private final AuditLog audit;

    public IdleSweeper(LoginManager manager, AuditLog audit) {
        this.manager = manager;
        this.audit = audit;
    }

    @Override
    public void run() {
        try {
            int swept = manager.sweepIdleSessions();
            if (swept > 0) {
                audit.write("SWEPT " + swept);
            }
        } catch (ServiceException e) {
            audit.write("SWEEP_FAILED");
        }
    }
}
