package dev.earshot.bench.part;

import dev.earshot.bench.Stage;
import dev.earshot.bench.data.Library;
import dev.earshot.bench.measure.Footprint;
import dev.earshot.bench.measure.Report.Target;
import dev.earshot.bench.measure.Timing;
import dev.earshot.bench.stack.Database;
import dev.earshot.bench.stack.LoggedQuery;
import dev.earshot.bench.stack.Stack;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** What the gateway and dataset-service add to a page's SQL. */
public final class Gateway {
    private static final int CONNECTIONS = 32;
    private static final int ROUNDS = 3;
    private static final Duration ROUND = Duration.ofSeconds(4);
    private static final Duration WARM_UP = Duration.ofSeconds(20);

    private Gateway() {}

    public static void measure(Stage stage) {
        Library library = stage.smallLibrary();
        Stack stack = library.stack();
        Map<String, Object> body = library.inMain(Map.of());
        Runnable page = library.account().page(body);
        Timing.rate(CONNECTIONS, WARM_UP, thread -> page.run());

        Runnable direct = stack.datasetServiceFor(library.account()).call("/v1/mentions", body);
        double[] millis = Timing.medians(1000, page, direct);
        stage.report()
                .ratio(
                        "A page through the gateway, against the service",
                        millis[0],
                        millis[1],
                        "ms",
                        Target.atMost(1.5));

        List<LoggedQuery> queries = LoggedQuery.behind(stack, direct);
        List<Database> connections =
                Stream.generate(stack::connect).limit(CONNECTIONS).toList();
        try {
            // As the service's own connections are set.
            connections.forEach(each -> each.run("SET plan_cache_mode = force_custom_plan"));
            IntConsumer sql = thread -> queries.forEach(query -> query.sendTo(connections.get(thread)));
            Timing.rate(CONNECTIONS, ROUND, sql);
            double[][] rates = new double[2][ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                rates[0][round] = Timing.rate(CONNECTIONS, ROUND, thread -> page.run());
                rates[1][round] = Timing.rate(CONNECTIONS, ROUND, sql);
            }
            stage.report()
                    .ratio(
                            "Pages on 32 connections, against their " + queries.size() + " statements",
                            Timing.quantile(rates[0], 0.5),
                            Timing.quantile(rates[1], 0.5),
                            "pages/s",
                            Target.atLeast(0.4));
        } finally {
            connections.forEach(Database::close);
        }
        stage.report()
                .figure(
                        "  cores",
                        "%s",
                        Footprint.during(stack, () -> Timing.rate(CONNECTIONS, ROUND, thread -> page.run()))
                                .cores());
    }
}
