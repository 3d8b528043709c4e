package loginkata.shop;

/** What the timer asks for. */
interface IdleSweep {
    /** Returns how many sessions were ended. */
    int sweepIdleSessions();
}
