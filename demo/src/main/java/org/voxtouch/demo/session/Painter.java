package org.voxtouch.demo.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Skeletons;
import org.voxtouch.demo.picture.Look;
import org.voxtouch.demo.picture.Picture;
import org.voxtouch.demo.picture.PlacedMesh;
import org.voxtouch.demo.picture.Ripple;
import org.voxtouch.demo.picture.RoundedBoxes;
import org.voxtouch.engine.Contact;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.solids.Solid;
import org.voxtouch.vision.StereoState;
import org.voxtouch.vision.room.Layout;

/** Copies what is to be drawn out of the game. */
final class Painter {
    private static final double RIPPLE_SECONDS = 0.5;
    private static final int MOST_RIPPLES = 64;
    private static final int CONTACT_COLOR = 0xffffff;

    /** Not the event itself, whose body would keep its whole world in memory after the game has ended. */
    private record Begin(double time, Vector3fc point, int color) {}

    private final Input input;
    private final Look look;
    private final Deque<Begin> recentBegins = new ArrayDeque<>();

    Painter(Input input, Look look) {
        this.input = input;
        this.look = look;
    }

    void note(List<ContactEvent> events) {
        for (ContactEvent event : events) {
            if (event.type() == ContactEvent.Type.BEGIN) {
                recentBegins.add(new Begin(event.time(), event.point(), Prop.of(event.body()).color));
            }
        }
        while (recentBegins.size() > MOST_RIPPLES) {
            recentBegins.remove();
        }
    }

    Picture paint(@Nullable Picture reusable, DepthFrame frame, Game game) {
        Layout layout = input.layout();
        Picture picture = reusable == null ? new Picture(frame.copy(), layout, game.placement()) : reusable;
        picture.frame = frame.copyInto(picture.frame);
        picture.layout = layout;
        picture.isSeenFromCamera = look.view != Look.View.ORBIT;
        picture.placement = game.placement();
        picture.pose = input.pose();
        boolean ushers = !game.usher().advice().isEmpty() && (input.cameras() != null || game.awaitsPlayer());
        picture.caption = ushers ? game.usher().advice() : game.caption();
        picture.octreeDepth = game.world().avatar().octreeDepth();
        paintProps(picture, game);
        if (ushers) {
            SpotPainter.paint(game, picture.props);
        }
        paintHeads(picture, game);
        paintCells(picture, game.world());
        paintContacts(picture, game);
        paintSkeletons(picture, game.world());
        paintViews(picture);
        return picture;
    }

    private void paintProps(Picture picture, Game game) {
        double now = game.world().time();
        picture.props.clear();
        picture.blocks.clear();
        picture.meshes.clear();
        for (Prop prop : game.props()) {
            if (prop.body.isEnabled() && prop.triangles != null) {
                picture.meshes.add(new PlacedMesh(prop.triangles, prop.body, prop.color, prop.glow(now)));
            } else if (prop.body.isEnabled() && prop.body.shape() instanceof Solid solid) {
                paintSolid(picture.blocks, prop, solid, prop.glow(now));
            } else if (prop.body.isEnabled()) {
                picture.props.add(
                        prop.body.shape(), prop.body.position(), prop.body.rotation(), prop.color, prop.glow(now));
            }
        }
        picture.ripples.clear();
        for (Begin begin : recentBegins) {
            double age = (now - begin.time()) / RIPPLE_SECONDS;
            if (age >= 0 && age < 1) {
                picture.ripples.add(new Ripple(begin.point(), (float) age, begin.color()));
            }
        }
    }

    /** Only the boxes that were touched light up; the rest of a solid glows faintly. */
    private static void paintSolid(RoundedBoxes blocks, Prop prop, Solid solid, float glow) {
        Quaternionf axes = solid.axes().premul(prop.body.rotation());
        solid.forEachBox(prop.body.position(), prop.body.rotation(), (index, center, sides) -> {
            boolean lit = prop.litBoxes.get(index);
            blocks.addBlock(center, sides, axes, lit ? Palette.CORAL : prop.color, lit ? 0.6f : 0.15f * glow);
        });
    }

    private void paintCells(Picture picture, World world) {
        picture.cells.clear();
        if (look.style == Look.Style.CELLS) {
            float span = Math.min(world.volume().size(), Volume.DEFAULT.size());
            world.avatar().forEachCell(Math.max(1, picture.octreeDepth - look.cellCoarseness), (x, y, z, size) -> {
                float hue = 0.55f + 1.2f * (z - picture.layout.focus().z()) / span;
                picture.cells.addCube(x, y, z, 0.9f * size, java.awt.Color.HSBtoRGB(hue, 0.55f, 1));
            });
        }
    }

    /** A dot at each point, and a needle along its normal. */
    private void paintContacts(Picture picture, Game game) {
        picture.contacts.clear();
        float scale = game.placement().scale();
        for (Contact contact : look.contacts ? game.contacts() : List.<Contact>of()) {
            Quaternionf along = new Quaternionf().rotationTo(new Vector3f(0, 1, 0), contact.normal());
            picture.contacts.add(Shape.sphere(0.012f * scale), contact.point(), along, CONTACT_COLOR, 1);
            picture.contacts.add(
                    Shape.capsule(0.004f * scale, 0.14f * scale),
                    new Vector3f(contact.point()).fma(0.07f * scale, contact.normal()),
                    along,
                    CONTACT_COLOR,
                    1);
        }
    }

    private void paintSkeletons(Picture picture, World world) {
        picture.skeletons.clear();
        if (look.skeletons) {
            Skeletons.of(world).forEach(skeleton -> SkeletonPainter.paint(skeleton, picture.skeletons));
        }
    }

    /** Without a skeleton, a head is taken to be at the top of someone. */
    private static void paintHeads(Picture picture, Game game) {
        picture.heads.clear();
        for (Person person : game.world().avatar().people()) {
            picture.heads.add(game.world()
                    .avatar()
                    .skeleton(person.id())
                    .filter(skeleton -> skeleton.has(BodyJoint.HEAD))
                    .map(skeleton -> new Vector3f(skeleton.position(BodyJoint.HEAD)))
                    .orElseGet(() -> new Vector3f(
                            person.center().x(),
                            person.max().y() - Picture.HEAD_METRES,
                            person.center().z())));
        }
    }

    private void paintViews(Picture picture) {
        StereoState stereo = input.avatar().stereo();
        if (!look.panels && look.view != Look.View.CAMERA) {
            picture.leftView = picture.rightView = null;
        } else if (stereo == null) {
            picture.leftView = picture.frame.colors();
        } else {
            int count = picture.frame.intrinsics().pixelCount();
            picture.leftView = picture.leftView == null ? new int[count] : picture.leftView;
            picture.rightView = picture.rightView == null ? new int[count] : picture.rightView;
            stereo.paintViews(picture.leftView, picture.rightView);
        }
    }
}
