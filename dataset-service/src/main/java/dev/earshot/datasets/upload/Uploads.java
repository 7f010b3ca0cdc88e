package dev.earshot.datasets.upload;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.internal.UploadChunk;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps an import's files in the database, in chunks, because workers share no disk with this service. */
@Singleton
class Uploads {

    private static final int CHUNKS_REMOVED_AT_ONCE = 512;

    private final Pool pool;
    private final Vertx vertx;

    /** @param digest of its content, if that was asked for */
    record Stored(ImportPlan.File file, @Nullable String digest) {}

    Uploads(Pool pool, Vertx vertx) {
        this.pool = pool;
        this.vertx = vertx;
    }

    Uni<List<Stored>> store(String runId, List<IncomingFile> files, boolean digested) {
        return Multi.createFrom()
                .range(0, files.size())
                .onItem()
                .transformToUniAndConcatenate(index -> storeFile(runId, index, files.get(index), digested))
                .collect()
                .asList();
    }

    Uni<byte[]> read(String accountId, UploadChunk address) {
        return Sql.of("""
                SELECT bytes
                FROM upload_chunk JOIN run ON run.id = run_id
                WHERE run_id = ? AND file = ? AND chunk = ? AND account_id = ?""", address.runId(), address.file(), address.chunk(), accountId)
                .first(pool, row -> row.getBuffer(0).getBytes())
                .map(bytes -> bytes.orElseThrow(
                        () -> ApiException.notFound("upload_not_found", "The uploaded file is gone.")));
    }

    /** Removes the files of a run that was never saved. What this misses goes a day later. */
    Uni<Void> discard(String runId) {
        return Sql.of(
                        "DELETE FROM upload_chunk WHERE run_id = ? AND NOT EXISTS (SELECT FROM run WHERE id = run_id)",
                        runId)
                .run(pool)
                .onFailure()
                .recoverWithNull();
    }

    /** Removes the files of ended runs, and those that a crash left without a run. */
    @Scheduled(
            every = "10s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> removeUnneeded() {
        Sql step = Sql.of("""
                DELETE FROM upload_chunk
                WHERE (run_id, file, chunk) IN (
                    SELECT run_id, file, chunk
                    FROM upload_chunk LEFT JOIN run ON run.id = run_id
                    WHERE run.ended_at IS NOT NULL
                       OR (run.id IS NULL AND upload_chunk.created_at < now() - interval '1 day')
                    LIMIT ?)""", CHUNKS_REMOVED_AT_ONCE);
        return Chores.run("Purging old uploads", Steps.untilNone(() -> step.update(pool)));
    }

    private Uni<Stored> storeFile(String runId, int index, IncomingFile file, boolean digested) {
        Optional<MessageDigest> digest = digested ? Optional.of(Text.newSha256()) : Optional.empty();
        var chunks = new Chunker((number, bytes) -> insert(new UploadChunk(runId, index, number), bytes));
        return file.bytes(vertx)
                .invoke(piece -> digest.ifPresent(sum -> sum.update(piece.getBytes())))
                .call(piece -> chunks.add(piece.getDelegate()))
                .onItem()
                .ignoreAsUni()
                .chain(chunks::flush)
                .map(done -> new Stored(
                        new ImportPlan.File(file.name(), chunks.size()),
                        digest.map(MessageDigest::digest)
                                .map(HexFormat.of()::formatHex)
                                .orElse(null)));
    }

    private Uni<Void> insert(UploadChunk address, Buffer bytes) {
        return Sql.of(
                        "INSERT INTO upload_chunk (run_id, file, chunk, bytes) VALUES (?, ?, ?, ?)",
                        address.runId(),
                        address.file(),
                        address.chunk(),
                        bytes)
                .run(pool);
    }
}
