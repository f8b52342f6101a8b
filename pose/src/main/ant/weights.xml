<?xml version="1.0" encoding="UTF-8"?>
<!--
  Puts MediaPipe Pose's weights into ${weights.output}, from ${weights.cache}, which `npm pack` fills the first time.
  Whatever goes wrong, the build goes on without them. Only files with the right checksums are ever copied.
-->
<project name="weights" default="weights" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="version" value="0.5.1675469404"/>
  <property name="detector" value="pose_solution_packed_assets.data"/>
  <property name="detector.sha256" value="a63c614bef30d35947f13be361820b1e4e3bec9cfeebf4d11216a18373108e85"/>
  <property name="landmarks" value="pose_landmark_lite.tflite"/>
  <property name="landmarks.sha256" value="f17bfbecadb61c3be1baa8b8d851cc6619c870a87167b32848ad20db306b9d61"/>
  <property name="cache" location="${weights.cache}/mediapipe-pose-${version}"/>

  <macrodef name="verify">
    <attribute name="dir"/>
    <attribute name="property"/>
    <sequential>
      <condition property="@{property}">
        <and>
          <available file="@{dir}/${detector}"/>
          <available file="@{dir}/${landmarks}"/>
          <checksum file="@{dir}/${detector}" algorithm="SHA-256" property="${detector.sha256}"/>
          <checksum file="@{dir}/${landmarks}" algorithm="SHA-256" property="${landmarks.sha256}"/>
        </and>
      </condition>
    </sequential>
  </macrodef>

  <target name="look">
    <verify dir="${cache}" property="cached"/>
  </target>

  <target name="fetch" depends="look" unless="cached">
    <delete dir="${weights.scratch}"/>
    <mkdir dir="${weights.scratch}"/>
    <!-- On Windows npm is a script, which only the shell can start. -->
    <condition property="windows">
      <os family="windows"/>
    </condition>
    <condition property="program" value="cmd" else="${npm}">
      <isset property="windows"/>
    </condition>
    <exec executable="${program}" dir="${weights.scratch}" timeout="600000" inputstring=""
        failifexecutionfails="false" resultproperty="status" output="${weights.scratch}/npm.log">
      <arg value="/c" if:set="windows"/>
      <arg value="${npm}" if:set="windows"/>
      <arg line="pack @mediapipe/pose@${version} --ignore-scripts --fetch-retries=0 --fetch-timeout=60000"/>
      <arg value="--offline" if:true="${weights.offline}"/>
    </exec>
    <condition property="packed">
      <and>
        <equals arg1="${status}" arg2="0"/>
        <available file="${weights.scratch}/mediapipe-pose-${version}.tgz"/>
      </and>
    </condition>
    <untar src="${weights.scratch}/mediapipe-pose-${version}.tgz" dest="${weights.scratch}" compression="gzip"
        if:set="packed">
      <patternset includes="package/${detector},package/${landmarks}"/>
    </untar>
    <verify dir="${weights.scratch}/package" property="fetched"/>
    <copy todir="${cache}" overwrite="true" failonerror="false" if:set="fetched">
      <fileset dir="${weights.scratch}/package"/>
    </copy>
    <delete file="${weights.scratch}/mediapipe-pose-${version}.tgz"/>
  </target>

  <target name="weights" depends="fetch">
    <property name="source" location="${cache}" if:set="cached"/>
    <property name="source" location="${weights.scratch}/package" if:set="fetched"/>
    <sequential if:set="source">
      <copy file="${source}/${detector}" tofile="${weights.output}/detector.tflite" overwrite="true"/>
      <copy file="${source}/${landmarks}" tofile="${weights.output}/landmarks.tflite" overwrite="true"/>
    </sequential>
    <sequential unless:set="source">
      <delete file="${weights.output}/detector.tflite"/>
      <delete file="${weights.output}/landmarks.tflite"/>
      <echo level="warning" if:set="packed">The person model is left out: what npm fetched has the wrong checksum.</echo>
      <echo level="warning" unless:set="packed">The person model is left out: it needs npm and the network.</echo>
    </sequential>
  </target>
</project>
