package dev.earshot.kit.idempotency;

import com.fasterxml.jackson.databind.util.RawValue;
import dev.earshot.contracts.Json;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.identity.KeyedHash;
import dev.earshot.kit.identity.Secrets;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Serves a POST that creates something. With an {@code Idempotency-Key}, the same request gets the first successful
 * answer again. Requests that come at once take turns, so that none is refused for the credits or the room that its twin took.
 */
@Singleton
public class Idempotency {
    public static final String HEADER = "Idempotency-Key";

    private static final Pattern KEY = Pattern.compile("\\p{Print}{1,255}");
    private static final long POLL_MILLIS = 50;
    private static final long RENEW_MILLIS = 3000;

    private final IdempotencyKeys keys;
    private final Secrets secrets;
    private final SealedAnswers answers;

    /** What a route does, and how it shows the result. */
    private record Creation<T>(Function<Receipt<T>, Uni<T>> work, Function<T, ?> view) {
        Uni<Object> answer(@Nullable Function<T, Sql> receipt) {
            return Uni.createFrom()
                    .deferred(() -> work.apply(new Receipt<>(receipt)))
                    .map(view);
        }
    }

    private record Keyed(RoutingContext request, String id, String fingerprint) {}

    Idempotency(IdempotencyKeys keys, Secrets secrets) {
        this.keys = keys;
        this.secrets = secrets;
        this.answers = new SealedAnswers(secrets);
    }

    /** Whether the request has a key. A malformed one is refused. */
    public static boolean isAskedBy(RoutingContext request) {
        String key = request.request().getHeader(HEADER);
        if (key != null && !KEY.matcher(key).matches()) {
            throw ApiException.invalid("header.idempotency-key", "must be 1 to 255 printable ASCII characters");
        }
        return key != null;
    }

    /** Two JSON bodies are the same whatever their spacing and the order of their fields. */
    public <T> Uni<Reply<Object>> once(
            RoutingContext request, byte @Nullable [] body, Function<Receipt<T>, Uni<T>> work, Function<T, ?> view) {
        return onceFor(request, () -> Input.body(body).canonical(), work, view);
    }

    /** Two requests are the same when their content is equal. */
    public <T> Uni<Reply<Object>> onceFor(
            RoutingContext request, Supplier<String> content, Function<Receipt<T>, Uni<T>> work, Function<T, ?> view) {
        var creation = new Creation<>(work, view);
        return (isAskedBy(request) ? inTurn(keyed(request, content.get()), creation) : creation.answer(null))
                .map(Reply::of);
    }

    /** Keeps only the id of what was created, for an answer that may change or must be forgotten before the key is. */
    public Uni<String> idOnce(
            RoutingContext request, Supplier<String> content, Function<Receipt<String>, Uni<String>> work) {
        return onceFor(request, content, work, id -> id)
                .map(reply -> Json.read(Json.write(reply.data()), String.class));
    }

    static ApiException reused() {
        return ApiException.unprocessable(
                "idempotency_key_reused", "This Idempotency-Key was used for another request to this path.");
    }

    private Keyed keyed(RoutingContext request, String content) {
        KeyedHash hash = secrets.hashFor("idempotency/1");
        String account = Caller.find(request).map(Caller::accountId).orElse("operator");
        String path = request.normalizedPath().replaceFirst("/$", "");
        String key = request.request().getHeader(HEADER);
        return new Keyed(request, "1:" + hash.hexOf(account + "\n" + path + "\n" + key), hash.hexOf(content));
    }

    private <T> Uni<Object> inTurn(Keyed call, Creation<T> creation) {
        return Uni.createFrom()
                .deferred(() -> tryOnce(call, creation))
                .repeat()
                .whilst(Optional::isEmpty)
                .collect()
                .last()
                .map(Optional::orElseThrow);
    }

    /** Empty, after a pause, while another request has the key. */
    private <T> Uni<Optional<Object>> tryOnce(Keyed call, Creation<T> creation) {
        return keys.claim(call.id())
                .chain(mine -> mine
                        ? create(call, creation)
                        : firstAnswerOr(call, pause(call).map(none -> null)))
                .map(Optional::ofNullable);
    }

    /** Memoized, so that it is not cancelled when the client leaves: that client's retry must find the work still claimed. */
    private <T> Uni<Object> create(Keyed call, Creation<T> creation) {
        Function<T, Sql> receipt = created -> IdempotencyKeys.answering(
                call.id(),
                new IdempotencyKeys.Answered(
                        call.fingerprint(),
                        answers.seal(Json.write(creation.view().apply(created)))));
        Cancellable renewal = renewWhileAtWork(call);
        return creation.answer(receipt)
                .onTermination()
                .invoke(renewal::cancel)
                .onFailure()
                .recoverWithUni(failure -> keys.dropClaim(call.id())
                        .chain(() -> firstAnswerOr(call, Uni.createFrom().failure(failure))))
                .memoize()
                .indefinitely();
    }

    /** A claim lapses soon, in case its request has died, and some work takes minutes. */
    private Cancellable renewWhileAtWork(Keyed call) {
        Vertx vertx = call.request().vertx();
        long timer = vertx.setPeriodic(
                RENEW_MILLIS, tick -> keys.renewClaim(call.id()).subscribe().with(renewed -> {}, lapsing -> {}));
        return () -> vertx.cancelTimer(timer);
    }

    private Uni<Object> firstAnswerOr(Keyed call, Uni<Object> otherwise) {
        return keys.find(call.id())
                .chain(found -> found.map(first -> again(call, first)).orElse(otherwise));
    }

    private Uni<Object> again(Keyed call, IdempotencyKeys.Answered first) {
        return first.fingerprint().equals(call.fingerprint())
                ? Uni.createFrom().item(new RawValue(answers.open(first.answer())))
                : Uni.createFrom().failure(reused());
    }

    /** On the request's own context, which Panache needs. */
    private static Uni<Void> pause(Keyed call) {
        return Uni.createFrom()
                .emitter(over -> call.request().vertx().setTimer(POLL_MILLIS, timer -> over.complete(null)));
    }
}
