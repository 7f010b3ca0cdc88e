package dev.earshot.worker.file;

import dev.earshot.contracts.internal.UploadChunk;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.worker.analysis.Enrichment;
import dev.earshot.worker.job.Job;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.job.RunChannel;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Singleton;
import java.io.IOException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads an import's files. */
@Singleton
class ImportJob implements Job {
    private final Peer datasetService;
    private final Enrichment enrichment;
    private final long maxExpandedBytes;

    ImportJob(
            Peers peers,
            Enrichment enrichment,
            @ConfigProperty(name = "earshot.max-expanded-size") MemorySize maxExpandedSize) {
        this.datasetService = peers.owner(RunOwner.DATASET);
        this.enrichment = enrichment;
        this.maxExpandedBytes = maxExpandedSize.asLongValue();
    }

    @Override
    public RunKind kind() {
        return RunKind.IMPORT;
    }

    @Override
    public Ending run(RunChannel run) {
        var plan = (ImportPlan) run.plan();
        var reading = new Import(run, plan, enrichment);
        for (int index = reading.currentFile(); index < plan.files().size(); index++) {
            UploadStream upload = open(run.ref(), index, plan.files().get(index));
            try (var text = Content.of(upload, maxExpandedBytes)) {
                reading.read(JsonRecords.of(text), upload::position);
                reading.endFile(null);
            } catch (UnreadableFile e) {
                reading.endFile(e.getMessage());
            } catch (IOException e) {
                reading.endFile("its gzip data is damaged or cut short");
            }
        }
        return reading.finish();
    }

    private UploadStream open(RunRef run, int index, ImportPlan.File file) {
        return new UploadStream(
                file.chunks(),
                chunk -> Postponed.await(
                        datasetService.getBytes(run.accountId(), new UploadChunk(run.runId(), index, chunk).path())));
    }
}
