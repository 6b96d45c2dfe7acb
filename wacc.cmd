@echo off
rem Runs wacc from this checkout, building it first if the sources are newer than the jar.
rem It is tried under Wine, and not on Windows itself.
setlocal
set "WACC_HOME=%~dp0"
set "WACC_JAR=%WACC_HOME%target\wacc.jar"
set "WACC_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "WACC_JAVA=%JAVA_HOME%\bin\java.exe"

rem No Java before 17 knows this option.
"%WACC_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
    echo wacc: Java 17 or later is missing. Install such a JDK, or set JAVA_HOME. 1>&2
    exit /b 1
)

if not exist "%WACC_JAR%" goto build
"%WACC_JAVA%" -cp "%WACC_JAR%" wacc.cli.console.Outdated "%WACC_JAR%" "%WACC_HOME%src\main" "%WACC_HOME%pom.xml" >nul 2>&1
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
