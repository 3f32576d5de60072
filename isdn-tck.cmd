@echo off
rem Builds the jar on first use, then runs it. After changing the sources, delete cli\target\isdn-tck.jar.
setlocal
set "ISDN_TCK_JAR=%~dp0cli\target\isdn-tck.jar"
if exist "%ISDN_TCK_JAR%" goto run
pushd "%~dp0"
call mvnw.cmd -B -Dquick package <nul 1>&2
popd
if not exist "%ISDN_TCK_JAR%" exit /b 2
:run
"%~dp0cli\src\dist\bin\isdn-tck.cmd" %*
