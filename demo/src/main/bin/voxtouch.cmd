@echo off
rem Starts Voxtouch with the Java options that it needs, as the shell script beside it does.
setlocal
if not defined VOXTOUCH_JAR set "VOXTOUCH_JAR=%~dp0..\voxtouch-demo.jar"
set "JAVA=%~dp0..\runtime\bin\java.exe"
if exist "%JAVA%" goto run
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto no_java
if not defined JAVA_HOME where /q java || goto no_java

:run
"%JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% -jar "%VOXTOUCH_JAR%" %*
exit /b %ERRORLEVEL%

:no_java
echo Error: "%JAVA%" was not found. Install Java 17 or newer, or point JAVA_HOME at it. 1>&2
exit /b 1
