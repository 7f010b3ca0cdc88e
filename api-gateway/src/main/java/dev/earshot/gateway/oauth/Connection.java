package dev.earshot.gateway.oauth;

import dev.earshot.kit.Ids;

/** A user's leave for a client to act as them. */
record Connection(String id, String clientId, String userId) {
    static Connection between(String clientId, String userId) {
        return new Connection(Ids.next("con"), clientId, userId);
    }
}
