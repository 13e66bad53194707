@echo off
rem Starts the host, and starts it again when it asks to, as after an installation.
rem Arguments go to Eclipse (-data DIR, -application ID); JAVA_OPTS goes to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

:again
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fJ"
"%JAVA%" -XX:MaxRAMPercentage=50 "-Dosgi.instance.area.default=%~dp0workspace" %JAVA_OPTS% -jar "%LAUNCHER%" -nosplash %*
rem Eclipse's codes for a restart and for a relaunch.
if %ERRORLEVEL% equ 23 goto again
if %ERRORLEVEL% equ 24 goto again
exit /b %ERRORLEVEL%
