package dev.earshot.bench.measure;

import dev.earshot.bench.stack.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The memory and the processor time that a stack's processes take, from when this is made. Memory is read on Linux only. */
public final class Footprint {
    private static final Pattern PSS = Pattern.compile("(?m)^Pss: +(\\d+) kB");
    private static final Duration EVERY = Duration.ofSeconds(2);

    private final Stack stack;
    private final long began = System.nanoTime();
    private final Map<ProcessHandle, Duration> atFirst = new HashMap<>();
    private final Map<String, Map<ProcessHandle, Duration>> spent = new TreeMap<>();
    private long peakKilobytes;
    private long peakKilobytesOfJava;
    private double seconds;

    private Footprint(Stack stack) {
        this.stack = stack;
        stack.processes().values().stream()
                .flatMap(List::stream)
                .forEach(process -> atFirst.put(process, cpuOf(process)));
    }

    public static Footprint of(Stack stack) {
        var now = new Footprint(stack);
        now.sample();
        return now;
    }

    public static Footprint during(Stack stack, Runnable work) {
        var footprint = new Footprint(stack);
        ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
        Future<?> sampling = sampler.scheduleWithFixedDelay(
                footprint::sample, EVERY.toMillis(), EVERY.toMillis(), TimeUnit.MILLISECONDS);
        try {
            work.run();
            footprint.seconds = (System.nanoTime() - footprint.began) / 1e9;
        } finally {
            sampling.cancel(false);
            sampler.shutdown();
        }
        footprint.sample();
        return footprint;
    }

    public double seconds() {
        return seconds;
    }

    /** The highest sum of the processes' proportional set sizes. */
    public synchronized String memory() {
        return peakKilobytes == 0
                ? "memory unknown"
                : String.format(
                        Locale.ROOT,
                        "%.2f GB (%.2f without PostgreSQL)",
                        peakKilobytes * 1024 / 1e9,
                        peakKilobytesOfJava * 1024 / 1e9);
    }

    /** How many cores each kept busy, on average. Those that did next to nothing are left out. */
    public synchronized String cores() {
        var busy = new StringJoiner(", ");
        spent.forEach((name, processes) -> {
            double cores =
                    processes.values().stream().mapToLong(Duration::toMillis).sum() / 1000.0 / seconds;
            if (cores >= 0.03) {
                busy.add(String.format(Locale.ROOT, "%s %.2f", name, cores));
            }
        });
        return busy.toString();
    }

    private synchronized void sample() {
        long all = 0;
        long java = 0;
        for (Map.Entry<String, List<ProcessHandle>> program : stack.processes().entrySet()) {
            Map<ProcessHandle, Duration> own = spent.computeIfAbsent(program.getKey(), first -> new HashMap<>());
            for (ProcessHandle process : program.getValue()) {
                own.merge(
                        process,
                        cpuOf(process).minus(atFirst.getOrDefault(process, Duration.ZERO)),
                        BinaryOperator.maxBy(Comparator.naturalOrder()));
                long kilobytes = kilobytesOf(process);
                all += kilobytes;
                java += program.getKey().equals(Stack.POSTGRES) ? 0 : kilobytes;
            }
        }
        peakKilobytes = Math.max(peakKilobytes, all);
        peakKilobytesOfJava = Math.max(peakKilobytesOfJava, java);
    }

    private static Duration cpuOf(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private static long kilobytesOf(ProcessHandle process) {
        try {
            Matcher pss =
                    PSS.matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "smaps_rollup")));
            return pss.find() ? Long.parseLong(pss.group(1)) : 0;
        } catch (IOException goneOrNotLinux) {
            return 0;
        }
    }
}
