package org.voxtouch.demo.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.picture.Look;
import picocli.CommandLine.Option;

/** The options that say how a run is shown at its start. In the window, keys change all of it. */
final class LookFlags {
    /** What can be shown besides the scene. */
    enum Extra {
        POINTS,
        CELLS,
        CONTACTS,
        SKELETONS,
        ROOM,
        PANELS,
        FIGURES
    }

    @Option(names = "--headless", description = "Open no window. Files and the performer then run as fast as they can.")
    boolean headless;

    @Option(names = "--fullscreen", description = "Fill the screen.")
    boolean fullScreen;

    @Option(
            names = "--monitor",
            paramLabel = "N|NAME",
            description = "Fill this screen: its index from 0, or a part of its name.")
    @Nullable
    String monitor;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "mirror, camera or orbit (default: mirror when live, else orbit).")
    Look.@Nullable View view;

    @Option(
            names = "--show",
            split = ",",
            paramLabel = "WHAT",
            description = "Any of points, cells, contacts, skeletons, room, panels, figures.")
    List<Extra> extras = new ArrayList<>();

    Look look(Look.View usual) {
        Look look = new Look();
        look.view = view == null ? usual : view;
        look.style = extras.contains(Extra.CELLS)
                ? Look.Style.CELLS
                : extras.contains(Extra.POINTS) ? Look.Style.POINTS : Look.Style.SURFACE;
        look.contacts = extras.contains(Extra.CONTACTS);
        look.skeletons = extras.contains(Extra.SKELETONS);
        look.room = extras.contains(Extra.ROOM);
        look.panels = extras.contains(Extra.PANELS);
        look.figures = extras.contains(Extra.FIGURES);
        return look;
    }
}
