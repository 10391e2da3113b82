@echo off
rem Starts text-replace. JAVA_HOME chooses the Java, and JAVA_OPTS passes options to it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" %JAVA_OPTS% -jar "%~dp0..\lib\text-replace.jar" %*
exit /b %ERRORLEVEL%
