<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.voxtouch</groupId>
    <artifactId>voxtouch-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>voxtouch-example-checks</artifactId>
  <description>Runs the formatter and the linters over the examples. Each example has its own, stand-alone pom.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.voxtouch</groupId>
      <artifactId>voxtouch-demo</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>.</sourceDirectory>
  </build>
</project>
