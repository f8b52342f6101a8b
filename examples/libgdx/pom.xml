<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.voxtouch.examples</groupId>
  <artifactId>libgdx</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <exec.mainClass>org.voxtouch.examples.Tetherball</exec.mainClass>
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
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-backend-lwjgl3</artifactId>
      <version>1.13.1</version>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-platform</artifactId>
      <version>1.13.1</version>
      <classifier>natives-desktop</classifier>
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

  <!-- mvn package makes target/tetherball.jar, which holds everything and runs by java -jar or a double click. -->
  <build>
    <finalName>tetherball</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <!-- The person model is found as a service. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>${exec.mainClass}</mainClass>
                  <manifestEntries>
                    <Multi-Release>true</Multi-Release>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
