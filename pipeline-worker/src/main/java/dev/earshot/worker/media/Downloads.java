package dev.earshot.worker.media;

import dev.earshot.kit.outside.OutsideAnswer;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.kit.outside.OutsideException;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.concurrent.Semaphore;

/** Fetches a post's media. Its address came from a stranger, so it passes the address guard at every redirect. */
@Singleton
class Downloads {

    private static final int MAX_REDIRECTS = 5;
    private static final int ROOM_MEBIBYTES = 60;

    private final OutsideClient client;

    /** Bounds the memory that all runs' files take together, from their download until they have been used. */
    private final Semaphore room = new Semaphore(ROOM_MEBIBYTES, true);

    Downloads(OutsideClient client) {
        this.client = client;
    }

    <T> T use(String address, int maxBytes, Fetched.Call<byte[], T> use) throws Refusal {
        try {
            room.acquire(maxBytes >> 20);
        } catch (InterruptedException e) {
            throw Postponed.byShutdown();
        }
        try {
            return use.with(fetch(address, maxBytes));
        } finally {
            room.release(maxBytes >> 20);
        }
    }

    private byte[] fetch(String address, int maxBytes) throws Refusal {
        try {
            OutsideAnswer answer = client.send(
                    OutsideRequest.toUsers(new URI(address.replace(" ", "%20"))).takingAtMost(maxBytes));
            for (int redirects = 0; answer.redirect().isPresent() && redirects < MAX_REDIRECTS; redirects++) {
                answer = client.send(
                        OutsideRequest.toUsers(answer.redirect().get()).takingAtMost(maxBytes));
            }
            if (answer.status() != 200) {
                throw Refusal.failed(answer.address().getHost() + " answered " + answer.status() + ".");
            }
            return answer.bytes();
        } catch (OutsideException e) {
            throw Refusal.failed(e.getMessage() + ".");
        } catch (URISyntaxException e) {
            throw Refusal.failed("A post gave an address that is not valid.");
        }
    }
}
