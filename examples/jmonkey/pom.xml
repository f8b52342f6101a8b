<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.voxtouch.examples</groupId>
  <artifactId>jmonkey</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <exec.mainClass>org.voxtouch.examples.Volley</exec.mainClass>
    <exec.cleanupDaemonThreads>false</exec.cleanupDaemonThreads>
    <!-- For the person model. The others are linux-arm64, macosx-x86_64, macosx-arm64 and windows-x86_64. -->
    <platform>linux-x86_64</platform>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.voxtouch</groupId>
      <artifactId>voxtouch-vision</artifactId>
      <version>0.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.voxtouch</groupId>
      <artifactId>voxtouch-performer</artifactId>
      <version>0.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.jmonkeyengine</groupId>
      <artifactId>jme3-desktop</artifactId>
      <version>3.8.1-stable</version>
    </dependency>
    <dependency>
      <groupId>org.jmonkeyengine</groupId>
      <artifactId>jme3-lwjgl3</artifactId>
      <version>3.8.1-stable</version>
    </dependency>

    <!-- Only for cameras. The person model tells the left hand from the right. -->
    <dependency>
      <groupId>org.voxtouch</groupId>
      <artifactId>voxtouch-pose</artifactId>
      <version>0.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>tensorflow-lite</artifactId>
      <version>2.21.0-1.5.14</version>
      <classifier>${platform}</classifier>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
      <version>1.5.14</version>
      <classifier>${platform}</classifier>
    </dependency>
    <dependency>
      <groupId>com.github.sarxos</groupId>
      <artifactId>webcam-capture</artifactId>
      <version>0.3.12</version>
      <exclusions>
        <exclusion>
          <groupId>com.nativelibs4java</groupId>
          <artifactId>bridj</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.openpnp</groupId>
      <artifactId>openpnp-capture-java</artifactId>
      <version>0.0.28-0</version>
    </dependency>
  </dependencies>
</project>
