package org.voxtouch.examples;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import org.voxtouch.engine.mesh.AvatarMesh;

/** The avatar for a scene graph. Copy it into any jMonkeyEngine game. */
final class JmeAvatar {
    private final Mesh mesh = new Mesh();
    private final Image image;
    final Geometry geometry = new Geometry("avatar", mesh);

    JmeAvatar(AssetManager assets, AvatarMesh avatar) {
        image = new Image(Image.Format.RGBA8, 1, 1, avatar.texture(), ColorSpace.sRGB);
        Material material = new Material(assets, "Common/MatDefs/Light/Lighting.j3md");
        material.setTexture("DiffuseMap", new Texture2D(image));
        material.setFloat("AlphaDiscardThreshold", 0.5f);
        geometry.setMaterial(material);
        upload(avatar);
    }

    /** The engine takes the buffers as they are. */
    void upload(AvatarMesh avatar) {
        mesh.setBuffer(VertexBuffer.Type.Position, 3, avatar.positions());
        mesh.setBuffer(VertexBuffer.Type.Normal, 3, avatar.normals());
        mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, avatar.textureCoordinates());
        mesh.setBuffer(VertexBuffer.Type.Index, 3, avatar.indices());
        image.setWidth(avatar.textureWidth());
        image.setHeight(avatar.textureHeight());
        image.setData(avatar.texture());
        geometry.updateModelBound();
        geometry.setCullHint(avatar.triangleCount() == 0 ? Spatial.CullHint.Always : Spatial.CullHint.Inherit);
    }
}
