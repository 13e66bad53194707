@echo off
rem Starts Geocumul's command line. Needs Java 17 or later, in JAVA_HOME or on the PATH.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Geocumul runs its own threads; OpenBLAS's would compete with them.
set OPENBLAS_NUM_THREADS=1

"%JAVA%" "@%~dp0lib\jvm.options" %GEOCUMUL_OPTS% -jar "%~dp0lib\launcher.jar" %*
exit /b %ERRORLEVEL%
