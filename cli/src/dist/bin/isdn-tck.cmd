@echo off
rem Runs the jar with the JVM options that suit it. JAVA_OPTS adds your own.
setlocal
set "jar=%~dp0..\lib\isdn-tck.jar"
if defined ISDN_TCK_JAR set "jar=%ISDN_TCK_JAR%"
if not exist "%jar%" goto nojar
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
set "cache="
if defined LOCALAPPDATA set "cache=%LOCALAPPDATA%\isdn-tck"
if defined ISDN_TCK_CACHE set "cache=%ISDN_TCK_CACHE%"
set "options=-XX:+UseParallelGC -XX:-UseAdaptiveSizePolicy -Xmn112m -XX:InitialTenuringThreshold=1 -XX:MaxTenuringThreshold=1"
set given=.%JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%
set "given=%given:"=%"
if not "%given:GC=%"=="%given%" set "options="
if not "%~1"=="check" set "options=%options% -XX:TieredStopAtLevel=1"

rem A Java that cannot start would exit 1, which says that the product does not conform.
"%java%" %options% %JAVA_OPTS% -version <nul >nul 2>&1
if not %errorlevel%==0 goto nojava
"%java%" %options% "-Disdn-tck.cache=%cache%" %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:nojar
echo isdn-tck: cannot read "%jar%": unpack the whole .zip 1>&2
exit /b 2

:nojava
"%java%" %options% %JAVA_OPTS% -version <nul 1>&2
echo isdn-tck: Java does not start: install version 17 or later, and check JAVA_HOME and JAVA_OPTS 1>&2
exit /b 2
