@echo off
rem Runs the jar with the JVM options that suit it. JAVA_OPTS adds your own.
setlocal
set "jar=%~dp0..\lib\isdn-tck.jar"
if defined ISDN_TCK_JAR set "jar=%ISDN_TCK_JAR%"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "options=-XX:+UseSerialGC -Xmn32m"
set "given=.%JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "given=%given:"=%"
if not "%given:GC=%"=="%given%" set "options="
if not "%~1"=="check" set "options=%options% -XX:TieredStopAtLevel=1"
"%java%" %options% %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
