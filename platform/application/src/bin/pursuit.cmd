@echo off
rem Starts Pursuit.
setlocal
set "INSTALLATION=%~dp0.."
set "OPENCV_IO_MAX_IMAGE_PIXELS=67108864"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for /f "tokens=3" %%v in ('call "%JAVA%" -version 2^>^&1 ^| findstr /i /c:" version "') do for /f "delims=.-" %%m in ("%%~v") do if %%m lss 17 (
  echo pursuit: this is Java %%~v, and Pursuit needs 17 or later; install that, or point JAVA_HOME at it 1>&2
  exit /b 1
)
rem The JVM refuses two collectors, so ours gives way to the user's.
set "COLLECTOR="
set JAVA_ 2>nul | findstr /c:"+UseG1GC" /c:"+UseZGC" /c:"+UseParallelGC" /c:"+UseShenandoahGC" >nul && set "COLLECTOR=-XX:-UseSerialGC"
rem "timeout" fails when standard input is redirected.
set "TERMINAL="
timeout /t 0 >nul 2>&1 && set "TERMINAL=in,out,err"
"%JAVA%" "@%INSTALLATION%\etc\cli.options" %COLLECTOR% "-Dpursuit.installation=%INSTALLATION%" "-Dpursuit.terminal=%TERMINAL%" %JAVA_OPTS% -cp "%INSTALLATION%\pursuit\modules\*;%INSTALLATION%\natives\*;%INSTALLATION%\platform\lib\org-openide-util-lookup.jar;%INSTALLATION%\platform\modules\org-netbeans-libs-jna.jar" org.pursuit.cli.Pursuit %*
exit /b %errorlevel%
