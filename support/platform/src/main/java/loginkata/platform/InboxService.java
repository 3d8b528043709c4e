package loginkata.platform;

/** A remote lookup: it may be slow, or throw {@link ServiceException}. It needs the {@link RequestContext}. */
public interface InboxService {
    int unreadCount(String userId);
}
