package org.voxtouch.demo.session;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.demo.output.EventSink;
import org.voxtouch.demo.output.Report;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.demo.remote.OscListener;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.loop.Clock;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.Pacer;
import org.voxtouch.vision.surface.RoomSurface;

/** One run, frame by frame. */
public final class Session {
    public final Playback playback;
    public final SceneKeeper scenes;

    private final Input input;
    private final Painter painter;
    private final Meter meter;
    private final List<EventSink> sinks;
    private final @Nullable Taping taping;
    private final Volume fittedVolume;
    private final AtomicBoolean statueWanted = new AtomicBoolean();
    private final Look look;
    private final RoomKeeper room;
    private boolean hasRoom = true;
    private @Nullable OscListener listener;
    private @Nullable Pacer pacer;
    private @Nullable DepthFrame frame;
    private @Nullable Picture spare;
    private Game game;

    public Session(
            Input input,
            SceneKeeper scenes,
            Playback playback,
            Look look,
            List<EventSink> sinks,
            @Nullable Taping taping) {
        this.input = input;
        this.scenes = scenes;
        this.playback = playback;
        this.sinks = sinks;
        this.taping = taping;
        this.look = look;
        room = new RoomKeeper(input, taping);
        painter = new Painter(input, look);
        meter = new Meter(input);
        fittedVolume = input.layout().volume();
        game = newGame();
    }

    /** Holds frames back to their own pace, for someone who watches or listens. Call before the run. */
    public void playInRealTime() {
        pacer = input.cameras() == null ? new Pacer(Clock.system()) : null;
    }

    /** Takes objects from another program. That plays by the clock, so the performer does too. Call before the run. */
    public void listenTo(OscListener other) {
        listener = other;
        if (input.files() == null) {
            playInRealTime();
        }
    }

    /** Keeps the real room out of the game, the pictures and the recording. Call before the run. */
    public void leaveRoomOut() {
        hasRoom = false;
    }

    /** Any thread may call. Returns whether the input is one that can learn its room again. */
    public boolean relearnRoom() {
        if (input.cameras() != null) {
            input.avatar().relearnRoom();
        }
        return input.cameras() != null;
    }

    /** Has the avatar frozen into a statue before the next frame. Any thread may call. */
    public void freezeAvatar() {
        statueWanted.set(true);
    }

    /** Plays to the end, or until the playback is stopped. */
    public Report run(Pictures pictures) throws InterruptedException {
        try {
            if (input.cameras() != null) {
                warmUp(new LiveWarmUp(input.cameras()), pictures);
            }
            for (Playback.Next next = playback.await(); next != Playback.Next.STOP; next = playback.await()) {
                if (scenes.takeChange() || next == Playback.Next.JUMP) {
                    restart();
                }
                if (statueWanted.getAndSet(false)) {
                    game.freezeAvatar();
                }
                if (next == Playback.Next.REPAINT) {
                    publish(pictures);
                } else {
                    play(pictures);
                }
            }
            if (pictures.policy == Pictures.Policy.LAST) {
                publish(pictures);
            }
            meter.report.oscIn = listener == null ? Map.of() : listener.counts();
            return meter.finish();
        } finally {
            pictures.close();
        }
    }

    /** Plays a game that nobody sees or hears, and then sets up a new one. */
    private void warmUp(LiveWarmUp warmUp, Pictures pictures) {
        for (DepthFrame next; warmUp.goesOn() && (next = read()) != null; ) {
            game.respond(game.detect(next));
            rehearseIfAlone();
            if (hasRoom && usesRoom(pictures) && room.prepare()) {
                warmUp.countAnew();
            }
        }
        game.end();
        game = newGame();
        // The old world is large, and collecting it during play would cost frames.
        System.gc();
    }

    /** Only after a first frame, as the start has both cores busy. Someone in view has the same code compiled. */
    private void rehearseIfAlone() {
        if (game.world().avatar().people().isEmpty()) {
            Rehearsal.start();
        }
    }

    private boolean usesRoom(Pictures pictures) {
        return game.hasMass() || (look.showsRoom() && pictures.policy != Pictures.Policy.NONE);
    }

    private @Nullable DepthFrame read() {
        // The bodies move on only now, so that they are drawn where they were tested, and before any wait for the
        // input.
        if (game.hasMass()) {
            game.setRoom(room.surfaces());
        }
        game.simulateAhead();
        return input.avatar().read();
    }

    private void play(Pictures pictures) throws InterruptedException {
        DepthFrame next = read();
        if (next == null) {
            playback.reachedEnd();
            return;
        }
        frame = next;
        if (pacer != null) {
            pacer.awaitFrame(next.time(), playback.speed());
        }
        if (listener != null) {
            listener.update(game);
        }
        long start = System.nanoTime();
        List<ContactEvent> events = game.detect(next);
        meter.frameDone(System.nanoTime() - start, events);
        playback.played();
        for (EventSink sink : sinks) {
            sink.accept(next.number(), events, game.world());
        }
        if (taping != null) {
            taping.add(next);
        }
        if (hasRoom) {
            room.update(next.number(), usesRoom(pictures), mustRepeat());
        }
        game.respond(events);
        meter.report.mostPeople =
                Math.max(meter.report.mostPeople, game.world().avatar().people().size());
        painter.note(events);
        rehearseIfAlone();
        if (pictures.policy == Pictures.Policy.NEWEST || pictures.policy == Pictures.Policy.EVERY) {
            publish(pictures);
        }
    }

    /** Cameras, and a performer whom someone watches, must keep up instead. */
    private boolean mustRepeat() {
        return input.cameras() == null && (pacer == null || input.files() != null);
    }

    private void restart() {
        List<ContactEvent> ends = game.end();
        for (EventSink sink : sinks) {
            sink.endGame(frame == null ? 0 : frame.number(), ends, game.world());
        }
        game = newGame();
    }

    private Game newGame() {
        Scene scene = scenes.create();
        input.avatar().setVolume(Objects.requireNonNullElse(scene.volume(), fittedVolume));
        input.avatar().setPlayArea(scene.playArea());
        return new Game(scene, input.layout(), input.pose());
    }

    private void paintRoom(Picture picture, Pictures.Policy policy) {
        List<RoomSurface> surfaces = look.showsRoom() ? room.toDraw(policy != Pictures.Policy.NEWEST) : null;
        picture.room = surfaces == null ? List.of() : surfaces;
        if (look.room && surfaces != null && surfaces.isEmpty()) {
            picture.warnings.add("No surfaces of the room are known.");
        }
    }

    private void publish(Pictures pictures) throws InterruptedException {
        if (frame == null) {
            return;
        }
        Picture picture = painter.paint(spare, frame, game);
        picture.progress = pacer == null ? null : playback.progress();
        picture.warnings.clear();
        picture.warnings.add(scenes.error());
        paintRoom(picture, pictures.policy);
        meter.describe(picture);
        picture.warnings.removeIf(String::isEmpty);
        spare = pictures.publish(picture);
    }
}
