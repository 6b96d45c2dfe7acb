@echo off
rem Runs wacc from this checkout, building it first if the sources are newer than the jar.
rem This script has not been tested on Windows.
setlocal
set "WACC_HOME=%~dp0"
set "WACC_JAR=%WACC_HOME%target\wacc.jar"
set "WACC_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "WACC_JAVA=%JAVA_HOME%\bin\java.exe"

"%WACC_JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo wacc: Java is missing. Install a JDK, version 17 or later, or set JAVA_HOME. 1>&2
    exit /b 1
)

if not exist "%WACC_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:WACC_JAR).LastWriteTime; if (Get-ChildItem -Recurse -LiteralPath ($env:WACC_HOME + 'src\main'), ($env:WACC_HOME + 'pom.xml') | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (
    echo wacc: Maven is missing, and is needed to build wacc. Install Maven 3.8 or later. 1>&2
    exit /b 1
)
echo wacc: building, which takes a minute the first time 1>&2
call mvn -B -q -f "%WACC_HOME%pom.xml" -Dquick -Dmaven.test.skip=true package 1>&2
if errorlevel 1 exit /b 1

:run
"%WACC_JAVA%" -XX:+UseSerialGC -Djava.net.useSystemProxies=true "-Dwacc.shipped=%WACC_HOME%config" %WACC_JAVA_OPTS% -jar "%WACC_JAR%" %*
exit /b %errorlevel%
