@echo off
rem Runs Voxtouch from a Windows checkout. Builds first if there is no build, or if a source has changed since.
setlocal
set "ROOT=%~dp0"
set "TARGET=%ROOT%demo\target"
set "VOXTOUCH_JAR=%TARGET%\voxtouch-demo.jar"
if not exist "%VOXTOUCH_JAR%" goto build
if not exist "%TARGET%\launcher.stamp" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item demo/target/launcher.stamp).LastWriteTime; $sources = @(Get-Item pom.xml, */pom.xml, demo/target/voxtouch-demo.jar) + @(Get-Item */src/main, shaders | Get-ChildItem -Recurse); exit @($sources | Where-Object LastWriteTime -gt $built).Count" && goto run

:build
where /q mvn || goto no_maven
echo Building Voxtouch. The first time, this downloads its libraries. 1>&2
if exist "%TARGET%\lib" rmdir /s /q "%TARGET%\lib"
call mvn -B -q -f "%ROOT%pom.xml" package -Dmaven.test.skip=true -pl demo -am 1>&2 || goto failed
echo built> "%TARGET%\launcher.stamp"

:run
call "%ROOT%demo\src\main\bin\voxtouch.cmd" %*
exit /b %ERRORLEVEL%

:no_maven
echo Error: Voxtouch must be built first, and mvn was not found. Install Maven 3.8 or newer and a JDK 17 or newer. 1>&2
exit /b 1

:failed
echo Error: the build failed. It needs a JDK 17 or newer and, the first time, the network. 1>&2
exit /b 1
