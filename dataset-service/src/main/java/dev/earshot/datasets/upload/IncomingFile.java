package dev.earshot.datasets.upload;

import dev.earshot.contracts.Text;
import io.smallrye.mutiny.Multi;
import io.vertx.core.file.OpenOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.core.http.HttpServerRequest;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that a client is sending. Its bytes can be read once. */
sealed interface IncomingFile {
    String UNNAMED = "upload";

    String name();

    Multi<Buffer> bytes(Vertx vertx);

    record Body(HttpServerRequest request) implements IncomingFile {
        @Override
        public String name() {
            return UNNAMED;
        }

        @Override
        public Multi<Buffer> bytes(Vertx vertx) {
            return request.isEnded() ? Multi.createFrom().empty() : request.toMulti();
        }
    }

    record OnDisk(@Nullable String givenName, Path path) implements IncomingFile {
        private static final int MAX_NAME_LENGTH = 255;

        @Override
        public String name() {
            return givenName == null || givenName.isBlank() ? UNNAMED : Text.cut(givenName, MAX_NAME_LENGTH);
        }

        @Override
        public Multi<Buffer> bytes(Vertx vertx) {
            return vertx.fileSystem()
                    .open(path.toString(), new OpenOptions().setWrite(false).setCreate(false))
                    .onItem()
                    .transformToMulti(file -> file.setReadBufferSize(1 << 16)
                            .toMulti()
                            .onTermination()
                            .call(file::close));
        }
    }
}
