package loginkata.shop.account;

import static loginkata.shop.Samples.ADA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import loginkata.platform.AuditLog;
import loginkata.shop.core.UserId;
import loginkata.shop.core.UserLocks;
import loginkata.shop.session.SessionCloser;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class AccountAdminTest {
    private final Accounts accounts = mock();
    private final SessionCloser closer = mock();
    private final AuditLog audit = mock();
    private final AccountAdmin admin = new AccountAdmin(accounts, closer, audit, new UserLocks());

    @Test
    void a_suspension_is_audited_before_the_sessions_end() {
        when(accounts.suspend(ADA)).thenReturn(true);

        assertThat(admin.suspend(ADA)).isTrue();

        InOrder order = inOrder(audit, closer);
        order.verify(audit).write("ACCOUNT_SUSPENDED ada");
        order.verify(closer).kick(ADA);
    }

    @Test
    void an_unknown_user_leaves_no_trace() {
        assertThat(admin.suspend(new UserId("nobody"))).isFalse();
        verifyNoInteractions(audit, closer);
    }
}
