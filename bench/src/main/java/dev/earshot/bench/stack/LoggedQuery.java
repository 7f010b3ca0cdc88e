package dev.earshot.bench.stack;

import dev.earshot.bench.Failure;
import dev.earshot.bench.measure.Timing;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A statement that a service sent, as PostgreSQL's log has it. So the benchmark holds no copy of the SQL that could fall behind. */
public record LoggedQuery(String sql, List<@Nullable String> values) {
    /** A prime, so that no other work is likely to repeat a statement just as often. */
    private static final int CALLS = 13;

    private static final Pattern ENTRY =
            Pattern.compile("LOG: +execute [^:]*: (.*(?:\n\t.*)*+)(?:\n.*?DETAIL: +Parameters: (.*(?:\n\t.*)*+))?");
    private static final Pattern VALUE = Pattern.compile("\\$\\d+ = (?:NULL|'((?:[^']++|'')*+)')");

    /** What dataset-service asks its database whenever it is given this call. */
    public static List<LoggedQuery> behind(Stack stack, Runnable call) {
        try (Database database = stack.connect()) {
            int before = stack.databaseLog().length();
            logStatements(database, "all");
            try {
                IntStream.range(0, CALLS).forEach(each -> call.run());
            } finally {
                logStatements(database, "none");
            }
            List<LoggedQuery> queries = repeated(stack.databaseLog().substring(before), CALLS);
            if (queries.isEmpty()) {
                throw new Failure("PostgreSQL's log has none of the service's statements.");
            }
            return queries;
        }
    }

    static List<LoggedQuery> repeated(String log, int times) {
        Map<LoggedQuery, Long> counts = ENTRY.matcher(log)
                .results()
                .map(LoggedQuery::read)
                .collect(Collectors.groupingBy(query -> query, LinkedHashMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .filter(counted -> counted.getValue() == times)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Sends it, and receives all of its rows. */
    public void sendTo(Database database) {
        database.query(sql, values, ResultSet::getRow);
    }

    /** Earshot numbers its placeholders in order, and uses each once. */
    private static LoggedQuery read(MatchResult entry) {
        List<@Nullable String> values = new ArrayList<>();
        Matcher value =
                VALUE.matcher(Objects.requireNonNullElse(entry.group(2), "").replace("\n\t", "\n"));
        while (value.find()) {
            values.add(value.group(1) == null ? null : value.group(1).replace("''", "'"));
        }
        return new LoggedQuery(entry.group(1).replace("\n\t", "\n").replaceAll("\\$\\d+", "?"), values);
    }

    private static void logStatements(Database database, String which) {
        database.run("ALTER SYSTEM SET log_statement = '" + which + "'");
        database.run("SELECT pg_reload_conf()");
        Timing.sleep(Duration.ofMillis(200));
    }
}
