package org.voxtouch.examples;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AbstractAppState;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapText;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Cylinder;
import com.jme3.scene.shape.Sphere;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.system.AppSettings;
import org.joml.Vector3fc;

/** Draws the game with jMonkeyEngine. */
final class VolleyView extends AbstractAppState {
    private final Volley game;
    private final JmeAvatar avatar;
    private final Geometry ball;
    private final BitmapText score;

    static void show(Volley game) {
        AppSettings window = new AppSettings(true);
        window.setTitle("Volley");
        window.setResolution(960, 600);
        window.setSamples(4);
        window.setFrameRate(60);
        window.setAudioRenderer(null);
        SimpleApplication application = new SimpleApplication(new AppState[0]) {
            @Override
            public void simpleInitApp() {
                stateManager.attach(new VolleyView(game, this));
            }
        };
        application.setSettings(window);
        application.setShowSettings(false);
        application.setPauseOnLostFocus(false);
        application.start();
    }

    private VolleyView(Volley game, SimpleApplication application) {
        this.game = game;
        AssetManager assets = application.getAssetManager();
        Vector3f middle = new Vector3f(game.focus.x(), 1, game.focus.z());
        Camera camera = application.getCamera();
        camera.setFrustumPerspective(40, (float) camera.getWidth() / camera.getHeight(), 0.1f, 20);
        camera.setLocation(middle.add(-0.6f, 0.4f, 3.1f));
        camera.lookAt(middle, Vector3f.UNIT_Y);

        avatar = new JmeAvatar(assets, game.avatar);
        avatar.geometry.setShadowMode(ShadowMode.Cast);
        ball = painted(assets, new Sphere(30, 40, Volley.RADIUS), new ColorRGBA(1, 0.64f, 0.01f, 1), ShadowMode.Cast);
        Geometry floor = painted(assets, new Cylinder(2, 96, 1.6f, 0.08f, true), new ColorRGBA(0.08f, 0.2f, 0.2f, 1), ShadowMode.Receive);
        floor.rotate(FastMath.HALF_PI, 0, 0).move(middle.x, -0.04f, middle.z);
        Node scene = application.getRootNode();
        scene.attachChild(avatar.geometry);
        scene.attachChild(ball);
        scene.attachChild(floor);

        DirectionalLight sun = new DirectionalLight(new Vector3f(-0.5f, -1, -0.7f).normalize(), ColorRGBA.White.mult(0.9f));
        scene.addLight(sun);
        scene.addLight(new AmbientLight(ColorRGBA.White.mult(0.45f)));
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(assets, 2048, 1);
        shadows.setLight(sun);
        shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
        application.getViewPort().addProcessor(shadows);
        application.getViewPort().setBackgroundColor(new ColorRGBA(0.012f, 0.025f, 0.04f, 1));

        score = new BitmapText(assets.loadFont("Interface/Fonts/Default.fnt"));
        score.setSize(30);
        score.setLocalTranslation(24, camera.getHeight() - 16, 0);
        application.getGuiNode().attachChild(score);
    }

    private static Geometry painted(AssetManager assets, Mesh mesh, ColorRGBA color, ShadowMode shadow) {
        Material material = new Material(assets, "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", color);
        material.setColor("Ambient", color);
        Geometry geometry = new Geometry("", mesh, material);
        geometry.setShadowMode(shadow);
        return geometry;
    }

    @Override
    public void update(float seconds) {
        if (game.step(Math.min(seconds, 0.1f))) {
            avatar.upload(game.avatar);
        }
        Vector3fc at = game.ball.position();
        ball.setLocalTranslation(at.x(), at.y(), at.z());
        score.setText("Left hand  " + game.left + "\nRight hand  " + game.right);
    }

    @Override
    public void cleanup() {
        super.cleanup();
        game.close();
    }
}
