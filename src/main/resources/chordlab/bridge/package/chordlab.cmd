@echo off
rem Runs any command of chordlab. CHORDLAB_OPTS holds further flags for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %CHORDLAB_OPTS% -cp "%~dp0chordlab.jar;%~dp0lib\*" chordlab.cli.Main %*
exit /b %ERRORLEVEL%
