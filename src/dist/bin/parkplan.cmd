@echo off
rem Runs Parkplan on Java 17 or later.
rem   JAVA_HOME           the Java to use, if not the one on the PATH
rem   JAVA_OPTS           more options for it, such as -Xmx2g
rem   PARKPLAN_CLASSPATH  jars with engines of your own, separated by semicolons
setlocal DisableDelayedExpansion

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME goto onPath
if exist "%JAVA%" goto run
goto noJava

:onPath
where /q java
if errorlevel 1 goto noJava

:run
set "APP=%~dp0..\lib"
set "CLASSES=%APP%\app\*;%APP%\lib\boot\*;%APP%\lib\main\*"
if "%~1"=="serve" set "CLASSES=%APP%\quarkus\*;%CLASSES%"
if defined PARKPLAN_CLASSPATH set "CLASSES=%CLASSES%;%PARKPLAN_CLASSPATH%"
"%JAVA%" -XX:+UseSerialGC -Xms48m -Xmn24m -Dfile.encoding=UTF-8 %JAVA_OPTS% -cp "%CLASSES%" io.parkplan.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo error: Parkplan needs Java 17 or later; put java on the PATH, or set JAVA_HOME 1>&2
exit /b 1
