package org.approvaltests;

import loginkata.net.junit.OwnApprovals;
import org.approvaltests.core.ApprovalFailureReporter;

/**
 * ApprovalTests looks for a class of this name in each package on the call stack. It finds this one on every call, in
 * Maven, in an IDE and in the coach. A class of the same name in your own package overrides it.
 */
final class PackageSettings {
    /** Opens no diff tool, as the failure itself shows the difference. ApprovalTests fixes the field's name. */
    static final ApprovalFailureReporter UseReporter = (received, approved) -> true;

    static {
        OwnApprovals.prepare();
    }

    private PackageSettings() {}
}
