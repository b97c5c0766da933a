@echo off
rem Runs ndprove from an unpacked archive, with the console in UTF-8 meanwhile.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" "@%~dp0..\lib\jvm.options" %NDPROVE_JAVA_OPTIONS% -jar "%~dp0..\lib\ndprove.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% <nul >nul
exit /b %STATUS%
