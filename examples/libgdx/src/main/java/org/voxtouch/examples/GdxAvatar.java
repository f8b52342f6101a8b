package org.voxtouch.examples;

import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Pool;
import org.voxtouch.engine.mesh.AvatarMesh;

/** The avatar for a ModelBatch. Copy it into any libGDX game. */
final class GdxAvatar implements RenderableProvider {
    private static final int VERTEX_FLOATS = 8;

    private final float[] vertices = new float[VERTEX_FLOATS * AvatarMesh.MAX_VERTICES];
    private final Mesh mesh = new Mesh(false, AvatarMesh.MAX_VERTICES, 3 * AvatarMesh.MAX_TRIANGLES,
            VertexAttribute.Position(), VertexAttribute.Normal(), VertexAttribute.TexCoords(0));
    private final Texture texture = new Texture(1, 1, Pixmap.Format.RGBA8888);

    /** libGDX tests alpha only where it blends, and casts shadows from back faces, which the avatar has none of. */
    private final Material material = new Material(
            TextureAttribute.createDiffuse(texture), new BlendingAttribute(GL20.GL_ONE, GL20.GL_ZERO), FloatAttribute.createAlphaTest(0.5f), IntAttribute.createCullFace(GL20.GL_NONE));

    GdxAvatar() {
        texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
    }

    /** A libGDX mesh has its attributes interleaved. */
    void upload(AvatarMesh avatar) {
        for (int i = 0; i < avatar.vertexCount(); i++) {
            avatar.positions().get(3 * i, vertices, VERTEX_FLOATS * i, 3);
            avatar.normals().get(3 * i, vertices, VERTEX_FLOATS * i + 3, 3);
            avatar.textureCoordinates().get(2 * i, vertices, VERTEX_FLOATS * i + 6, 2);
        }
        mesh.setVertices(vertices, 0, VERTEX_FLOATS * avatar.vertexCount());
        mesh.getIndexData().setIndices(avatar.indices());
        texture.bind();
        Gdx.gl.glTexImage2D(GL20.GL_TEXTURE_2D, 0, GL20.GL_RGBA, avatar.textureWidth(), avatar.textureHeight(), 0,
                GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, avatar.texture());
    }

    @Override
    public void getRenderables(Array<Renderable> renderables, Pool<Renderable> pool) {
        Renderable renderable = pool.obtain();
        renderable.meshPart.set("avatar", mesh, 0, mesh.getNumIndices(), GL20.GL_TRIANGLES);
        renderable.worldTransform.idt();
        renderable.material = material;
        renderables.add(renderable);
    }
}
