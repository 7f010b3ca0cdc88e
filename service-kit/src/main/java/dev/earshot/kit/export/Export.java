package dev.earshot.kit.export;

import dev.earshot.kit.paging.Cursor;
import dev.earshot.kit.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A list to be streamed as a file.
 *
 * @param name the file's, without its ending
 * @param pages gives the page after a cursor; the first for none
 * @param view makes a row as the list route shows it; it is called off the event loop
 */
public record Export<T>(
        String name,
        ExportFormat format,
        List<Column> columns,
        Function<Optional<Cursor>, Uni<Page<T>>> pages,
        Function<T, Object> view) {}
