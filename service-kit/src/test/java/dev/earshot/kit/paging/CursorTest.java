package dev.earshot.kit.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.kit.api.Input;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.constraints.WithNull;
import org.junit.jupiter.api.Test;

class CursorTest {
    @Property(seed = "4")
    void aCursorReadsBackAsItWasWritten(
            @ForAll @WithNull Long key, @ForAll @AlphaChars @StringLength(min = 1, max = 40) String id) {
        var cursor = new Cursor("mentions/likes/desc", key, id);

        assertThat(cursor.encode()).matches("[\\w-]+");
        assertThat(Cursor.decode(cursor.encode())).contains(cursor);
    }

    @Property(seed = "5")
    void otherTextIsNoCursor(@ForAll String text) {
        assertThat(Cursor.decode(text)).isEmpty();
    }

    @Test
    void aTimeThatTheDatabaseWouldRefuseIsRefusedFirst() {
        Input query =
                Input.query(Map.of("cursor", List.of(new Cursor("dataset/desc", Long.MAX_VALUE, "ds_1").encode())));

        assertThatThrownBy(() -> CreationOrder.read(query, "dataset")).hasMessageContaining("query.cursor");
    }
}
