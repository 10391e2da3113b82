@echo off
rem Starts text-replace. JAVA_HOME chooses the Java, and JAVA_OPTS passes options to it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" %JAVA_OPTS% -jar "%~dp0..\lib\text-replace.jar" %*
if not %ERRORLEVEL%==1 exit /b %ERRORLEVEL%
rem Java exits with 1 if it cannot start, as --check does for a match.
"%java%" --dry-run %JAVA_OPTS% -jar "%~dp0..\lib\text-replace.jar" <nul >nul 2>&1
if %ERRORLEVEL%==0 exit /b 1
exit /b 2
