@echo off
rem Runs concgt on the archive's own Java, or that of JAVA_HOME, or else of the PATH. JAVA_OPTS holds further JVM options.
setlocal DisableDelayedExpansion

set "CONCGT_JAR=%~dp0..\concgt.jar"
if not exist "%CONCGT_JAR%" goto copied

set "CONCGT_JAVA=%~dp0..\runtime\bin\java.exe"
if exist "%CONCGT_JAVA%" goto version
set "CONCGT_JAVA=java.exe"
if not defined JAVA_HOME goto version
set "CONCGT_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:version
set "CONCGT_CURE=install Java 17 or newer, or set JAVA_HOME to its folder"
"%CONCGT_JAVA%" -fullversion >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto missing

rem Java says: openjdk full version "17.0.15+6". Java 8 calls itself 1.8.
set "CONCGT_VERSION="
for /f "tokens=4" %%v in ('call "%CONCGT_JAVA%" -fullversion 2^>^&1') do set "CONCGT_VERSION=%%~v"
for /f "delims=.+-" %%v in ("%CONCGT_VERSION%") do if %%v LSS 17 goto old

rem A JVM refuses to start with two collectors, so the user's choice replaces ours.
set "CONCGT_COLLECTOR=-XX:+UseParallelGC"
setlocal EnableDelayedExpansion
set "CONCGT_OPTIONS= !JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
for %%g in (Serial Parallel G1 Z Shenandoah Epsilon) do (
  if not "!CONCGT_OPTIONS:+Use%%gGC=!"=="!CONCGT_OPTIONS!" set "CONCGT_COLLECTOR="
)
endlocal & set "CONCGT_COLLECTOR=%CONCGT_COLLECTOR%"

rem The JVM's own log goes to standard output, where it would spoil --json. Less inlining compiles the searches sooner.
"%CONCGT_JAVA%" %CONCGT_COLLECTOR% -XX:MaxRAMPercentage=75 -XX:FreqInlineSize=100 -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%CONCGT_JAR%" %*
exit /b %ERRORLEVEL%

:copied
echo concgt: "%CONCGT_JAR%" is missing; unpack the whole archive, and leave this launcher in its bin folder. 1>&2
exit /b 2

:missing
echo concgt: cannot run "%CONCGT_JAVA%"; %CONCGT_CURE%. 1>&2
exit /b 2

:old
echo concgt: "%CONCGT_JAVA%" is too old; %CONCGT_CURE%. 1>&2
exit /b 2
