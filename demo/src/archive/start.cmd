@echo off
rem For a double click: goes live if there are two cameras, and otherwise shows the demo. The rig is kept in this folder.
setlocal
cd /d "%~dp0"
set "COMMAND=demo"
call bin\voxtouch.cmd cameras >"%TEMP%\voxtouch-cameras.txt" 2>nul
for /f "usebackq tokens=1" %%n in ("%TEMP%\voxtouch-cameras.txt") do if "%%n"=="1" set "COMMAND=live"
call bin\voxtouch.cmd %COMMAND% %*
if errorlevel 1 pause
