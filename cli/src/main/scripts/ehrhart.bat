@echo off
rem Starts the ehrhart command from the jars in ..\lib. EHRHART_JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED %EHRHART_JAVA_OPTS% -cp "%~dp0..\lib\*" dev.ehrhart.cli.Main %*
exit /b %ERRORLEVEL%
