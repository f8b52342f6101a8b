package org.voxtouch.demo.game;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.WorldSettings;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.room.PlayArea;

/** What is in the world besides the person. An instance serves one game. */
public interface Scene {
    /** Adds the objects. */
    void start(Game game);

    /** Called after each frame, with its events. */
    default void update(Game game, List<ContactEvent> events) {}

    /** A line for the player, such as the score; mostly empty. */
    default String caption() {
        return "";
    }

    /** Whether nothing happens for now unless someone is ready to play, so that even a replay says where to stand. */
    default boolean awaitsPlayer() {
        return false;
    }

    /** The volume that the scene insists on; null for all that is in view. */
    default @Nullable Volume volume() {
        return null;
    }

    /** Who may play. */
    default PlayArea playArea() {
        return PlayArea.EVERYWHERE;
    }

    /** May change the settings that suit the volume. */
    default WorldSettings settings(WorldSettings suggested) {
        return suggested;
    }

    /** In metres a second squared. */
    default float gravity(Placement placement) {
        return 9.81f * placement.scale();
    }
}
