@echo off
rem Starts LCDsmith's command line. Needs Java 17 or later, from JAVA_HOME or the path.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo lcdsmith: error: there is no Java 1>&2
  echo help: Install Java 17 or later, or point JAVA_HOME at it. 1>&2
  exit /b 2
)
"%JAVA%" -XX:+UseSerialGC -Xlog:disable %LCDSMITH_JAVA_OPTIONS% "-Dlcdsmith.ide=%~dp0..\ide" "-Dlcdsmith.examples=%~dp0..\examples" -cp "%~dp0..\lib\*" org.lcdsmith.cli.Main %*
exit /b %errorlevel%
