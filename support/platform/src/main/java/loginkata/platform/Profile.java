package loginkata.platform;

import org.jspecify.annotations.Nullable;

/**
 * What a user has told the shop about themselves.
 *
 * @param familyOrganiser the user who runs this user's family group, if there is one
 */
public record Profile(
        String displayName,
        String language,
        String country,
        int utcOffsetHours,
        @Nullable String familyOrganiser) {}
