<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.voxtouch</groupId>
    <artifactId>voxtouch-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>voxtouch-solids</artifactId>
  <name>Voxtouch solids</name>
  <description>Virtual objects of any shape, as linear octrees.</description>

  <dependencies>
    <dependency>
      <groupId>org.voxtouch</groupId>
      <artifactId>voxtouch-engine</artifactId>
    </dependency>

    <!-- Only for mesh files. -->
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-assimp</artifactId>
      <version>${lwjgl.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-assimp</artifactId>
      <version>${lwjgl.version}</version>
      <classifier>${natives.lwjgl}</classifier>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl</artifactId>
      <version>${lwjgl.version}</version>
      <classifier>${natives.lwjgl}</classifier>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
