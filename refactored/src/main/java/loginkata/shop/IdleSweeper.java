package loginkata.shop;

import loginkata.platform.ServiceException;

/** Run by a timer. */
public class IdleSweeper implements Runnable {
    @Override
    public void run() {
        try {
            int swept = LoginManager.getInstance().sweepIdleSessions();
            if (swept > 0) {
                Services.audit.write("SWEPT " + swept);
            }
        } catch (ServiceException e) {
            Services.audit.write("SWEEP_FAILED");
        }
    }
}
