package dev.earshot.kit.export;

import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.paging.Page;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;

/**
 * Streams exports. The next page is read only once the client has taken the last, so an export holds one page in memory,
 * and no database connection, however large it is or slow its reader.
 */
@Singleton
public class Exports {
    private static final int MAX_AT_ONCE = 8;
    private static final int MAX_FOR_AN_ACCOUNT = 4;

    /** A reader that has stopped would keep its place for ever. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final List<String> exporting = new ArrayList<>();

    /** Until the first page is read, a failure is an ordinary error. After that it can only break the connection. */
    public <T> Uni<Void> stream(RoutingContext request, Export<T> export) {
        String account = Caller.of(request).accountId();
        HttpServerResponse response = request.response();
        return Uni.createFrom().deferred(() -> {
            begin(account);
            return Uni.createFrom()
                    .deferred(() -> export.pages().apply(Optional.empty()))
                    .chain(first -> send(response, export, first))
                    .onFailure(failure -> response.headWritten())
                    .recoverWithUni(failure -> breakOff(response, failure))
                    .eventually(() -> end(account));
        });
    }

    private static <T> Uni<Void> send(HttpServerResponse response, Export<T> export, Page<T> first) {
        var file = new Encoding<>(export);
        return Multi.createBy()
                .repeating()
                .uni(
                        () -> new AtomicReference<>(Uni.createFrom().item(first)),
                        due -> sendPage(response, export, file, due))
                .whilst(page -> page.next() != null)
                .onItem()
                .ignoreAsUni()
                .chain(() ->
                        Uni.createFrom().completionStage(() -> response.end().toCompletionStage()));
    }

    private static <T> Uni<Page<T>> sendPage(
            HttpServerResponse response, Export<T> export, Encoding<T> file, AtomicReference<Uni<Page<T>>> due) {
        return Objects.requireNonNull(due.get())
                .invoke(page -> due.set(
                        Uni.createFrom().deferred(() -> export.pages().apply(Optional.ofNullable(page.next())))))
                .call(page -> Uni.createFrom()
                        .item(() -> file.bytesOf(page))
                        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                        .chain(bytes -> write(response, export, bytes)));
    }

    private static Uni<Void> write(HttpServerResponse response, Export<?> export, byte[] bytes) {
        if (!response.headWritten()) {
            response.setChunked(true)
                    .putHeader(HttpHeaders.CONTENT_TYPE, export.format().contentType())
                    .putHeader(
                            HttpHeaders.CONTENT_DISPOSITION,
                            "attachment; filename=\"%s.%s\""
                                    .formatted(export.name(), export.format().wireName()));
        }
        return Uni.createFrom()
                .completionStage(() -> response.write(Buffer.buffer(bytes)).toCompletionStage())
                .ifNoItem()
                .after(PATIENCE)
                .fail();
    }

    /** Without its last chunk, the answer shows the client that it is not whole. */
    private static Uni<Void> breakOff(HttpServerResponse response, Throwable failure) {
        if (!response.closed()) {
            Logger.getLogger(Exports.class).warnf("An export is broken off: %s", failure.toString());
            response.reset();
        }
        return Uni.createFrom().voidItem();
    }

    private synchronized void begin(String account) {
        if (Collections.frequency(exporting, account) >= MAX_FOR_AN_ACCOUNT || exporting.size() >= MAX_AT_ONCE) {
            throw new ApiException(429, "too_many_requests", "Too many exports are under way. Wait for one to end.");
        }
        exporting.add(account);
    }

    private synchronized void end(String account) {
        exporting.remove(account);
    }
}
