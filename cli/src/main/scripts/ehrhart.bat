@echo off
rem Starts the ehrhart command from the jars in ..\lib. EHRHART_JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The JVM refuses two collectors, so ours gives way to the user's, and to any file that may name one.
rem Delayed expansion keeps quotes in the options harmless. It ends before the arguments, which may hold "!".
setlocal EnableDelayedExpansion
set "CHOSEN=. !EHRHART_JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
set "COLLECTOR=-XX:+UseSerialGC"
for %%W in (GC AggressiveHeap @ -XX:Flags -XX:VMOptionsFile) do if not "!CHOSEN:%%W=!"=="!CHOSEN!" set "COLLECTOR="
endlocal & set "COLLECTOR=%COLLECTOR%"
"%JAVA%" %COLLECTOR% -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Xlog:disable -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED %EHRHART_JAVA_OPTS% -cp "%~dp0..\lib\*" dev.ehrhart.cli.Main %*
exit /b %ERRORLEVEL%
