package loginkata.shop;

import loginkata.platform.AuditLog;
import loginkata.platform.ServiceException;

/** Run by a timer. */
final class IdleSweeper implements Runnable {
    private final IdleSweep sweep;
    private final AuditLog audit;

    IdleSweeper(IdleSweep sweep, AuditLog audit) {
        this.sweep = sweep;
        this.audit = audit;
    }

    @Override
    public void run() {
        try {
            int swept = sweep.sweepIdleSessions();
            if (swept > 0) {
                audit.write("SWEPT " + swept);
            }
        } catch (ServiceException e) {
            audit.write("SWEEP_FAILED");
        }
    }
}
