package org.voxtouch.demo.remote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Prop;

/** Keeps a game's props as an inbox has them. They outlast a change of scene. It is for the game's thread. */
final class RemoteProps {
    private final Inbox inbox;
    private final Map<Long, Prop> bySerial = new HashMap<>();
    private @Nullable Game current;
    private int sceneProps;

    RemoteProps(Inbox inbox) {
        this.inbox = inbox;
    }

    void update(Game game) {
        boolean isNew = !game.equals(current);
        if (isNew) {
            current = game;
            bySerial.clear();
        }
        if (isNew || game.props().size() - bySerial.size() != sceneProps) {
            sceneProps = game.props().size() - bySerial.size();
            inbox.reserve(sceneNames(game));
        }
        List<Inbox.Entry> entries = inbox.entries();
        Set<Long> gone = new HashSet<>(bySerial.keySet());
        for (Inbox.Entry entry : entries) {
            gone.remove(entry.serial());
            Command.Place place = entry.place();
            Prop prop = bySerial.computeIfAbsent(
                    entry.serial(),
                    serial -> game.add(
                            place.name(),
                            place.shape(),
                            Palette.nth(place.name().hashCode()),
                            place.position()));
            prop.body.setShape(place.shape()).moveTo(place.position()).rotateTo(place.rotation());
        }
        game.remove(gone.stream().map(bySerial::remove).collect(Collectors.toSet()));
    }

    private Set<String> sceneNames(Game game) {
        Set<Prop> own = new HashSet<>(bySerial.values());
        return game.props().stream()
                .filter(prop -> !own.contains(prop))
                .map(prop -> prop.name)
                .collect(Collectors.toSet());
    }
}
