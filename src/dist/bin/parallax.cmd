@echo off
rem Starts Java on the Parallax Kit jar. JAVA_HOME picks the Java, and JAVA_OPTS adds options to it.
setlocal
if not defined PARALLAX_JAR set "PARALLAX_JAR=%~dp0..\lib\parallax.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -Xmn48m -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%PARALLAX_JAR%" %*
exit /b %errorlevel%
