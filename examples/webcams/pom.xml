<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.voxtouch.examples</groupId>
  <artifactId>webcams</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <exec.mainClass>org.voxtouch.examples.Webcams</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.voxtouch</groupId>
      <artifactId>voxtouch-vision</artifactId>
      <version>0.2.0</version>
    </dependency>

    <!-- Only for cameras. -->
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
