package loginkata.platform;

/** A remote lookup: it may be slow, or throw {@link ServiceException}. It needs the {@link RequestContext}. */
public interface LoyaltyService {
    /** Returns 0 (basic), 1 (silver) or 2 (gold). */
    int tierOf(String userId);
}
