@echo off
rem Runs wacc on the Java in this folder. WACC_JAVA_OPTS is passed to Java.
setlocal
rem Only the workbench runs for long enough to repay the full compiler.
set "WACC_LEVEL=1"
if "%~1"=="serve" set "WACC_LEVEL=4"
"%~dp0runtime\bin\java.exe" -XX:TieredStopAtLevel=%WACC_LEVEL% -XX:+UseSerialGC -XX:-UsePerfData -Djava.net.useSystemProxies=true %WACC_JAVA_OPTS% -jar "%~dp0lib\wacc.jar" %*
exit /b %errorlevel%
