@echo off
rem Runs ndprove from an unpacked archive, with the console in UTF-8 meanwhile.
setlocal DisableDelayedExpansion
set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if not defined JAVA (
  >&2 echo ndprove: needs Java 17 or later; put java on the PATH, or set JAVA_HOME
  exit /b 3
)
rem chcp would swallow piped input, so it reads from nul.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" "@%~dp0..\lib\jvm.options" %NDPROVE_JAVA_OPTIONS% -jar "%~dp0..\lib\ndprove.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% <nul >nul
exit /b %STATUS%
