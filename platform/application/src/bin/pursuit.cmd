@echo off
rem Starts Pursuit.
setlocal
set "INSTALLATION=%~dp0.."
set "OPENCV_IO_MAX_IMAGE_PIXELS=67108864"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem "timeout" fails when standard input is redirected.
set "TERMINAL="
timeout /t 0 >nul 2>&1 && set "TERMINAL=in,out,err"
"%JAVA%" "@%INSTALLATION%\etc\cli.options" "-Dpursuit.installation=%INSTALLATION%" "-Dpursuit.terminal=%TERMINAL%" %JAVA_OPTS% -cp "%INSTALLATION%\pursuit\modules\*;%INSTALLATION%\natives\*;%INSTALLATION%\platform\lib\org-openide-util-lookup.jar;%INSTALLATION%\platform\modules\org-netbeans-libs-jna.jar" org.pursuit.cli.Pursuit %*
exit /b %errorlevel%
