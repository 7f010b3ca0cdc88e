package dev.earshot.gateway.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenCallsTest {
    @Test
    void anAccountAtItsLimitHoldsUpNoOtherAndGetsRoomWhenACallEnds() {
        var calls = new OpenCalls();
        List<Runnable> open = Stream.generate(() -> calls.enter("busy"))
                .limit(OpenCalls.LIMIT)
                .toList();

        assertThatThrownBy(() -> calls.enter("busy")).hasMessageContaining("too_many_requests");
        assertThat(calls.enter("other")).isNotNull();
        open.get(0).run();
        assertThat(calls.enter("busy")).isNotNull();
        assertThatThrownBy(() -> calls.enter("busy")).hasMessageContaining("too_many_requests");
    }
}
