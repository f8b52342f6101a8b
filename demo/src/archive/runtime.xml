<project xmlns:if="ant:if" xmlns:unless="ant:unless" default="standalone">
  <description>Trims a JDK to what the command needs, and puts the file for a double click beside it.</description>

  <dirname property="here" file="${ant.file}"/>
  <property name="runtime.folder" location="${output}/runtime"/>
  <property name="modules"
            value="java.desktop,java.logging,java.management,java.xml,jdk.charsets,jdk.incubator.vector,jdk.unsupported"/>

  <condition property="for.windows">
    <matches string="${natives}" pattern="^windows"/>
  </condition>
  <condition property="script" value="Voxtouch.command" else="Voxtouch.sh">
    <matches string="${natives}" pattern="^macosx"/>
  </condition>

  <target name="check">
    <fail message="${jdk} is no JDK. Give -Druntime the folder that holds its file 'release'.">
      <condition>
        <not>
          <available file="${jdk}/release"/>
        </not>
      </condition>
    </fail>
    <loadproperties srcfile="${jdk}/release" prefix="release"/>
    <fail message="${jdk} is for ${release.OS_NAME} on ${release.OS_ARCH}, but the archive is for ${natives}. Give -Dplatform, or another JDK.">
      <condition>
        <not>
          <matches string="${natives} ${release.OS_NAME} ${release.OS_ARCH}"
                   pattern="^(linux\S+ .Linux|windows\S+ .Windows|macosx\S+ .Darwin)(?:(?&lt;=x86_64 .{1,8}). .(x86_64|amd64)|(?&lt;=arm64 .{1,8}). .aarch64)"/>
        </not>
      </condition>
    </fail>
    <!-- A JDK for another system is linked by the one that runs Maven, which must be of the same feature version. -->
    <available file="${jdk}/bin/jlink" property="has.jlink"/>
    <exec executable="${jdk}/bin/jlink" failifexecutionfails="false" resultproperty="jlink.status" outputproperty="jlink.version" if:set="has.jlink">
      <arg value="--version"/>
    </exec>
    <condition property="runs.here">
      <equals arg1="${jlink.status}" arg2="0"/>
    </condition>
    <condition property="linker" value="${jdk}" else="${java.home}">
      <isset property="runs.here"/>
    </condition>
  </target>

  <target name="link" depends="check">
    <delete dir="${output}"/>
    <exec executable="${linker}/bin/jlink" failonerror="true">
      <arg value="--module-path=${jdk}/jmods" unless:set="runs.here"/>
      <arg value="--add-modules=${modules}"/>
      <arg value="--no-header-files"/>
      <arg value="--no-man-pages"/>
      <arg value="--output=${runtime.folder}"/>
    </exec>
    <!-- The JDK's classes, ready to map, spare each start a third of a second. -->
    <exec executable="${runtime.folder}/bin/java" failonerror="true" outputproperty="dump.log" if:set="runs.here">
      <arg value="-Xshare:dump"/>
    </exec>
  </target>

  <target name="standalone" depends="link">
    <!-- A JDK's own C++ runtime may be missing, or too old for the person model. -->
    <unzip src="${javacpp}" dest="${runtime.folder}/bin" overwrite="true" if:set="for.windows">
      <patternset includes="**/msvcp140*.dll,**/vcruntime140*.dll"/>
      <flattenmapper/>
    </unzip>
    <copy file="${here}/start.cmd" tofile="${output}/Voxtouch.cmd" if:set="for.windows"/>
    <copy file="${here}/start.sh" tofile="${output}/${script}" unless:set="for.windows"/>
  </target>
</project>
