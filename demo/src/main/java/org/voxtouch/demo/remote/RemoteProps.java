package org.voxtouch.demo.remote;

import java.util.ArrayList;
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
import org.voxtouch.engine.Body;
import org.voxtouch.engine.Person;

/** Keeps a game's props as an inbox has them. They outlast a change of scene. It is for the game's thread. */
final class RemoteProps {
    private final Inbox inbox;
    private final Map<Long, Prop> bySerial = new HashMap<>();
    private Set<Body> crowdedOut = Set.of();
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
        List<Person> people = game.world().avatar().people();
        List<TouchBudget.Claim> claims = new ArrayList<>();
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
            float move = prop.body.position().distance(place.position());
            prop.body.setShape(place.shape()).moveTo(place.position()).rotateTo(place.rotation());
            claims.add(TouchBudget.Claim.of(prop.body, move, people));
        }
        game.remove(gone.stream().map(bySerial::remove).collect(Collectors.toSet()));
        ration(claims);
    }

    /** What does not fit feels nobody for this frame. It is not disabled, as it would then not be drawn. */
    private void ration(List<TouchBudget.Claim> claims) {
        claims.forEach(claim -> claim.body().setFeltPeople(null));
        Set<Body> missed = new HashSet<>();
        for (TouchBudget.Claim claim : TouchBudget.refused(claims)) {
            claim.body().setFeltPeople(Set.of());
            if (claim.need() != TouchBudget.Need.FAR) {
                missed.add(claim.body());
                if (!crowdedOut.contains(claim.body())) {
                    inbox.crowdedOut(Prop.of(claim.body()).name);
                }
            }
        }
        crowdedOut = missed;
    }

    private Set<String> sceneNames(Game game) {
        Set<Prop> own = new HashSet<>(bySerial.values());
        return game.props().stream()
                .filter(prop -> !own.contains(prop))
                .map(prop -> prop.name)
                .collect(Collectors.toSet());
    }
}
