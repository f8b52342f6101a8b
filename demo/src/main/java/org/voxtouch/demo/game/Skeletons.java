package org.voxtouch.demo.game;

import java.util.List;
import org.voxtouch.engine.World;
import org.voxtouch.engine.skeleton.Skeleton;

/** Finds the people who have a skeleton. */
public final class Skeletons {
    private Skeletons() {}

    /** In the world's space, each with its person's id. */
    public static List<Skeleton> of(World world) {
        return world.avatar().people().stream()
                .flatMap(person -> world.avatar().skeleton(person.id()).stream())
                .toList();
    }
}
