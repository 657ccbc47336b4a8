@echo off
rem Runs qmcheck. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for the JVM.
setlocal

set "QMCHECK_JAVA=java"
if exist "%~dp0..\runtime\bin\java.exe" set "QMCHECK_JAVA=%~dp0..\runtime\bin\java.exe"
if defined JAVA_HOME set "QMCHECK_JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem A JVM that refuses an option exits with 1, which would pass for a failed check.
"%QMCHECK_JAVA%" --add-modules=jdk.incubator.vector %JAVA_OPTS% --dry-run -cp "%~dp0..\lib\qmcheck-cli.jar" qmcheck.cli.Main >nul 2>&1
if errorlevel 1 goto refuse

"%QMCHECK_JAVA%" -XX:MaxRAMPercentage=50 --add-modules=jdk.incubator.vector %JAVA_OPTS% -cp "%~dp0..\lib\qmcheck-cli.jar" qmcheck.cli.Main %*
exit /b %errorlevel%

:refuse
echo qmcheck: Java could not start qmcheck. It needs Java 17 or later, on the PATH or in JAVA_HOME, and valid options in JAVA_OPTS. 1>&2
exit /b 2
