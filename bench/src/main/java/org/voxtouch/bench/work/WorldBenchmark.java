package org.voxtouch.bench.work;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.voxtouch.bench.input.Inputs;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Contacts;
import org.voxtouch.engine.depth.DepthFrame;

/** From a depth frame of the performer to events and contacts. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class WorldBenchmark {
    @Param("10")
    public int bodies;

    private final List<DepthFrame> frames = Inputs.avatarFrames();
    private Swarm swarm;
    private int count;

    @Setup
    public void prepare() {
        swarm = new Swarm(bodies);
    }

    @Benchmark
    public List<ContactEvent> step() {
        count++;
        return swarm.step(frames.get(count % frames.size()).setTime(count / 30.0));
    }

    @Benchmark
    public Contacts stepAndContacts() {
        step();
        return swarm.contacts();
    }
}
