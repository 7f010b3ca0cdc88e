package dev.earshot.kit.observe;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;

/** Puts the ids of the request and the run at hand on every log line that is written for them. */
@Singleton
public class LogIds {
    public static final String HEADER = "X-Request-Id";

    private static final String REQUEST = "request_id";
    private static final String RUN = "run_id";
    private static final Pattern ACCEPTED = Pattern.compile("[\\w.-]{1,64}");
    private static final int FIRST_OF_ALL = -2000;

    void install(@Observes Router router) {
        router.route().order(FIRST_OF_ALL).handler(LogIds::name);
    }

    /** Holds for the rest of the request or record; on a thread of one's own, until {@link #leaveRun}. */
    public static void enterRun(String runId) {
        MDC.put(RUN, runId);
    }

    public static void leaveRun() {
        MDC.remove(RUN);
    }

    /** A caller's own id is kept if it is harmless in a header and a log. */
    private static void name(RoutingContext request) {
        String given = request.request().getHeader(HEADER);
        String id = given != null && ACCEPTED.matcher(given).matches()
                ? given
                : UUID.randomUUID().toString();
        MDC.put(REQUEST, id);
        request.response().putHeader(HEADER, id);
        request.next();
    }
}
