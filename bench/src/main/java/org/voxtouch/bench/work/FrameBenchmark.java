package org.voxtouch.bench.work;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.voxtouch.bench.input.Inputs;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.vision.settings.Quality;

/** From two colour images of the performer to the events of ten bodies. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class FrameBenchmark {
    @Param("FULL")
    public Quality quality;

    private final Swarm swarm = new Swarm(10);
    private DepthSource source;

    @Setup
    public void prepare() {
        source = Inputs.performer(quality);
    }

    @Benchmark
    public List<ContactEvent> imagesToEvents() {
        return swarm.step(requireNonNull(source.read()));
    }
}
