<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.voxtouch</groupId>
    <artifactId>voxtouch-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>voxtouch-vision</artifactId>
  <name>Voxtouch vision</name>
  <description>From two cameras, two videos or recorded depth to depth frames of a person.</description>

  <dependencies>
    <dependency>
      <groupId>org.voxtouch</groupId>
      <artifactId>voxtouch-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>

    <!-- For RealSense bags. -->
    <dependency>
      <groupId>at.yawk.lz4</groupId>
      <artifactId>lz4-java</artifactId>
      <version>1.14.1</version>
    </dependency>
    <!-- Only for video files. -->
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>ffmpeg</artifactId>
      <version>${ffmpeg.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>ffmpeg</artifactId>
      <version>${ffmpeg.version}</version>
      <classifier>${natives.ffmpeg}</classifier>
      <scope>test</scope>
    </dependency>

    <!-- Only for cameras. -->
    <dependency>
      <groupId>com.github.sarxos</groupId>
      <artifactId>webcam-capture</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.openpnp</groupId>
      <artifactId>openpnp-capture-java</artifactId>
      <optional>true</optional>
    </dependency>

    <!-- Only for calibrating. -->
    <dependency>
      <groupId>org.boofcv</groupId>
      <artifactId>boofcv-recognition</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- A game that restarts itself gets the launchers' options. -->
      <resource>
        <directory>../demo/src/main/bin</directory>
        <includes>
          <include>jvm.options</include>
        </includes>
        <targetPath>org/voxtouch/vision/launch</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- The camera and calibration libraries are no modules, so they stay on the class path. -->
              <compilerArgs combine.children="append">
                <arg>--add-reads=org.voxtouch.vision=ALL-UNNAMED</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
              <fileSeparator>/</fileSeparator>
              <outputProperty>compile.classpath</outputProperty>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <additionalOptions>
            <option>--add-reads org.voxtouch.vision=ALL-UNNAMED</option>
            <option>--class-path '${compile.classpath}'</option>
          </additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
