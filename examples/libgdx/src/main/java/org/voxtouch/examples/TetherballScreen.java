package org.voxtouch.examples;

import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.Game;
import com.badlogic.gdx.ScreenAdapter;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.List;
import org.joml.Vector3fc;

/** Draws the game with libGDX. */
final class TetherballScreen extends ScreenAdapter {
    private static final int LIT = Usage.Position | Usage.Normal;
    private static final Color SKY = Color.valueOf("222a3d");

    private final Tetherball game;
    private final PerspectiveCamera camera = new PerspectiveCamera(40, 1, 1);
    private final DirectionalShadowLight sun = new DirectionalShadowLight(2048, 2048, 5, 5, 0.1f, 10);
    private final Environment light = new Environment();
    private final Environment shadowed = new Environment();
    private final ModelBatch models = new ModelBatch();
    private final ModelBatch shadows = new ModelBatch(new DepthShaderProvider());
    private final SpriteBatch text = new SpriteBatch();
    private final BitmapFont font = new BitmapFont();
    private final GdxAvatar avatar = new GdxAvatar();
    private final ModelInstance ball;
    private final ModelInstance cord;
    private final ModelInstance floor;
    private final List<RenderableProvider> players;
    private final Vector3 middle;
    private final Vector3 toHook = new Vector3();

    static void show(Tetherball game) {
        Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
        window.setTitle("Tetherball");
        window.setWindowedMode(960, 600);
        window.setBackBufferConfig(8, 8, 8, 8, 24, 0, 4);
        window.setForegroundFPS(60);
        window.disableAudio(true);
        new Lwjgl3Application(
                new Game() {
                    @Override
                    public void create() {
                        setScreen(new TetherballScreen(game));
                    }
                },
                window);
    }

    private TetherballScreen(Tetherball game) {
        this.game = game;
        middle = new Vector3(game.focus.x(), 1, game.focus.z());
        camera.position.set(middle).add(0.6f, 0.4f, 3.1f);
        camera.lookAt(middle);
        camera.up.set(Vector3.Y);
        camera.near = 0.1f;
        light.set(ColorAttribute.createAmbientLight(0.65f, 0.65f, 0.7f, 1));
        light.add(sun.set(0.6f, 0.57f, 0.5f, 0.5f, -1, -0.7f));
        shadowed.set(light);
        shadowed.shadowMap = sun;
        font.getRegion().getTexture().setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        font.getData().setScale(2);

        ModelBuilder shapes = new ModelBuilder();
        float across = 2 * Tetherball.RADIUS;
        ball = new ModelInstance(shapes.createSphere(across, across, across, 40, 30, gloss("ffd21f"), LIT));
        cord = new ModelInstance(shapes.createCylinder(0.008f, 8, 0.008f, 8, gloss("aab2c5"), LIT));
        floor = new ModelInstance(shapes.createCylinder(3.2f, 0.08f, 3.2f, 96, matt("56648a"), LIT), middle.x, -0.04f, middle.z);
        players = List.of(ball, cord, avatar);
    }

    private static Material matt(String color) {
        return new Material(ColorAttribute.createDiffuse(Color.valueOf(color)));
    }

    private static Material gloss(String color) {
        Material material = matt(color);
        material.set(ColorAttribute.createSpecular(Color.GRAY), FloatAttribute.createShininess(20));
        return material;
    }

    @Override
    public void resize(int width, int height) {
        camera.viewportWidth = Math.max(1, width);
        camera.viewportHeight = Math.max(1, height);
        camera.update();
        text.getProjectionMatrix().setToOrtho2D(0, 0, camera.viewportWidth, camera.viewportHeight);
    }

    @Override
    public void render(float seconds) {
        if (game.step(Math.min(seconds, 0.1f))) {
            avatar.upload(game.avatar);
        }
        Vector3fc at = game.ball.position();
        ball.transform.setToTranslation(at.x(), at.y(), at.z());
        toHook.set(game.home.x() - at.x(), 3 - at.y(), game.home.z() - at.z()).nor();
        cord.transform.set(ball.transform).rotate(Vector3.Y, toHook).translate(0, 4, 0);

        sun.begin(middle, camera.direction);
        shadows.begin(sun.getCamera());
        shadows.render(players);
        shadows.end();
        sun.end();

        ScreenUtils.clear(SKY, true);
        models.begin(camera);
        models.render(floor, shadowed);
        models.render(players, light);
        models.end();
        text.begin();
        font.draw(text, "Left hand  " + game.left + "\nRight hand  " + game.right, 24, camera.viewportHeight - 24);
        text.end();
    }
}
