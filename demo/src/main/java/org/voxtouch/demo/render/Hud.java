package org.voxtouch.demo.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.gl.Canvas;
import org.voxtouch.demo.gl.Overlay;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.demo.picture.Progress;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** The words over the picture: figures, warnings, the score, the keys, and a replay's timeline. */
public final class Hud {
    /** The timeline runs between these margins, and takes clicks in the lowest strip; all are shares of the window. */
    public static final float TIMELINE_MARGIN = 0.04f;

    public static final float TIMELINE_STRIP = 0.07f;

    static final int PLATE = 0xb80c0f1a;
    static final int TEXT = 0xffe8ecf5;

    private static final int QUIET = 0xff9aa5bd;
    private static final int ACCENT = 0xff000000 | Palette.SKY;
    private static final int WARNING = 0xff000000 | Palette.AMBER;

    private static final String KEYS = """
            V\tview: mirror, camera, orbit
            drag, wheel\torbit and zoom
            A\tavatar: surface, points, cells
            O   ,   .\toctree cells; coarser, finer
            C\tcontact points and normals
            K\tskeletons
            W\tthe room's surfaces
            P\tpanels: pair, mask, depth
            I\tframe rate and timings
            1 to 9, Tab\tscenes
            R\trestart the scene
            T\tfreeze your pose into a statue
            B\tlearn the empty room again (live)
            D\tmend the distances of a turned rig (live)
            Space\tpause
            Left, Right\tone frame back or on
            Down, Up\tslower, faster
            L\tloop
            S\tsave a screenshot
            E\tsave the avatar as PLY
            F\tfull screen
            Esc, Q\tquit""";

    private final Overlay overlay = new Overlay();
    private final Banners banners = new Banners();
    private final Panels panels;

    Hud(Panels panels) {
        this.panels = panels;
    }

    void draw(Picture picture, Look look, Viewpoint viewpoint, Canvas canvas, String message) {
        overlay.begin(canvas);
        if (look.panels) {
            panels.draw(picture, overlay);
        }
        if (look.figures) {
            table(picture.figures, 10, 10, 15);
        }
        List<Banners.Banner> words = new ArrayList<>(List.of(new Banners.Banner(picture.caption, 34, TEXT)));
        picture.warnings.forEach(warning -> words.add(new Banners.Banner(warning, 21, WARNING)));
        words.add(new Banners.Banner(message, 19, TEXT));
        banners.draw(
                words,
                picture.heads.stream()
                        .flatMap(head -> face(head, viewpoint).stream())
                        .toList(),
                overlay);
        if (picture.progress != null) {
            timeline(picture.progress);
        }
        if (look.help) {
            table(KEYS.lines().toList(), overlay.width() / 2 - 230, 80, 20);
        }
        overlay.end();
    }

    /** Lines of a name, a tab and a value. */
    private void table(List<String> lines, float x, float y, float size) {
        List<String[]> rows = lines.stream().map(line -> line.split("\t", 2)).toList();
        float[] widths = new float[2];
        for (String[] row : rows) {
            for (int i = 0; i < 2; i++) {
                widths[i] = Math.max(widths[i], overlay.measure(row[i], size) + size);
            }
        }
        overlay.rectangle(x, y, widths[0] + widths[1] + size, (1.35f * rows.size() + 1) * size, PLATE);
        for (int i = 0; i < rows.size(); i++) {
            float top = y + (0.7f + 1.35f * i) * size;
            overlay.text(rows.get(i)[0], x + size, top, size, QUIET);
            overlay.text(rows.get(i)[1], x + size + widths[0], top, size, TEXT);
        }
    }

    /** A head as a circle on the overlay: x, y and radius. */
    private Optional<Vector3fc> face(Vector3fc head, Viewpoint viewpoint) {
        Vector4f seen = viewpoint.viewProjection.transform(new Vector4f(head, 1));
        return seen.w <= 0
                ? Optional.empty()
                : Optional.of(new Vector3f(
                        (1 + seen.x / seen.w) * overlay.width() / 2,
                        (1 - seen.y / seen.w) * Overlay.HEIGHT / 2,
                        Picture.HEAD_METRES * viewpoint.focalLength * Overlay.HEIGHT / seen.w));
    }

    private void timeline(Progress progress) {
        float left = TIMELINE_MARGIN * overlay.width();
        float length = overlay.width() - 2 * left;
        float y = Overlay.HEIGHT * (1 - TIMELINE_STRIP / 2);
        float done = length * progress.frame() / Math.max(1, progress.frameCount() - 1);
        overlay.rectangle(left, y, length, 4, 0x50ffffff);
        overlay.rectangle(left, y, done, 4, ACCENT);
        overlay.rectangle(left + done - 3, y - 5, 6, 14, TEXT);
        String state = (progress.paused() ? "    paused" : "")
                + (progress.speed() == 1 ? "" : "    " + Numbers.format(progress.speed(), 3) + "x")
                + (progress.looping() ? "    loop" : "");
        overlay.text("frame " + progress.frame() + " of " + progress.frameCount() + state, left, y - 26, 15, QUIET);
    }
}
