@echo off
rem Runs concgt on the Java of JAVA_HOME, or else of the PATH. JAVA_OPTS holds further JVM options.
setlocal DisableDelayedExpansion

set "CONCGT_JAVA=java.exe"
if not defined JAVA_HOME goto check
set "CONCGT_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
"%CONCGT_JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto missing

rem The JVM's own log goes to standard output, where it would spoil --json.
"%CONCGT_JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=75 -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%~dp0..\concgt.jar" %*
exit /b %ERRORLEVEL%

:missing
echo concgt: cannot run "%CONCGT_JAVA%"; install Java 17 or newer, or set JAVA_HOME to its folder. 1>&2
exit /b 2
