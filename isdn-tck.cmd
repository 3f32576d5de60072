@echo off
rem Builds the jar on first use, then runs it. After changing the sources, delete cli\target\isdn-tck.jar.
setlocal
set "jar=%~dp0cli\target\isdn-tck.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if exist "%jar%" goto run
pushd "%~dp0"
call mvnw.cmd -B -q -Dquick -Dmaven.test.skip package <nul 1>&2
popd
if not exist "%jar%" exit /b 2
:run
"%java%" -XX:+UseSerialGC %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
