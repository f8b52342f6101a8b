package org.voxtouch.vision.pipeline.handoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.pipeline.handoff.ReadGate.Phase;

class ReadGateTest {
    private final ReadGate gate = new ReadGate();
    private final AtomicInteger state = new AtomicInteger();
    private final AtomicInteger copies = new AtomicInteger();
    private final ReadGate.Snapshot<Integer> snapshot = gate.snapshot(Phase.WORKING, last -> {
        copies.incrementAndGet();
        return state.get();
    });

    private void read() {
        gate.enter(Phase.WORKING);
        state.incrementAndGet();
        gate.leave();
    }

    private int askElsewhere() {
        return CompletableFuture.supplyAsync(() -> snapshot.ask(state::get, copy -> copy))
                .join();
    }

    @Test
    void framesInWhichNobodyAsksCopyNothing() {
        askElsewhere();
        read();
        copies.set(0);
        read();
        read();

        assertThat(copies).hasValue(0);
    }

    @Test
    void whoeverKeepsAskingGetsTheLastFrameDuringTheNext() {
        askElsewhere();
        read();
        gate.enter(Phase.WORKING);
        state.set(-1);

        assertThat(askElsewhere()).isEqualTo(1);
    }

    @Test
    void stateThatInputLeavesAloneIsCurrentDuringAStall() {
        read();
        read();
        gate.enter(Phase.AWAITING_INPUT);

        assertThat(askElsewhere()).isEqualTo(2);
    }
}
